using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>The edits to a conversion. The text of each is the unit that is converted to.</summary>
internal static class UnitFixKinds
{
    /// <summary>Converts the target, and each of the nodes.</summary>
    public const string Convert = "Convert";

    /// <summary>Converts the target, which is a constant, and the other limits of the angle that it limits.</summary>
    public const string ConvertLimit = "ConvertLimit";

    /// <summary>Converts each read of the setting whose default the target is.</summary>
    public const string ConvertReads = "ConvertReads";

    /// <summary>Takes a conversion away. Nodes: its factors, or none for a call.</summary>
    public const string Remove = "Remove";

    /// <summary>Replaces a conversion by its opposite. Nodes: as for <see cref="Remove"/>.</summary>
    public const string Reverse = "Reverse";

    /// <summary>Moves a conversion from a call's result to its argument. Nodes: the argument, then the factors.</summary>
    public const string MoveInward = "MoveInward";

    /// <summary>Moves a conversion from a call's argument to its result. Nodes: the conversion, then its factors.</summary>
    public const string MoveOutward = "MoveOutward";
}

/// <summary>Describes the fixes for faults of units.</summary>
internal static class UnitFixes
{
    public static FixDescriptor[] Convert(AngleUnit unit, params Value[] values)
    {
        var convert = Create(UnitFixKinds.Convert, unit, values[0], [.. values.Skip(1).Select(value => value.Syntax)]);

        // The values that were saved for a setting are most likely in its default's unit, but may have been tuned to work.
        var member = values[0].Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        return member is FieldDeclarationSyntax or PropertyDeclarationSyntax
            ? [convert, .. FixDescriptor.Choice(Create(UnitFixKinds.ConvertReads, unit, values[0], []))]
            : [convert];
    }

    public static FixDescriptor[] ConvertLimit(AngleUnit unit, Value limit) => [Create(UnitFixKinds.ConvertLimit, unit, limit, [])];

    /// <summary>Brings a value to a unit: by undoing its conversion if it has one, else by adding one.</summary>
    public static FixDescriptor[]? BringTo(AngleUnit unit, Value value, Resolver resolver) =>
        UnitConversion.Of(value, resolver) is { Halves: false } conversion ? Rework(conversion, UnitFixKinds.Remove) : Convert(unit, value);

    /// <summary>Removes or reverses a conversion. Both kinds make a choice. A conversion that also halves has no fix.</summary>
    public static FixDescriptor[]? Rework(UnitConversion conversion, params string[] kinds)
    {
        if (conversion.Halves)
        {
            return null;
        }

        // A method that is called ToRadians has to convert.
        var method = conversion.Whole.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        var mustConvert = kinds.Length > 1 && UnitNames.ConversionCalled(method?.Identifier.ValueText ?? "") == conversion.To.Other();
        var fixes = Array.ConvertAll(
            mustConvert ? [UnitFixKinds.Reverse] : kinds, kind => Create(kind, conversion.To, conversion.Whole, FactorsOf(conversion)));
        return fixes.Length > 1 ? FixDescriptor.Choice(fixes) : fixes;
    }

    /// <summary>Mends the conversion of a value that has the new unit already, going by the unit that the result is wanted in.</summary>
    public static FixDescriptor[]? Undo(UnitConversion conversion, AngleUnit? wanted) => wanted is null
        ? Rework(conversion, UnitFixKinds.Reverse, UnitFixKinds.Remove)
        : Rework(conversion, wanted == conversion.To ? UnitFixKinds.Remove : UnitFixKinds.Reverse);

    public static FixDescriptor[] Move(string kind, UnitConversion conversion, Value other)
    {
        var (target, inner) = kind == UnitFixKinds.MoveInward ? (conversion.Whole, other) : (other, conversion.Whole);
        return [Create(kind, conversion.To, target, [inner.Syntax, .. FactorsOf(conversion)])];
    }

    private static FixDescriptor Create(string kind, AngleUnit to, Value target, SyntaxNode[] nodes) =>
        new(kind, TitleOf(kind, to), target.Syntax) { Text = to.ToString(), Nodes = nodes };

    private static string TitleOf(string kind, AngleUnit to) => kind switch
    {
        UnitFixKinds.Convert or UnitFixKinds.ConvertLimit => $"Convert to {to.Word()}",
        UnitFixKinds.ConvertReads => $"Keep the setting in {to.Other().Word()}, and convert it where it is read",
        UnitFixKinds.Remove => $"Remove the conversion to {to.Word()}",
        UnitFixKinds.Reverse => $"Convert to {to.Other().Word()} instead",
        UnitFixKinds.MoveInward => "Convert the argument instead",
        _ => "Convert the result instead",
    };

    private static SyntaxNode[] FactorsOf(UnitConversion conversion) => [.. conversion.Factors.Select(factor => factor.Value.Syntax)];
}
