using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Declarations;

/// <summary>Gives all the components of a rotation type one precision.</summary>
internal static class PrecisionRepairs
{
    /// <summary>Where that would round a double to a float, widening the others is offered too.</summary>
    public static IEnumerable<Repair> Unify(Site site)
    {
        if (DescribedType.At(site) is not { IsOwn: true } described || site.Suggestion is not { } wanted)
        {
            return [];
        }

        List<ISymbol> components = [.. described.Type.DataMembers().Where(member => IsComponent(member.Name, described.Description))];
        ISymbol? firstOdd = components.Find(member => member.ValueType().ToDisplayString() != wanted);
        bool isReportedEarlierOnLine = firstOdd?.Locations[0] is { } place && place != site.Token.GetLocation()
            && LineOf(place) == LineOf(site.Token.GetLocation());
        if (isReportedEarlierOnLine || !components.TrueForAll(member => IsNumber(member.ValueType())))
        {
            return [];
        }

        bool wouldRound = wanted == "float"
            && components.Exists(member => member.ValueType().SpecialType is SpecialType.System_Double or SpecialType.System_Decimal);
        string[] keywords = wouldRound ? ["double", wanted] : [wanted];
        return keywords.Select(keyword => Declare(site, described, components, keyword)).OfType<Repair>()
            .Select(repair => repair with { IsGuess = wouldRound || components.Exists(member => IsDividedAsInteger(member, site.Compilation)) });
    }

    // `Angle / 45` would no longer be a whole number.
    private static bool IsDividedAsInteger(ISymbol member, Compilation compilation) =>
        member.ValueType().SpecialType <= SpecialType.System_UInt64
        && compilation.SyntaxTrees.Where(tree => !tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) && tree.GetText().ToString().Contains(member.Name))
            .SelectMany(tree => tree.GetRoot().DescendantNodes())
            .Where(node => node.Kind() is SyntaxKind.DivideExpression or SyntaxKind.DivideAssignmentExpression)
            .Any(division => ConstructorBody.NamesIn(division).Contains(member.Name));

    private static Repair? Declare(Site site, DescribedType described, List<ISymbol> components, string keyword)
    {
        List<ISymbol> odd = components.FindAll(member => member.ValueType().ToDisplayString() != keyword);
        List<TypeSyntax?> types = odd.ConvertAll(member => TypeOf(member, described.Description));
        if (odd.Count == 0 || types.Exists(type => type?.SyntaxTree != site.Model.SyntaxTree))
        {
            return null;
        }

        string title = $"Declare {string.Join(", ", odd.Select(member => member.Name))} of '{described.Name}' as {keyword}";
        return new Repair(title, types.ConvertAll(type => new TextChange(type!.Span, keyword)))
        {
            Proof = Proof.NoNewCompilerError,
            ChangedType = described.Name,
        };
    }

    // In `int X, Y, Count;` the type is not the components' alone.
    private static TypeSyntax? TypeOf(ISymbol member, Description description) => member.Declarations().FirstOrDefault() switch
    {
        ParameterSyntax parameter => parameter.Type,
        PropertyDeclarationSyntax property => property.Type,
        VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration }
            when declaration.Variables.All(variable => IsComponent(variable.Identifier.ValueText, description)) => declaration.Type,
        _ => null,
    };

    private static bool IsComponent(string name, Description description) =>
        (description.Members ?? description.Kind.Components).Any(component => MemberNames.Match(component, name))
        || (description.Kind == Kind.Matrix && Regex.IsMatch(MemberNames.Bare(name), @"^[Mm]\d\d$"));

    private static bool IsNumber(ITypeSymbol type) => type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    private static int LineOf(Location place) => place.GetLineSpan().StartLinePosition.Line;
}
