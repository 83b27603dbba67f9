using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

internal sealed record UserQuery(ISymbol Member, bool OnlyInItsType, bool OnlyWriters);

/// <summary>Finds the bodies that use a member. Tokens propose them and symbols decide, so a namesake never counts.</summary>
internal sealed class UserIndex(Bodies bodies)
{
    private readonly ConcurrentDictionary<UserQuery, List<BodyOutline>?> answers = new();

    public List<BodyOutline>? Find(UserQuery query, CancellationToken cancellation) =>
        answers.TryGetValue(query, out var users) ? users : answers.GetOrAdd(query, Search(query, cancellation));

    // The members of a private type are out of reach beyond the type around it.
    private static INamedTypeSymbol? ScopeOf(INamedTypeSymbol? type)
    {
        while (type is { DeclaredAccessibility: not Accessibility.Private })
        {
            type = type.ContainingType;
        }

        return type?.ContainingType;
    }

    private List<BodyOutline>? Search(UserQuery query, CancellationToken cancellation)
    {
        var member = query.Member;
        var limit = query.OnlyInItsType ? Limits.UsersInType : Limits.UsersInProject;
        var users = Candidates(query, cancellation)
            .Select(body => bodies.OutlineAt(body.Syntax, cancellation))
            .OfType<BodyOutline>()
            .Where(body => query.OnlyWriters ? body.MayWrite(member) : body.Uses(member))
            .Take(limit + 1)
            .ToList();
        if (users.Count > limit || users.Exists(user => user.IsTooLarge))
        {
            return null;
        }

        return users.Count < 2 ? users : [.. users.OrderBy(user => user.FullName, StringComparer.Ordinal)];
    }

    private IEnumerable<BodyTokens> Candidates(UserQuery query, CancellationToken cancellation)
    {
        var member = query.Member;

        // Only its own type can write a read-only number or struct.
        var isWrittenAtHome = query.OnlyWriters && member.IsFixed() && member.ValueType() is { IsValueType: true };
        var scope = query.OnlyInItsType || isWrittenAtHome ? member.ContainingType : ScopeOf(member.ContainingType);
        var naming = scope is null
            ? bodies.Files.SelectMany(file => file.BodiesNaming(member.Name))
            : FileIndex.BodiesNaming(member.Name, scope);
        var meaning = scope is null ? naming.Where(body => MayMean(body, member, cancellation)) : naming;
        return query.OnlyWriters ? meaning.Where(body => body.MayChange(member)) : meaning;
    }

    // A bare name can be an instance member only in a type that inherits it. Elsewhere it is a local, and the body need not be bound.
    private bool MayMean(BodyTokens body, ISymbol member, CancellationToken cancellation)
    {
        var mayBeBareAnywhere = member.IsStatic || member.ContainingType.TypeKind == TypeKind.Interface;
        if (mayBeBareAnywhere || body.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } declaration)
        {
            return true;
        }

        var type = bodies.ModelOf(declaration.SyntaxTree).GetDeclaredSymbol(declaration, cancellation) as INamedTypeSymbol;
        for (; type is not null; type = type.BaseType)
        {
            if (type.IsDeclaredLike(member.ContainingType))
            {
                return true;
            }
        }

        return body.Qualifies(member.Name);
    }
}
