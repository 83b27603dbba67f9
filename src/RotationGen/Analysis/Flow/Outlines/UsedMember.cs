using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>A method, constructor, field or property that some body uses. All outlines share it, and so its answers.</summary>
internal sealed class UsedMember(ISymbol symbol, ProjectContext project)
{
    private Answer[] answers = [];
    private int role = -1;

    private enum Answer : byte
    {
        NotAsked,
        No,
        Yes,
    }

    public ISymbol Symbol { get; } = symbol;

    public string Name { get; } = symbol.Name;

    /// <summary>Whether it takes, gives or belongs to a number, vector or struct.</summary>
    public bool DealsWithNumbers { get; } = HasNumbers(symbol);

    public Role Role => (Role)(role >= 0 ? role : role = (int)project.Apis.RoleOf(Symbol));

    public bool Satisfies(MemberQuestion question, CancellationToken cancellation)
    {
        // Two threads can lose each other's answer, which is then worked out again.
        var known = answers;
        if (question.Index >= known.Length)
        {
            Array.Resize(ref known, MemberQuestion.Count);
            answers = known;
        }

        if (known[question.Index] == Answer.NotAsked)
        {
            known[question.Index] = question.Ask(Symbol, project, cancellation) ? Answer.Yes : Answer.No;
        }

        return known[question.Index] == Answer.Yes;
    }

    private static bool HasNumbers(ISymbol member)
    {
        var owner = member.ContainingType;
        if (MayHoldNumbers(member.ValueType()) || owner.IsVector() || owner.IsQuaternion())
        {
            return true;
        }

        if (member is not IMethodSymbol method)
        {
            return false;
        }

        // A conversion method is partial, and its attributes can give units to the members of any type.
        return method.IsPartialDefinition || owner is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None }
            || method.Parameters.Any(parameter => MayHoldNumbers(parameter.Type));
    }

    private static bool MayHoldNumbers(ITypeSymbol? type) => type switch
    {
        null or { SpecialType: SpecialType.System_Void or SpecialType.System_Boolean or SpecialType.System_String } => false,
        { TypeKind: TypeKind.Struct or TypeKind.TypeParameter } => true,
        IArrayTypeSymbol array => MayHoldNumbers(array.ElementType),
        INamedTypeSymbol { Arity: > 0 } generic when generic.TypeArguments.Any(MayHoldNumbers) => true,
        _ => type.IsVector() || type.IsQuaternion(),
    };
}
