using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Reporting;

/// <summary>
/// A declaration that the user can mark where the warning has it wrong. It travels in the diagnostic's properties, as a fix does.
/// </summary>
/// <param name="Slot">A field, a property, a parameter or, for its result, a method. It may be another library's.</param>
/// <param name="Attribute">Degrees, Radians or Normalized.</param>
internal sealed record MarkHint(ISymbol Slot, string Attribute)
{
    public static ImmutableDictionary<string, string?> AddTo(ImmutableDictionary<string, string?> properties, IEnumerable<MarkHint?> hints)
    {
        var texts = hints.Select(hint => hint?.Format()).OfType<string>().Distinct();
        return properties.AddRange(texts.Select((text, i) => new KeyValuePair<string, string?>(Key(i), text)));
    }

    /// <summary>The hints of a diagnostic, the likeliest first.</summary>
    public static IEnumerable<MarkHint> Read(Diagnostic diagnostic, Compilation compilation)
    {
        for (var i = 0; diagnostic.Properties.TryGetValue(Key(i), out var text); i++)
        {
            var parts = text!.Split(' ');
            var member = DocumentationCommentId.GetFirstSymbolForDeclarationId(parts[1], compilation);
            var slot = parts.Length > 2 ? member?.Slots().Skip(1).FirstOrDefault(parameter => parameter.Name == parts[2]) : member;
            if (slot is not null)
            {
                yield return new MarkHint(slot, parts[0]);
            }
        }
    }

    private static string Key(int index) => $"Mark{index}";

    // A local takes no attribute, and a nested function has no id to be found by.
    private string? Format()
    {
        var slot = Slot.Holder().OriginalDefinition;
        var member = slot.OwningMember();
        if (slot is ILocalSymbol || member.IsNestedFunction() || member.GetDocumentationCommentId() is not { } id)
        {
            return null;
        }

        return slot is IParameterSymbol ? $"{Attribute} {id} {slot.Name}" : $"{Attribute} {id}";
    }
}
