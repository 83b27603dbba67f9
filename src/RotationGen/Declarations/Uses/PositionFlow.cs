using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Tells whether a use of a generated member loses a position that anything would miss.</summary>
internal sealed class PositionFlow(Conversions conversions)
{
    private static readonly HashSet<string> ReadersOfRotation =
        ["Rotate", "InverseRotate", "RadiansTo", "DegreesTo", "BodyRateTo", "WorldRateTo", "TwistRadians", "TwistDegrees", "IsValid"];

    private static readonly HashSet<string> OperationsOnRotation =
    [
        "Inverse", "Then", "Normalized", "Slerp", "Spline", "Mean", "Power", "IntegrateBody", "IntegrateWorld", "SwingTwist",
        "RotateTowards", "ClampSwingTwist", "Sample", "SampleSpline",
    ];

    private static readonly HashSet<string> MakersOfRotation = ["Between", "LookRotation", "Align", "CreateRandom"];

    // As in Matrix4x4.CreateRotationX, CreateFromQuaternion and Rotate.
    private static readonly HashSet<string> RotationWords = Words.Set("rotation rotate quaternion angle yaw euler");

    // Variables may feed one another, and each may have many reads.
    private int stepsLeft = 100;

    /// <summary>Whether the result has room for a position, and zero there. A matrix's * keeps the translation.</summary>
    public bool GivesZero(Use use)
    {
        if (conversions.Of(use.Method) is { } conversion)
        {
            return conversion is { IsDeclared: false, Target.Position: HeldPosition.Unmarked or HeldPosition.Implied }
                && use.Method.Name != "WithRotation" && !DroppedPositions.IsCarried(conversion);
        }

        bool isOperation = OperationsOnRotation.Contains(use.Method.Name) || MakersOfRotation.Contains(use.Method.Name);
        return (isOperation || use.Method.Name == Use.Product) && conversions.OwnerOf(use.Method).Position switch
        {
            HeldPosition.Unmarked => true,
            HeldPosition.Implied => isOperation,
            _ => false,
        };
    }

    /// <summary>Whether an operand may have a position other than zero.</summary>
    public bool MayTakePosition(Use use)
    {
        if (conversions.Of(use.Method) is { Source: var source })
        {
            return source.Position != HeldPosition.None && !IsAtOrigin(use.ValueOf(source.Parameter));
        }

        IEnumerable<IOperation?> operands = use.Method.Parameters
            .Where(parameter => SymbolEqualityComparer.Default.Equals(Slot.SpanElement(parameter.Type) ?? parameter.Type, use.Method.ContainingType))
            .Where(parameter => parameter.Name != "destination")
            .Select(use.ValueOf);
        return !(use.Method.IsStatic ? operands : operands.Append(use.Instance)).All(IsAtOrigin);
    }

    /// <summary>Whether the code reads only the value's rotation, or gives it a position itself.</summary>
    public bool OnlyRotationIsUsed(IOperation value) => --stepsLeft >= 0 && value.Parent switch
    {
        IConversionOperation { OperatorMethod: null } conversion => OnlyRotationIsUsed(conversion),
        IWithOperation copy => copy.Operand == value,
        IMemberReferenceOperation { Member: IFieldSymbol or IPropertySymbol } read => IsOfRotation(read.Member),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => OnlyRotationIsUsed(declarator.Symbol, value),
        IArgumentOperation argument => OnlyRotationIsUsedBy(Use.Of(argument.Parent), value),
        var parent => OnlyRotationIsUsedBy(Use.Of(parent), value),
    };

    private bool OnlyRotationIsUsed(ILocalSymbol local, IOperation within)
    {
        List<IOperation> references = [.. LocalWrites.References(local, within)];
        return references.Exists(HasMemberAssigned) || (references.Count > 0 && references.TrueForAll(OnlyRotationIsUsed));
    }

    private bool OnlyRotationIsUsedBy(Use? use, IOperation value)
    {
        if (use is null)
        {
            return false;
        }

        if (use.Method.Name == "WithRotation")
        {
            return use.Instance != value;
        }

        if (conversions.Of(use.Method) is { } conversion && (conversion.Target.Position == HeldPosition.None || use.Arguments.Skip(1).Contains(value)))
        {
            return true;
        }

        bool passesItOn = GivesZero(use) || use.Method.Name == Use.Product;
        return ReadersOfRotation.Contains(use.Method.Name) || (passesItOn && OnlyRotationIsUsed(use.Operation));
    }

    private static bool HasMemberAssigned(IOperation variable) =>
        variable.Parent is IMemberReferenceOperation { Parent: IAssignmentOperation assignment } member && assignment.Target == member;

    private bool IsOfRotation(ISymbol member) => conversions.OwnerOf(member).Description is { } description
        && (description.Members ?? description.Kind.Components).Any(name => MemberNames.Match(name, member.Name));

    private bool IsAtOrigin(IOperation? value) => --stepsLeft >= 0 && LocalWrites.Origin(value) switch
    {
        IMemberReferenceOperation { Member: { IsStatic: true, Name: "Identity" or "identity" } } => true,
        IObjectCreationOperation { Constructor: { } constructor, Initializer: null } =>
            constructor.IsMarkedAsOurs() && constructor.Parameters.Length == conversions.OwnerOf(constructor).Description?.Kind.Components.Count,
        var result when Use.Of(result) is { } use => GivesZero(use) || (use.Method.Name == Use.Product && !MayTakePosition(use)),
        IInvocationOperation { TargetMethod: { IsStatic: true } maker } =>
            SymbolEqualityComparer.Default.Equals(maker.ContainingType, maker.ReturnType) && Words.HasAny(maker.Name, RotationWords),
        _ => false,
    };
}
