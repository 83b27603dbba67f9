using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Sees through variables, members and calls to what a value really is. One serves one rule in one body, or one summary, on
/// one thread. This part removes the layers that change nothing.
/// </summary>
/// <param name="project">The compilation's shared services.</param>
/// <param name="constantDepth">How many more read-only members may be followed for a number.</param>
/// <param name="cancellation">Ends every question.</param>
internal sealed partial class Resolver(ProjectContext project, int constantDepth, CancellationToken cancellation)
{
    private readonly Dictionary<Value, Value?> unwrapped = [];

    public Resolver(ProjectContext project, CancellationToken cancellation)
        : this(project, Limits.ConstantDepth, cancellation)
    {
    }

    public CancellationToken Cancellation { get; } = cancellation;

    public ProjectContext Project { get; } = project;

    public Budget Budget { get; } = new(cancellation);

    /// <summary>Another one, for work that is kept for all who ask, and so must not depend on what is left of this one's budget.</summary>
    public Resolver Fresh() => new(Project, Cancellation);

    /// <summary>Steps past the temporaries that the compiler adds, and no further.</summary>
    public static Value StripTemporaries(Value value)
    {
        while (value is Alias { Symbol: null } temporary)
        {
            value = temporary.Held;
        }

        return value;
    }

    /// <summary>The name that a reader would give the value: that of its variable, member or method.</summary>
    public static string NameOf(Value value) => value switch
    {
        { Symbol: { } symbol } => symbol.Name,
        Alias alias => NameOf(alias.Held),
        Negation negation => NameOf(negation.Operand),
        Element element => NameOf(element.Collection),
        _ => "",
    };

    /// <summary>The value with every layer removed that changes nothing.</summary>
    public Value StripAliases(Value value)
    {
        while (Unwrap(value) is { } inner)
        {
            value = (inner as Alias)?.Innermost ?? inner;
        }

        return value;
    }

    /// <summary>Removes one layer that changes nothing, or gives null where there is none.</summary>
    public Value? Unwrap(Value value)
    {
        Budget.Spend();
        if (value is Alias alias)
        {
            return alias.Held;
        }

        if (value is not (Member { Instance: not (null or Self) } or Call or Output))
        {
            return null;
        }

        if (!unwrapped.TryGetValue(value, out var inner))
        {
            unwrapped[value] = inner = value switch
            {
                Member member => ValueOfMember(member),
                Call call => AsOperator(call),
                _ => ResultOf((Output)value),
            };
        }

        return inner;
    }

    /// <summary>What a call, property or operator computes, going by the table, its name or, for a conversion, its body.</summary>
    public Role RoleOf(Value value) => value switch
    {
        Call call when Project.Apis.RoleOf(call.Method) is not Role.None and var known => IsBeliedByBody(call, known) ? Role.None : known,
        Call call => Project.Converters.RoleOf(call.Method, constantDepth, Cancellation),
        Member member => Project.Apis.RoleOf(member.Symbol),

        // Some libraries write the dot product as an operator.
        Binary binary when binary.Type.IsReal() && binary.Left.Type.IsVector() && binary.Right.Type.IsVector() => Role.Dot,
        _ => Role.None,
    };

    /// <summary>The inputs of the call or property that gives the value, if it plays the role.</summary>
    public Value[]? InputsOf(Value value, Role role)
    {
        value = StripAliases(value);
        return RoleOf(value) != role ? null : (value as Call)?.Inputs ?? [.. value.Operands];
    }

    // double ToDegrees(double a) => a * PI / 180 is reported once, where it stands. Its callers may trust either.
    private bool IsBeliedByBody(Call call, Role byName) => byName is Role.ToDegrees or Role.ToRadians && call.Method.IsInSource()
        && Project.Converters.RoleOf(call.Method, constantDepth, Cancellation) is not Role.None and var byBody && byBody != byName;

    // Vector3.Add(a, b) is a + b.
    private Value? AsOperator(Call call)
    {
        var role = RoleOf(call);
        if (role == Role.Negate && call.Inputs is { Length: 1 } operand)
        {
            return new Negation(call.Syntax, operand[0]);
        }

        var kind = role switch
        {
            Role.Add => BinaryOperatorKind.Add,
            Role.Subtract => BinaryOperatorKind.Subtract,
            Role.Multiply => BinaryOperatorKind.Multiply,
            Role.Divide => BinaryOperatorKind.Divide,
            _ => BinaryOperatorKind.None,
        };
        if (kind == BinaryOperatorKind.None || call.Inputs is not { Length: 2 } inputs)
        {
            return null;
        }

        return new Binary(call.Syntax, inputs[0].Type.IsVector() ? inputs[0].Type : inputs[1].Type, kind, inputs[0], inputs[1]);
    }

    // Cross(ref a, ref b, out c) and v.Normalize() deliver through an argument what their other forms return.
    private Value? ResultOf(Output output)
    {
        var call = output.Call;
        var role = RoleOf(call);
        if (role is Role.None or Role.SineAndCosine)
        {
            return null;
        }

        var answersElsewhere = role is Role.Dot or Role.Cross || call.Method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out);
        if (answersElsewhere && output.Parameter is { RefKind: RefKind.Ref } unchanged)
        {
            return call.Arguments[unchanged.Ordinal];
        }

        var isResult = output.Parameter is { RefKind: RefKind.Out } || role == Role.Normalize;
        return isResult ? new Call(call.Syntax, output.Type, call.Method, call.Instance, call.Arguments, call.Level) : null;
    }
}
