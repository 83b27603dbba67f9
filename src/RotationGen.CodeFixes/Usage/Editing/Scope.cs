using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.CodeFixes.Usage.Editing;

/// <summary>What names and expressions would mean at a place in the code.</summary>
internal sealed class Scope(SemanticModel model)
{
    private readonly KnownApis apis = new();

    public SemanticModel Model { get; } = model;

    public ITypeSymbol? TypeOf(ExpressionSyntax expression) => Model.GetTypeInfo(expression).Type;

    /// <summary>The type that the code would have in place of the node, or null if it would not bind.</summary>
    public ITypeSymbol? TypeOf(string code, SyntaxNode place)
    {
        var expression = SyntaxFactory.ParseExpression(code);
        var type = Model.GetSpeculativeTypeInfo(place.SpanStart, expression, SpeculativeBindingOption.BindAsExpression).Type;
        return type?.TypeKind == TypeKind.Error ? null : type;
    }

    /// <summary>The member that the code would call or read in place of the node.</summary>
    public ISymbol? SymbolOf(string code, SyntaxNode place) => Model
        .GetSpeculativeSymbolInfo(place.SpanStart, SyntaxFactory.ParseExpression(code), SpeculativeBindingOption.BindAsExpression).Symbol;

    /// <summary>The unit that the table of libraries gives a parameter, a result or a property.</summary>
    public AngleUnit? UnitOf(ISymbol? slot) => slot is null ? null : apis.UnitOf(slot);

    public Role RoleOf(InvocationExpressionSyntax call) => Model.GetSymbolInfo(call).Symbol is { } method ? apis.RoleOf(method) : Role.None;

    /// <summary>A name for a new variable, which nothing in scope or in the member has.</summary>
    public string FreeName(string stem, SyntaxNode place)
    {
        var taken = place.EnclosingMember().DescendantTokens().Select(token => token.ValueText).ToList();
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : stem + number)
            .First(name => !taken.Contains(name) && Model.LookupSymbols(place.SpanStart, name: name).IsEmpty);
    }

    /// <summary>Whether the wrapper can take a value of the type at the place, and gives that type back.</summary>
    public bool KeepsType(Wrapper wrapper, ITypeSymbol type, SyntaxNode place) =>
        SymbolEqualityComparer.Default.Equals(TypeOf(wrapper.Sample(NameOf(type, place)), place), type);

    public string NameOf(ITypeSymbol type, SyntaxNode place) => type.ToMinimalDisplayString(Model, place.SpanStart);

    /// <summary>The code with each fully qualified type name as short as the place allows.</summary>
    public string Shorten(string code, SyntaxNode place) =>
        Regex.Replace(code, @"global::[\w.@]+(<\w+>)?", match => ShortenPath(match.Value, place));

    /// <summary>The shortest name for a type of the System namespace, which a missing using or the user's own Math makes longer.</summary>
    public string SystemType(string name, SyntaxNode place) =>
        Model.Compilation.GetTypeByMetadataName("System." + name) is { } type ? NameOf(type, place) : "System." + name;

    /// <summary>Whether the library of a full type name is in use here, which shows in the type's simple name being enough.</summary>
    public bool Imports(string fullName, SyntaxNode place) =>
        Model.LookupNamespacesAndTypes(place.SpanStart, name: SimpleName(fullName)).Any(symbol => symbol.ToDisplayString() == fullName);

    public static string SimpleName(string fullName) => fullName.Substring(fullName.LastIndexOf('.') + 1);

    // In global::Robot.Turn.From the path runs on past the type, so names are taken off until a type is left.
    private string ShortenPath(string path, SyntaxNode place)
    {
        for (var length = path.Length; length > 0; length = path.LastIndexOf('.', length - 1))
        {
            var name = SyntaxFactory.ParseTypeName(path.Substring(0, length));
            var found = Model.GetSpeculativeSymbolInfo(place.SpanStart, name, SpeculativeBindingOption.BindAsTypeOrNamespace);
            if (found.Symbol is ITypeSymbol type)
            {
                return NameOf(type, place) + path.Substring(length);
            }
        }

        return path;
    }
}
