using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>The variables that hold one side of a hand-written conversion. Several, such as a yaw, a pitch and a roll, count as a tuple.</summary>
/// <param name="Variables">None for the method's own instance, or for its result.</param>
internal sealed record Bundle(IReadOnlyList<ISymbol> Variables, ITypeSymbol Type)
{
    /// <summary>The code that reads them as one value, or assigns one to them.</summary>
    public string Code => Variables.Count switch
    {
        0 => "this",
        1 => NameOf(Variables[0]),
        _ => $"({string.Join(", ", Variables.Select(NameOf))})",
    };

    /// <param name="otherwise">The type where there is no variable.</param>
    public static Bundle Of(IReadOnlyList<ISymbol> variables, ITypeSymbol otherwise, Compilation compilation) => new(variables, variables.Count switch
    {
        0 => otherwise,
        1 => variables[0].ValueType()!,
        _ => compilation.CreateTupleTypeSymbol(
            variables.Select(each => each.ValueType()!).ToImmutableArray(), variables.Select(each => (string?)each.Name).ToImmutableArray()),
    });

    private static string NameOf(ISymbol variable) => RotationGen.Declarations.SymbolFacts.Escaped(variable.Name);
}
