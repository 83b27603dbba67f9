using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.CodeFixes.Usage.Editing;

/// <summary>Writes code that uses one computed value several times, and computes it once.</summary>
internal static class SharedValue
{
    /// <param name="name">The variable for the value.</param>
    /// <param name="value">The code that computes it.</param>
    /// <param name="places">The expressions to replace.</param>
    /// <param name="templates">What replaces each, with {0} standing for the value.</param>
    public static IEnumerable<Edit[]> Candidates(string name, string value, ExpressionSyntax[] places, string[] templates)
    {
        var isUsedOnce = string.Concat(templates).Split(["{0}"], StringSplitOptions.None).Length == 2;
        if (isUsedOnce)
        {
            yield return [Edit.Replace(places[0], templates[0].Replace("{0}", value))];
        }

        var codes = Array.ConvertAll(templates, template => template.Replace("{0}", name));
        if (Statements.AlwaysEvaluating(places.OrderBy(place => place.SpanStart).First()) is { } statement)
        {
            yield return [Statements.InsertBefore(statement, $"var {name} = {value};"), .. places.Zip(codes, Edit.Replace)];
        }

        // Where no statement can go, one expression that holds all the places gets the variable.
        var whole = places[0].AncestorsAndSelf().OfType<ExpressionSyntax>()
            .FirstOrDefault(outer => Array.TrueForAll(places, outer.Contains));
        var subject = Precedences.Text(SyntaxFactory.ParseExpression(value), Precedence.Unary);
        if (places.Length == 1)
        {
            yield return [Edit.Replace(places[0], $"{subject} switch {{ var {name} => {codes[0]} }}")];
        }
        else if (whole is not null)
        {
            var binding = new Wrapper($"{subject} switch {{ var {name} => ", " }", Precedence.Lowest, Precedence.Lowest);
            yield return [.. binding.Around(whole), .. places.Zip(codes, Edit.Replace)];
        }
    }
}
