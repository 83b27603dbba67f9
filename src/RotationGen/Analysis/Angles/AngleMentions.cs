using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Whether a name, or source that is not bound, speaks of angles. That tells where to look, and is never evidence.</summary>
internal sealed class AngleMentions
{
    private readonly ConcurrentDictionary<string, bool> names = new();

    public static bool IsTelling(double number) => number is 180 or 360 || IsPiOrFactor(number);

    public static bool IsPiOrFactor(double number) => number is > 6.28 and < 6.29 || AngleLiterals.IsFractionOfPi(number)
        || AngleLiterals.ConversionBy(number) is not null || AngleLiterals.ConversionBy(2 * number) is not null;

    public bool IsInName(string name) =>
        names.GetOrAdd(name, static name => AngleNames.SuggestsAngles(name) || KnownApis.RowsNamed(name).Any(row => row.HasUnits));

    // For a field, only the expressions that name it count: a long method has a Sin somewhere.
    public bool IsInSourceOf(ISymbol member) => member.IsPlainStorage()
        ? Mentions.In(member.ContainingType, member.Name).Any(IsBeside)
        : BodySyntax.Behind(member).Any(body => BodySyntax.NodesIn(body).Any(IsIn));

    /// <summary>The fields and properties of its own type to which a method assigns a parameter, as in view = v.</summary>
    public static IEnumerable<ISymbol> FilledBy(IMethodSymbol method) =>
        from body in BodySyntax.Behind(method)
        from assignment in BodySyntax.NodesIn(body).OfType<AssignmentExpressionSyntax>()
        where assignment.Right is IdentifierNameSyntax given && method.Parameters.Any(each => each.Name == given.Identifier.ValueText)
        from member in method.ContainingType.GetMembers(assignment.Left.GetLastToken().ValueText)
        where member.IsPlainStorage()
        select member;

    // Math.Cos(a), or a variable such as cosYaw that is no call's name.
    private static bool IsRatio(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call => IsCalledRatio(call.Expression.GetLastToken().ValueText),
        IdentifierNameSyntax { Parent: not (InvocationExpressionSyntax or MemberAccessExpressionSyntax) } variable =>
            IsCalledRatio(variable.Identifier.ValueText),
        _ => false,
    };

    private static bool IsCalledRatio(string name) => Words.First(name) is "sin" or "cos" or "tan";

    private bool IsIn(SyntaxNode node) => node switch
    {
        SimpleNameSyntax name => IsInName(name.Identifier.ValueText),
        LiteralExpressionSyntax literal => literal.Token.Value switch
        {
            int number => IsTelling(number),
            float number => IsTelling(number),
            double number => IsTelling(number),
            _ => false,
        },
        _ => false,
    };

    // In radius * Cos(a), neither Cos nor its argument says anything of the radius.
    private bool IsBeside(SyntaxToken mention)
    {
        var whole = mention.Parent is SimpleNameSyntax ? mention.Parent : BodySyntax.Around(mention);
        while (whole?.Parent is not (null or StatementSyntax or MemberDeclarationSyntax or InitializerExpressionSyntax))
        {
            whole = whole.Parent;
        }

        return whole is not null && whole.DescendantNodes(Counts).Any(node => IsIn(node) && Counts(node));

        bool Counts(SyntaxNode node) => !IsRatio(node) || node.Span.Contains(mention.Span);
    }
}
