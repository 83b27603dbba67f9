using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Finds a unit in a comment, where the comment plainly gives one.</summary>
internal static class UnitComments
{
    private const string PunctuationBeforeUnit = "([,:;-";

    // With one of these the unit may be another value's, as in "the sine of the angle in degrees".
    private static readonly HashSet<string> Doubts =
    [
        .. Words.Set("sine cosine tangent sin cos tan celsius fahrenheit temperature freedom not factor multiply"),
        .. Words.Set("convert converts converted hours shown displayed edited"),
    ];

    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> FilesWithUnits = new();

    public static Evidence? Of(ISymbol slot)
    {
        var fromText = MayGiveUnit(slot) ? OfText(DocComments.About(slot), slot) : null;
        return (fromText ?? OfInspectorRange(slot)) is { } found ? found with { Site = Sites.Of(slot) } : null;
    }

    /// <summary>Most files have no unit anywhere in their text, and none of their comments need be read.</summary>
    public static bool MayGiveUnit(ISymbol slot) =>
        AnalyzedAssembly.Holds(slot) && slot.Locations.Any(place => MayNameUnit(place.SourceTree));

    private static bool MayNameUnit(SyntaxTree? file) => file is not null
        && FilesWithUnits.GetValue(file, static tree => new(MayNameUnit(tree.GetText().ToString()))).Value;

    private static bool MayNameUnit(string text) =>
        text.Contains("°") || MayHaveWord(text, "deg", "rees") || MayHaveWord(text, "rad", "ians");

    // "rad" or "radians", and not the start of "radius" or the middle of "gradient".
    private static bool MayHaveWord(string text, string start, string ending)
    {
        for (var at = 0; (at = text.IndexOf(start, at, StringComparison.OrdinalIgnoreCase)) >= 0;)
        {
            at += start.Length;
            var mayEndHere = at == text.Length || !char.IsLower(text[at]);
            if (mayEndHere || string.Compare(text, at, ending, 0, ending.Length, StringComparison.OrdinalIgnoreCase) == 0)
            {
                return true;
            }
        }

        return false;
    }

    // [Range(0, 360)] gives the slider of an angle in Unity's inspector.
    private static Evidence? OfInspectorRange(ISymbol slot)
    {
        if (slot is not (IFieldSymbol or IPropertySymbol) || !slot.IsInSource())
        {
            return null;
        }

        var range = slot.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "RangeAttribute");
        if (range?.ConstructorArguments is not { Length: 2 } limits || limits[1].Kind != TypedConstantKind.Primitive)
        {
            return null;
        }

        var isOfAngle = limits[1].Value switch
        {
            360 or 360f or 360.0 => !QuantityNames.IsSize(slot.Name) && !QuantityNames.IsTime(slot.Name),
            180 or 180f or 180.0 or 90 or 90f or 90.0 => AngleNames.IsAngle(slot.Name),
            _ => false,
        };
        var reason = $"the range of {slot.Describe()} ends at {limits[1].Value}";
        return !isOfAngle ? null : new Evidence(AngleUnit.Degrees, Strength.Comment, reason)
        {
            Brief = $"its range ends at {limits[1].Value}",
            IsRate = QuantityNames.IsRate(slot.Name),
        };
    }

    private static Evidence? OfText(string text, ISymbol slot)
    {
        text = text.Replace("°", " degrees");
        if (!UnitNames.MayNameUnit(text))
        {
            return null;
        }

        var words = AngleNames.WordsOf(text);
        var degrees = words.FindIndex(word => word is "degrees" or "deg");
        var radians = words.FindIndex(word => word is "radians" or "rad");
        var hasOneUnit = (degrees < 0) != (radians < 0);
        if (!hasOneUnit || words.Exists(Doubts.Contains))
        {
            return null;
        }

        var (unit, at) = degrees < 0 ? (AngleUnit.Radians, radians) : (AngleUnit.Degrees, degrees);
        var isTemperature = words.ElementAtOrDefault(at + 1) is "c" or "f" or "k";
        if (isTemperature || !GivesUnit(text, words, at))
        {
            return null;
        }

        return new Evidence(unit, Strength.Comment, $"the comment on {slot.Describe()} says so")
        {
            Brief = "its comment says so",
            IsRate = words.Exists(word => word is "per" or "s" or "sec") || QuantityNames.IsRate(slot.Name),
        };
    }

    // "In degrees", "(degrees)", "yaw degrees" and "0 to 360 degrees" give a unit. "Up to 90 degrees" and "metres per radian" do not.
    private static bool GivesUnit(string text, List<string> words, int at)
    {
        if (at == 0 || words[at - 1] is "in" or "decimal" or "unit" or "units" or "as")
        {
            return true;
        }

        var before = text.Substring(0, text.IndexOf(words[at], StringComparison.OrdinalIgnoreCase)).TrimEnd();
        if (before.Length > 0 && PunctuationBeforeUnit.Contains(before[before.Length - 1]))
        {
            return true;
        }

        var followsAngle = words[at] is "degrees" or "radians" && AngleNames.IsAngle(words[at - 1]);
        return followsAngle || (words[at] is "degrees" or "deg" && EndsWithFullRange(words.GetRange(0, at)));
    }

    private static bool EndsWithFullRange(List<string> words)
    {
        var parts = words.FindAll(word => word is not ("to" or "and"));
        return parts.Count > 1
            && (parts[parts.Count - 2], parts[parts.Count - 1]) is ("0", "360" or "359") or ("180", "180") or ("90", "90");
    }
}
