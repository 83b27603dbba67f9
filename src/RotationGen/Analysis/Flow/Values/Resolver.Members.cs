using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

// This part finds the members of vectors, tuples and objects that are built in sight.
internal sealed partial class Resolver
{
    private readonly Dictionary<(Phi, string), Phi> memberPhis = [];

    /// <summary>A constructor, or a method that stands in for one such as Vector3.Create and math.float3.</summary>
    public static bool IsCreation(Value value) => value switch
    {
        Call { Method.MethodKind: MethodKind.Constructor } => true,
        Call { Method: { IsStatic: true, Name: var name }, Type: { } type } =>
            (name == "Create" || name == type.Name) && type.Components().Length > 0,
        _ => false,
    };

    public static int? TupleIndex(ISymbol member) =>
        member is IFieldSymbol { CorrespondingTupleField: { } item } && int.TryParse(item.Name.Substring("Item".Length), out var number)
            ? number - 1
            : null;

    /// <summary>The X, Y, Z and W, or as many as it has, of a vector or quaternion that is built from its parts.</summary>
    public Value[]? ComponentsOf(Value vector)
    {
        vector = StripAliases(vector);
        var members = vector.Type.Components();
        if (members.Length == 0)
        {
            return null;
        }

        return vector switch
        {
            Constant => Zeros(vector, members),
            Updated => ReadsOf(vector, members),
            Call creation when IsCreation(creation) => ConstructorComponents(creation, members),
            _ => null,
        };
    }

    private static Value[] Zeros(Value vector, ISymbol[] members) =>
        [.. members.Select(member => new Constant(vector.Syntax, member.ValueType(), 0))];

    private static Value[] ReadsOf(Value vector, ISymbol[] members) =>
        [.. members.Select(member => new Member(vector.Syntax, vector, member))];

    private static Value[]? ConstructorComponents(Call creation, ISymbol[] members)
    {
        // new Vector3()
        var (parameters, arguments) = (creation.Method.Parameters, creation.Arguments);
        if (parameters.IsEmpty && creation.Type is { IsValueType: true } && creation.Method.IsImplicitlyDeclared)
        {
            return Zeros(creation, members);
        }

        // new Vector3(1)
        if (parameters.Length == 1 && parameters[0].Type.IsNumber() && creation.Type.IsVector())
        {
            return [.. members.Select(_ => arguments[0])];
        }

        // new Vector3(xy, z)
        var addsThird = parameters.Length == 2 && members.Length == 3 && parameters[1].Type.IsNumber();
        if (addsThird && parameters[0].Type.Components() is { Length: 2 } plane)
        {
            return [.. ReadsOf(arguments[0], plane), arguments[1]];
        }

        // new Quaternion(w, x, y, z), in whichever order the parameters are named
        var named = parameters.Select(parameter => VectorTypes.ComponentIndex(parameter.Name)).ToList();
        var positions = Enumerable.Range(0, members.Length).Select(component => named.IndexOf(component)).ToList();
        return parameters.Length == members.Length && !positions.Contains(-1) ? [.. positions.Select(at => arguments[at])] : null;
    }

    private static Member SameMemberOf(Value owner, Member read) => new(read.Syntax, owner, read.Symbol, read.Level);

    private Value? ValueOfMember(Member read)
    {
        if (read.Instance is null)
        {
            return null;
        }

        var symbol = read.Symbol;
        var item = TupleIndex(symbol);
        var owner = item is null ? StripAliases(read.Instance) : InlineCalls(read.Instance);
        switch (owner)
        {
            case Updated updated when updated.Member.Name == symbol.Name || (item is not null && item == TupleIndex(updated.Member)):
                return new Alias(read.Syntax, symbol, updated.Part);
            case Updated updated when symbol.IsPlainStorage():
                return SameMemberOf(updated.Whole, read);
            case Group tuple when item < tuple.Items.Length:
                return new Alias(read.Syntax, symbol, tuple.Items[item.Value], isFirstValue: true);
            case Phi phi when phi.MemberDepth < Limits.MemberDepth && symbol.IsPlainStorage():
                return MemberOnEachPath(phi, read);
            default:
                return VectorTypes.ComponentIndex(symbol.Name) is { } axis ? Component(owner, axis, read) : null;
        }
    }

    private Value? Component(Value vector, int axis, Member read) => vector switch
    {
        Negation opposite => new Negation(read.Syntax, SameMemberOf(opposite.Operand, read)),
        Binary { Kind: BinaryOperatorKind.Multiply } scaled when scaled.Right.Type.IsNumber() && NumberOf(scaled.Right) == -1 =>
            new Negation(read.Syntax, SameMemberOf(scaled.Left, read)),
        Call or Constant => ComponentsOf(vector)?.ElementAtOrDefault(axis),
        _ => null,
    };

    // (c ? a : b).X is c ? a.X : b.X.
    private Phi MemberOnEachPath(Phi owner, Member read)
    {
        var key = (owner, read.Symbol.Name);
        if (!memberPhis.TryGetValue(key, out var phi))
        {
            memberPhis[key] = phi = new Phi(read.Syntax, read.Type) { MemberDepth = owner.MemberDepth + 1, IsLoop = owner.IsLoop };
            phi.Paths.AddRange(owner.Paths.Select(path => path with { Value = SameMemberOf(path.Value, read) }));
        }

        return phi;
    }
}
