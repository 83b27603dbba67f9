using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Analysis.Common;

/// <summary>Questions about symbols that have nothing to do with geometry.</summary>
internal static class Symbols
{
    /// <summary>The type of what a variable or member holds, or of what a method returns.</summary>
    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol.Kind switch
    {
        SymbolKind.Local => ((ILocalSymbol)symbol).Type,
        SymbolKind.Parameter => ((IParameterSymbol)symbol).Type,
        SymbolKind.Field => ((IFieldSymbol)symbol).Type,
        SymbolKind.Property => ((IPropertySymbol)symbol).Type,
        SymbolKind.Method => ((IMethodSymbol)symbol).ReturnType,
        _ => null,
    };

    /// <summary>The places through which a member takes and gives values: itself, and a method's parameters.</summary>
    public static ISymbol[] Slots(this ISymbol member) => member is IMethodSymbol method ? [member, .. method.Parameters] : [member];

    /// <summary>Whether it is declared in the source of the project that is analyzed.</summary>
    public static bool IsInSource(this ISymbol symbol) => AnalyzedAssembly.Holds(symbol)
        && symbol.Locations is { Length: > 0 } locations && locations[0].IsInSource && !symbol.IsImplicitlyDeclared;

    /// <summary>The first declaration, or null for a symbol of another assembly or one that the compiler made up.</summary>
    public static SyntaxNode? Declaration(this ISymbol symbol) =>
        AnalyzedAssembly.Holds(symbol) && symbol.DeclaringSyntaxReferences is { IsEmpty: false } references
            ? references[0].GetSyntax()
            : null;

    /// <summary>Whether reading the member gives back just what was written: a field or an automatic property.</summary>
    public static bool IsPlainStorage(this ISymbol member) => member switch
    {
        IFieldSymbol => true,
        IPropertySymbol { IsAbstract: false, IsVirtual: false, IsOverride: false } => IsAutomatic(member.Declaration()),
        _ => false,
    };

    /// <summary>Whether only an initializer or a constructor can write the member.</summary>
    public static bool IsFixed(this ISymbol member) => member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null };

    /// <summary>Equality that also holds between two bindings of one local function, and the two parts of a partial method.</summary>
    public static bool IsDeclaredLike(this ISymbol symbol, ISymbol other)
    {
        if (symbol.Name != other.Name)
        {
            return false;
        }

        (symbol, other) = (Implementation(symbol), Implementation(other));
        return SymbolEqualityComparer.Default.Equals(symbol, other)
            || (symbol.IsNestedFunction() && symbol.Locations.SequenceEqual(other.Locations));
    }

    /// <summary>The one symbol for all the constructions of a generic member, and for both parts of a partial method.</summary>
    public static ISymbol Implementation(this ISymbol symbol) =>
        (symbol.OriginalDefinition as IMethodSymbol)?.PartialImplementationPart ?? symbol.OriginalDefinition;

    /// <summary>A local function or a lambda.</summary>
    public static bool IsNestedFunction(this ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction };

    public static bool IsPrimaryConstructor(this ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && symbol.Declaration() is TypeDeclarationSyntax;

    public static bool IsParameterOf(this IParameterSymbol parameter, IMethodSymbol method) =>
        parameter.ContainingSymbol.IsDeclaredLike(method);

    /// <summary>Matches by name, since every assembly has its own copy of the attributes.</summary>
    public static bool HasOurAttribute(this ISymbol symbol, string name)
    {
        foreach (var attribute in symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes())
        {
            if (attribute.AttributeClass?.Name == name && attribute.IsOurs())
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsOurs(this AttributeData attribute) =>
        attribute.AttributeClass?.ContainingNamespace is { Name: "RotationGen", ContainingNamespace.IsGlobalNamespace: true };

    /// <summary>A short name for messages, such as Math.Sin.</summary>
    public static string Describe(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => "new " + symbol.ContainingType.Name,
        IMethodSymbol { AssociatedSymbol: { } property } => Describe(property),
        IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } => "the lambda",
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } or ILocalSymbol => symbol.Name,
        IParameterSymbol parameter => parameter.PropertyBehind()?.Describe() ?? $"'{symbol.Name}' of {Describe(symbol.ContainingSymbol)}",
        { ContainingType.Name.Length: > 0 } => symbol.ContainingType.Name + "." + symbol.Name,
        _ => symbol.Name,
    };

    public static ITypeSymbol? WithoutNullable(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, OriginalDefinition.SpecialType: SpecialType.System_Nullable_T }
            ? ((INamedTypeSymbol)type).TypeArguments[0]
            : type;

    // A record's parameter declares an automatic property too.
    private static bool IsAutomatic(SyntaxNode? declaration) => declaration switch
    {
        PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(each => each is { Body: null, ExpressionBody: null }),
        _ => declaration is ParameterSyntax,
    };
}
