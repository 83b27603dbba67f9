using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Directions;

/// <summary>What a declaration says that a vector is: Euler angles, or a direction.</summary>
internal sealed class VectorMeanings(ProjectContext project)
{
    private static readonly HashSet<string> DirectionNames = Words.Set(
        "forward up right direction dir fromDirection toDirection upwards view normal inNormal planeNormal force velocity linearVelocity "
        + "Velocity LinearVelocity impulse cameraForwardVector translation motion axis");

    private readonly DeclaredUnits declared = DeclaredUnits.Of(project);

    /// <summary>Without an engine, Euler angles are rarely kept in a vector, and no vector is followed out of its body.</summary>
    public bool HasEngine { get; } = project.Compilation.HasGameEngine();

    public static VectorMeanings Of(ProjectContext project) => project.Service(static project => new VectorMeanings(project));

    public static bool IsSpatial(ITypeSymbol? type) => type.IsVector() && type.Components().Length == 3;

    /// <summary>Whether a library's parameter or property takes a direction.</summary>
    public static bool TakesDirection(Handover handover)
    {
        var receiver = handover.Receiver;
        if (receiver.IsInSource() && !receiver.IsOfGameEngine())
        {
            return handover.Slot.HasOurAttribute("NormalizedAttribute");
        }

        var measuresAngle = receiver.Is(ApiTrait.MeasuresAngle) && receiver.ContainingType.IsVector();
        var isTarget = receiver.Is(ApiTrait.LooksAtPoint) && handover.Slot.Name is "target" or "worldPosition";
        return measuresAngle || isTarget || (DirectionNames.Contains(handover.Slot.Name) && !receiver.Name.ContainsIgnoringCase("torque"));
    }

    /// <summary>The unit, if a library or an attribute says that the vector holds three angles. A turning speed is an axis too.</summary>
    public AngleUnit? UnitOfEulerAngles(ISymbol slot)
    {
        // transform.Rotate(Vector3.up) turns by a degree each time.
        var isStep = slot is IParameterSymbol && slot.ContainingSymbol.Is(ApiTrait.TurnsFurther);
        return !isStep && IsSpatial(slot.ValueType()) && declared.Stated(slot) is { IsRate: false } evidence ? evidence.Unit : null;
    }

    public AngleUnit? UnitOfEulerAngles(Value value) => value is Member or Call ? UnitOfEulerAngles(value.Symbol!) : null;

    /// <summary>The unit, if the method takes just three angles, as Euler(x, y, z) and CreateFromYawPitchRoll do.</summary>
    public AngleUnit? UnitOfThreeAngles(IMethodSymbol method)
    {
        if (method.Parameters.Length != 3 || method.Is(ApiTrait.TurnsFurther) || method.ReturnType.IsNumber())
        {
            return null;
        }

        var isRotationVector = method.ContainingType.Shape() is { } shape && shape.Representation.Kind != Declarations.Kind.Euler;
        var takesAngles = method.Parameters.All(parameter => parameter.Type.IsNumber() && declared.Stated(parameter) is not null);
        return takesAngles && !isRotationVector ? declared.Stated(method.Parameters[0])!.Unit : null;
    }

    public bool MayConcernEulerAngles(ISymbol member) =>
        member.Slots().Any(slot => UnitOfEulerAngles(slot) is not null)
        || (member is IMethodSymbol method && UnitOfThreeAngles(method) is not null);
}
