using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Finds a destination whose numbers would be set on a copy, which the caller never sees.</summary>
internal static class LostWrites
{
    private static readonly SymbolDisplayFormat WithRef = new(memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeRef);

    /// <summary>What to write, or null where the caller gets the number.</summary>
    public static string? Find(MemberPath path, RefKind passing)
    {
        // A new object that only leads to the storage, as an array of shared rows does, loses nothing.
        Step last = path.Steps.Last();
        bool holdsNumber = last.Member is null || last.Member.IsStored() || last.Owner.Name == "List";
        if (holdsNumber && !IsRef(last.Member) && path.Steps.ElementAtOrDefault(path.Steps.Length - 2) is { } getter && GivesNewObject(getter.Member))
        {
            return $"'{getter.Member!.Name}' gives a copy, so return a new value, or name the storage itself in Members";
        }

        return passing != RefKind.Ref && StaysInside(path, isReadOnly: passing != RefKind.None)
            ? "a struct is passed as a copy, so return it or make it 'out' or 'ref'"
            : null;
    }

    private static bool StaysInside(MemberPath path, bool isReadOnly)
    {
        foreach (Step step in path.Steps)
        {
            if (step.Owner.IsReferenceType || IsRef(step.Member))
            {
                return false;
            }

            // A setter may write through a span or an array that the struct holds, though on an 'in' parameter only a readonly one.
            if (step.Member is IPropertySymbol { SetMethod: { } setter } property && !property.IsStored())
            {
                return (isReadOnly && !setter.IsReadOnly) || !step.Owner.InstanceFields().Any(ReachesOutside);
            }
        }

        return true;
    }

    private static bool ReachesOutside(IFieldSymbol field) =>
        IsRef(field) || field.Type is { IsRefLikeType: true } or { IsUnmanagedType: false } or IPointerTypeSymbol
        || field.Type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    // The compiler that this is built for has no ref fields, but a newer one shows them.
    private static bool IsRef(ISymbol? member) => member switch
    {
        IPropertySymbol property => property.RefKind != RefKind.None,
        IFieldSymbol => member.ToDisplayString(WithRef).StartsWith("ref ", StringComparison.Ordinal),
        _ => false,
    };

    // `double[] Data => (double[])cells.Clone();`
    private static bool GivesNewObject(ISymbol? member)
    {
        SyntaxNode? getter = (member as IPropertySymbol)?.GetMethod?.Declarations().FirstOrDefault();
        ExpressionSyntax? result = getter switch
        {
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            AccessorDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
            AccessorDeclarationSyntax { Body.Statements: { Count: 1 } only } => (only[0] as ReturnStatementSyntax)?.Expression,
            _ => null,
        };
        return (result is CastExpressionSyntax cast ? cast.Expression : result) switch
        {
            ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax or BaseObjectCreationExpressionSyntax => true,

            // A collection expression, which the compiler that this is built for does not know.
            { } made when made.GetFirstToken().Text == "[" => true,
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } => call.Name.Identifier.ValueText is "Clone" or "ToArray" or "ToList",
            _ => false,
        };
    }
}
