using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A parameter of a conversion method, with the next one if that is its position, as OpenCV's tvec is its rvec's.</summary>
internal sealed record Operand(IParameterSymbol Value, IParameterSymbol? Position = null)
{
    private static readonly string[] NearNames = ["near", "previous", "last"];

    public static List<Operand> Of(IMethodSymbol method, Compilation compilation)
    {
        List<Operand> operands = [.. method.Parameters.Select(parameter => new Operand(parameter))];
        IEnumerable<Slot> slots = method.Parameters.Select(SlotOf).Append(Slot.OfResult(method, Location.None));
        if (operands.Count < 2 || !slots.Any(slot => Described(slot, compilation)?.Pose is not null))
        {
            return operands;
        }

        // The source must leave a parameter for the result, unless that is returned.
        bool returnsResult = !method.ReturnsVoid && method.ReturnType.SpecialType != SpecialType.System_Boolean;
        if (returnsResult || operands.Count > 2)
        {
            Join(operands, 0, compilation);
        }

        if (!returnsResult && operands.Count > 2)
        {
            Join(operands, 1, compilation);
        }

        return operands;
    }

    private static void Join(List<Operand> operands, int index, Compilation compilation)
    {
        IParameterSymbol first = operands[index].Value, next = operands[index + 1].Value;
        if (CanBePosition(next, first, compilation) && LacksPosition(first, compilation))
        {
            operands[index] = new Operand(first, next);
            operands.RemoveAt(index + 1);
        }
    }

    private static bool CanBePosition(IParameterSymbol next, IParameterSymbol first, Compilation compilation) =>
        (first.RefKind == RefKind.Out) == (next.RefKind == RefKind.Out)
        && !NearNames.Contains(next.Name)
        && Slot.SpanElement(first.Type) is null
        && Slot.SpanElement(next.Type) is null
        && Described(SlotOf(next), compilation) is null;

    private static bool LacksPosition(IParameterSymbol parameter, Compilation compilation) =>
        Described(SlotOf(parameter), compilation) is { } rotation
        && !PositionFinder.HasPosition(parameter.Type, rotation with { Pose = rotation.Pose ?? new PoseDescription() }, compilation);

    private static Slot SlotOf(IParameterSymbol parameter) => Slot.Of(parameter, Location.None);

    private static Description? Described(Slot slot, Compilation compilation) => slot.ReadMeaning(compilation, new Problems())?.Description;
}
