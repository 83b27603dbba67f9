using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>Finds the quaternions that are zero on every path.</summary>
internal sealed class ZeroQuaternions(BodyFlow flow, Resolver resolver)
{
    /// <summary>Whether the body branches on what a parameter or member holds, as in q == default.</summary>
    public static bool IsTested(ISymbol slot, BodyFlow flow, Resolver resolver) =>
        flow.Conditions.Exists(test => resolver.TransitiveOperands(test).Any(part => part.IsReadOf(slot)));

    /// <summary>A quick test that reads no other body.</summary>
    public bool MayBeZero(Value value) => value.Type.IsOneQuaternion() && value switch
    {
        Phi => true,
        Input input => input.Parameter.HasExplicitDefaultValue,
        Member member when member.Symbol.IsInSource() && IsOnlySetInCode(member.Symbol) => true,
        _ => IsWrittenZero(value, resolver),
    };

    /// <summary>Where the zero comes from: a default or a creation, or the read of a parameter or member that holds one.</summary>
    public Value? OriginOf(Value value) => value.Type.IsOneQuaternion() ? OriginOf(value, []) : null;

    private static bool IsWrittenZero(Value value, Resolver resolver)
    {
        switch (value)
        {
            case Constant:
            case Call { Method: { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true, Parameters.Length: 0 } }:
                return value.Type is { } type && RotationUses.DefaultIsZero(type);
            case Call { Method.MethodKind: MethodKind.Constructor } creation when QuaternionComponents.GivenTo(creation) is { } parts:
                return Array.TrueForAll(parts, part => resolver.NumberOf(part) == 0);
            case Updated { Whole: var whole, Part: var part }:
                return resolver.NumberOf(part) == 0 && IsWrittenZero(resolver.StripAliases(whole), resolver);
            case Call { Arguments: var halves } creation when QuaternionComponents.TakesVectorAndScalar(creation.Method):
                return resolver.NumberOf(halves[1]) == 0 && KnownVectors.Of(halves[0], resolver)?.All(part => part == 0) == true;
            default:
                return value is Member { Symbol: { IsStatic: true } member } && member.Is(ApiTrait.Zero)
                    && member.ContainingType.IsOneQuaternion();
        }
    }

    // A serializer may fill whatever has an attribute, an inspector whatever an engine's object shows, and any memory a struct.
    private static bool IsOnlySetInCode(ISymbol member) => member.GetAttributes().IsEmpty
        && member.ContainingType is { IsValueType: false, IsRecord: false, IsSerializable: false }
        && (IsHidden(member) || (HasInitializer(member) && !DerivesFromEngine(member.ContainingType)));

    private static bool IsHidden(ISymbol member) => (member is IPropertySymbol property ? property.SetMethod : member)
        is null or { DeclaredAccessibility: Accessibility.Private } or IFieldSymbol { IsReadOnly: true };

    private static bool HasInitializer(ISymbol member) =>
        member.Declaration() is VariableDeclaratorSyntax { Initializer: not null } or PropertyDeclarationSyntax { Initializer: not null };

    private static bool DerivesFromEngine(INamedTypeSymbol? type) =>
        type is not null && (type.IsOfGameEngine() || DerivesFromEngine(type.BaseType));

    private Value? OriginOf(Value value, HashSet<Value> open)
    {
        value = resolver.StripAliases(value);
        if (IsWrittenZero(value, resolver))
        {
            return value is Updated updated ? OriginOf(updated.Whole, open) : value;
        }

        return value switch
        {
            Input input => IsZeroByDefault(input.Parameter) ? value : null,
            Member { Instance: null or Self or Alias { Held: Self } } read => StaysZero(read.Symbol) ? value : null,
            Phi phi when open.Add(phi) => OriginOfLoop(phi, open),
            _ => null,
        };
    }

