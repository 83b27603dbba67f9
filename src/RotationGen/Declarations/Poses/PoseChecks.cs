using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Warns of a pose that can be served, but whose position may not be what it is taken for.</summary>
internal sealed class PoseChecks(Meaning meaning, Location place, Problems problems)
{
    private static readonly HashSet<string> OfPosition = Words.Set("tvec position pos translation origin location");
    private static readonly HashSet<string> OfRotation = Words.Set("rvec rotation rot orientation euler angles");

    public void Check(Storage storage)
    {
        if (meaning.Description is not { Pose: { } pose } description || storage.Placement is not { } placement)
        {
            return;
        }

        if (placement.Position.Count > 0)
        {
            CheckAxes(placement.Position[0].Steps.Length > 1 ? placement.Position[0].Steps.Last().Owner : null);
        }
        else if (description.Representation.Convention == Convention.Attitude && pose.Members is null)
        {
            const string Remedy = "if the whole matrix takes the world to the body, declare MatrixConvention.ColumnVectors and Inverted = true. "
                + "If its last column is the body's origin, name that in the Members of [Pose]";
            problems.Warn(DeclarationWarnings.ContradictingName, place, "Attitude", "a matrix from the world to the body", "a pose from the body to the world", Remedy);
        }
    }

    /// <summary>For a pose in two parameters.</summary>
    public void CheckApart(Slot rotation, Slot position)
    {
        CheckAxes(position.Type);
        (string first, string second) = (rotation.Parameter!.Name, position.Parameter!.Name);
        if (Words.HasAny(first, OfPosition) && Words.HasAny(second, OfRotation))
        {
            string remedy = $"the rotation comes first and has the attributes, so swap '{first}' and '{second}'";
            problems.Warn(DeclarationWarnings.ContradictingName, place, first, "a position", "the rotation", remedy);
        }
    }

    private void CheckAxes(ITypeSymbol? vector)
    {
        if (vector is not null && Meaning.Own(vector).Axes?.Axes.World is { } own && meaning.Axes?.Axes is { } axes && own != axes.World && own != axes.Body)
        {
            string remedy = $"a position has the axes of its pose, {axes}, so state those on both or convert the position first";
            problems.Warn(DeclarationWarnings.NotRead, place, $"[Axes] on '{vector.ShortName()}'", remedy);
        }
    }
}
