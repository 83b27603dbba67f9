using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Whether a name, or source that is not bound, speaks of angles. That tells where to look, and is never evidence.</summary>
internal sealed class AngleMentions
{
    private readonly ConcurrentDictionary<string, bool> names = new();

    public static bool IsPiOrFactor(double number) => AngleLiterals.IsFractionOfPi(number) || number is > 6.28 and < 6.29
        || AngleLiterals.ConversionBy(number) is not null || AngleLiterals.ConversionBy(2 * number) is not null;

    public bool IsInName(string name) =>
        names.GetOrAdd(name, static name => AngleNames.SuggestsAngles(name) || KnownApis.RowsNamed(name).Any(row => row.HasUnits));

    // For a field, only the expressions that name it count: a long method has a Sin somewhere.
    public bool IsInSourceOf(ISymbol member, CancellationToken cancellation)
    {
        var bodies = BodyTokens.Behind(member, cancellation).Where(IsIn);
        return member.IsPlainStorage() ? bodies.Any(body => IsBeside(member.Name, body)) : bodies.Any();
    }

    private static bool IsTellingNumber(double number) =>
        IsPiOrFactor(number) || (number >= 30 && AngleLiterals.LooksLikeDegrees(number, LiteralRule.MultiplesOfFifteen));

    // Math.Cos(a), or a variable such as cosYaw that is no call's name.
    private static bool IsRatio(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call => IsCalledRatio(call.Expression.GetLastToken().ValueText),
        IdentifierNameSyntax { Parent: not (InvocationExpressionSyntax or MemberAccessExpressionSyntax) } variable =>
            IsCalledRatio(variable.Identifier.ValueText),
        _ => false,
    };

    private static bool IsCalledRatio(string name) => Words.Of(name).FirstOrDefault() is "sin" or "cos" or "tan";

    private bool IsIn(BodyTokens body) => body.Numbers.Exists(IsTellingNumber) || body.Names.Exists(IsInName);

    private bool IsBeside(string name, BodyTokens body) =>
        BodySyntax.InitializedName(body.Syntax) == name || body.Mentions(name).Any(IsBeside);

    // In radius * Cos(a), neither Cos nor its argument says anything of the radius.
    private bool IsBeside(SyntaxNode mention)
    {
        var whole = mention.AncestorsAndSelf().TakeWhile(node => node is not (StatementSyntax or MemberDeclarationSyntax)).Last();
        return whole.DescendantTokens(node => node.Contains(mention) || !IsRatio(node)).Any(token => token.Kind() switch
        {
            SyntaxKind.IdentifierToken => IsInName(token.ValueText),
            SyntaxKind.NumericLiteralToken => IsTellingNumber(Convert.ToDouble(token.Value, CultureInfo.InvariantCulture)),
            _ => false,
        });
    }
}