    // var all = new Quaternion(); foreach (…) all *= step;
    private Value? OriginOfLoop(Phi phi, HashSet<Value> open)
    {
        var starts = phi.Operands.Where(path => !IsProductOf(path, part => part == phi, resolver, []));
        var origins = starts.Select(start => OriginOf(start, open)).ToList();
        return origins.Contains(null) ? null : origins.FirstOrDefault();
    }

    // Whether the value is zero whenever the factor is.
    private static bool IsProductOf(Value value, Func<Value, bool> isFactor, Resolver resolver, HashSet<Value> open)
    {
        value = resolver.StripAliases(value);
        if (isFactor(value))
        {
            return true;
        }

        return value switch
        {
            var product when product is Binary { Kind: BinaryOperatorKind.Multiply } || product.Is(ApiTrait.Composes) =>
                value.Operands.Any(operand => IsProductOf(operand, isFactor, resolver, open)),
            Call when resolver.RoleOf(value) == Role.Normalize && value.Type?.RootNamespace() != Engines.Unity =>
                IsProductOf(value.Operands.First(), isFactor, resolver, open),
            Phi => open.Add(value) && value.Operands.All(path => IsProductOf(path, isFactor, resolver, open)),
            _ => false,
        };
    }

    // Quaternion turn = default
    private bool IsZeroByDefault(IParameterSymbol parameter) =>
        parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: null } && RotationUses.DefaultIsZero(parameter.Type)
        && !IsTested(parameter, flow, resolver) && !HasSwitch(parameter);

    // Place(bool turns = false, Quaternion turn = default)
    private bool HasSwitch(IParameterSymbol parameter) => parameter.ContainingSymbol.Slots().OfType<IParameterSymbol>()
        .Any(other => other is { HasExplicitDefaultValue: true, ExplicitDefaultValue: false } && IsTested(other, flow, resolver));

    // Quaternion orientation; … orientation *= step;
    private bool StaysZero(ISymbol member)
    {
        if (!member.IsInSource() || !member.IsPlainStorage() || !IsOnlySetInCode(member)
            || !RotationUses.DefaultIsZero(member.ValueType()!))
        {
            return false;
        }

        // Most members have an initializer that settles it, with no need to read the rest of the type.
        var bodies = resolver.Project.Bodies;
        if (bodies.InitializerOf(member, resolver.Cancellation) is { } initializer && !KeepsZero(member, initializer))
        {
            return false;
        }

        if (bodies.Using(member, onlyInItsType: IsHidden(member), resolver.Cancellation) is not { } users)
        {
            return false;
        }

        // Another project may set a visible member, but one that is multiplied into was meant to start as the identity.
        var isMeantAsItIs = IsHidden(member) || users.SelectMany(user => user.Stores)
            .Any(store => store.Target.IsDeclaredLike(member) && IsProductOf(store.Value, part => part.IsReadOf(member), resolver, []));
        return isMeantAsItIs && users.TrueForAll(user => KeepsZero(member, user) && !IsTested(member, user, resolver));
    }

    private bool KeepsZero(ISymbol member, BodyFlow body)
    {
        var stores = body.Stores.FindAll(store => store.Target.IsDeclaredLike(member));

        // q.Set(…), q.W = 1, other.q.W = 1 and ref q change it with no store.
        var isChangedInPlace = body.Reassignments.Count(write => write.Variable.IsDeclaredLike(member)) > stores.Count
            || body.Stores.Exists(store => IsThe(store.Instance))
            || body.Steps.Exists(step => step.Value is Call { Method.ReturnsVoid: true } call && IsThe(call.Instance))
            || body.Exits.Exists(exit => exit.Function is IMethodSymbol { ReturnsByRef: true });
        return !isChangedInPlace && stores.TrueForAll(store => IsZeroIfItWas(store.Value));

        bool IsThe(Value? value) => value?.Symbol?.IsDeclaredLike(member) == true;

        bool IsZeroIfItWas(Value stored) =>
            IsWrittenZero(resolver.StripAliases(stored), resolver) || IsProductOf(stored, part => part.IsReadOf(member), resolver, []);
    }
}
