using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Finds From and To… between two poses of which only one states its unit of length.</summary>
internal static class UnitChecks
{
    public static Diagnostic? Check(Use use, Conversion conversion, Conversions conversions)
    {
        (ConversionSide source, ConversionSide target) = (conversion.Source, conversion.Target);
        (double? from, double? to) = (UnitOf(source), UnitOf(target));
        if (conversion.IsDeclared || !DroppedPositions.IsCarried(conversion) || use.Method.Name == "WithRotation" || (from is null) == (to is null))
        {
            return null;
        }

        ConversionSide silent = from is null ? source : target;
        double? presumed = from is null ? UnitBefore(use.ValueOf(source.Parameter), conversions) : null;
        presumed ??= Engine.Of(silent.Type) is null ? null : 1;

        // A bare matrix is a place for numbers in any unit. A type that is declared a pose can say which.
        bool isMistake = presumed is null ? silent.Position == HeldPosition.Pose : presumed != (from ?? to);
        string remedy = "write MetersPerUnit in its " + (Description.KindsOf(silent.Type).Any() ? "[Pose]" : "RotationInterop line");
        return isMistake ? Diagnostic.Create(DeclarationWarnings.UnitOnOneSide, use.Place, use.Name, silent.Type.ShortName(), remedy) : null;
    }

    private static double? UnitOf(ConversionSide side) => side.Description?.Pose?.MetersPerUnit;

    // In `Ur.From(kuka.ToMatrix4x4())`, the matrix is in KUKA's unit.
    private static double? UnitBefore(IOperation? value, Conversions conversions) =>
        Use.Of(LocalWrites.Origin(value)) is { } earlier && conversions.Of(earlier.Method) is { } conversion
            ? UnitOf(conversion.Target) ?? UnitOf(conversion.Source)
            : null;
}
