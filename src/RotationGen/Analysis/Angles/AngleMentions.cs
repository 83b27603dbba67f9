using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>Whether a name, or source that is not bound, speaks of angles. That tells where to look, and is never evidence.</summary>
internal sealed class AngleMentions(Compilation compilation)
{
    private readonly ConcurrentDictionary<string, bool> names = new();
    private readonly ConcurrentDictionary<ISymbol, bool> sources = new(SymbolEqualityComparer.Default);

    public static bool IsTelling(double number) => number is 180 or 360 || IsPiOrFactor(number);

    public static bool IsPiOrFactor(double number) => number is > 6.28 and < 6.29 || AngleLiterals.IsFractionOfPi(number)
        || AngleLiterals.ConversionBy(number) is not null || AngleLiterals.ConversionBy(2 * number) is not null;

    public bool IsInName(string name) => names.TryGetValue(name, out var known)
        ? known
        : names[name] = AngleNames.SuggestsAngles(name) || KnownApis.HasRowNamed(name, row => row.HasUnits, compilation);

    /// <summary>In the name of the member or of a parameter that holds numbers.</summary>
    public bool IsInNamesOf(ISymbol member) =>
        IsInName(member.NameInCode()) || Array.Exists(member.Slots(), slot => slot.ValueType().CanHoldAngles() && IsInName(slot.Name));

    /// <summary>In its own source, or in a member of its type to which it hands a parameter, as by view = v.</summary>
    public bool IsInSourceOf(ISymbol member) =>
        IsInOwnSource(member) || (member is IMethodSymbol method && HandedOnBy(method).Any(IsInOwnSource));

    private static IEnumerable<ISymbol> HandedOnBy(IMethodSymbol method) =>
        from parameter in method.Parameters
        where parameter.Type.IsFractional()
        from body in BodySyntax.Behind(method)
        from mention in FileIndex.Of(body.SyntaxTree).Mentions(parameter.Name, body.Span)
        from member in method.ContainingType.GetMembers(ReceiverOf(mention.Parent))
        select member;

    private static string ReceiverOf(SyntaxNode? value) => value?.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left.GetLastToken().ValueText,
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => call.Expression.GetLastToken().ValueText,
        ArgumentSyntax { Parent.Parent: ConstructorInitializerSyntax } => WellKnownMemberNames.InstanceConstructorName,
        _ => "",
    };

    // Math.Cos(a), or a variable such as cosYaw that is no call's name.
    private static bool IsRatio(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax call => IsCalledRatio(call.Expression.GetLastToken().ValueText),
        IdentifierNameSyntax { Parent: not (InvocationExpressionSyntax or MemberAccessExpressionSyntax) } variable =>
            IsCalledRatio(variable.Identifier.ValueText),
        _ => false,
    };

    private static bool IsCalledRatio(string name) => Words.First(name) is "sin" or "cos" or "tan";

    private bool IsInOwnSource(ISymbol member) => sources.TryGetValue(member, out var known) ? known : sources[member] = Read(member);

    // For a field, only the expressions that name it count: a long method has a Sin somewhere.
    private bool Read(ISymbol member) => member.IsPlainStorage()
        ? Mentions.In(member.ContainingType, member.Name).Any(IsBeside)
        : BodySyntax.Behind(member).Any(body => body.DescendantNodes().Any(IsIn));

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
