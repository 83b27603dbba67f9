using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Decides whether a side of a conversion method that is not marked as a pose is one all the same.</summary>
internal static class ImpliedPoses
{
    /// <summary>A rotation with its position in the next parameter is one. So is a 4×4 matrix or a library's pose, opposite a pose.</summary>
    public static Meaning Complete(Slot slot, Meaning meaning, bool isOppositePose, Compilation compilation)
    {
        if (meaning.Description is not { Pose: null } description)
        {
            return meaning;
        }

        if (slot.Apart is not null)
        {
            return meaning.AsPose(new PoseDescription());
        }

        if (!isOppositePose)
        {
            return meaning;
        }

        PoseDescription? ofLibrary = Meaning.Of(slot.Type, compilation)?.Description?.Pose;
        return meaning.AsPose(ofLibrary ?? (PositionFinder.HasTranslation(slot.Type, description, compilation) ? new PoseDescription() : null));
    }
}
