using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// What a body mentions, its lambdas and local functions included, with nothing of how values move. One pass over the
/// operations makes it, and it is all that a rule's filter reads.
/// </summary>
internal sealed class BodyOutline(SyntaxNode syntax, ISymbol owner)
{
    public SyntaxNode Syntax { get; } = syntax;

    /// <summary>The method or accessor, or the member that is initialized.</summary>
    public ISymbol Owner { get; } = owner;

    /// <summary>The methods, constructors, fields and properties that it uses, each once.</summary>
    public UsedMember[] AllMembers { get; init; } = [];

    /// <summary>Those of all members that it may hand a value to: methods, and whatever it assigns or passes by reference.</summary>
    public UsedMember[] AllTargets { get; init; } = [];

    /// <summary>Those of all members that take, give or belong to a number, vector or struct. Most filters need no others.</summary>
    public UsedMember[] Members { get; init; } = [];

    /// <summary>The targets among <see cref="Members"/>.</summary>
    public UsedMember[] Targets { get; init; } = [];

    /// <summary>Its parameters, locals and nested functions, as far as they hold or give numbers, vectors or other structs.</summary>
    public ISymbol[] Variables { get; init; } = [];

    /// <summary>
    /// Its constants, without their sign, and the constant part of each product: 90 for 9 * x * 10. It leaves out 0, 1 and 2,
    /// and indices, sizes of arrays, masks and shifts.
    /// </summary>
    public double[] Numbers { get; init; } = [];

    /// <summary>The strings that follow a number, as "°" does in $"{heading}°" and in heading + "°".</summary>
    public string[] TextsAfterNumbers { get; init; } = [];

    public BodyTraits Traits { get; init; }

    /// <summary>Whether it is past one of the <see cref="Limits"/> on a body, so that it has no flow.</summary>
    public bool IsTooLarge { get; init; }

    /// <summary>Tells the bodies of a project apart, wherever they stand.</summary>
    public string FullName => field ??= Owner.GetDocumentationCommentId() ?? Owner.Name;

    public bool Has(BodyTraits any) => (Traits & any) != 0;

    /// <summary>Whether one of its members plays the role.</summary>
    public bool Has(Role role)
    {
        foreach (var member in Members)
        {
            if (member.Role == role)
            {
                return true;
            }
        }

        return false;
    }

    public bool Uses(ISymbol member) =>
        member is IParameterSymbol ? Array.Exists(Variables, member.IsDeclaredLike) : IsAmong(member, AllMembers);

    public bool MayWrite(ISymbol member) => IsAmong(member, AllTargets);

    private static bool IsAmong(ISymbol member, UsedMember[] members)
    {
        var name = member.Name;
        return Array.Exists(members, used => used.Name == name && member.IsDeclaredLike(used.Symbol));
    }
}

/// <summary>Kinds of operation that a body has. A real is a float, a double, a decimal or a type parameter.</summary>
[Flags]
internal enum BodyTraits
{
    None = 0,

    /// <summary>A division whose result is no integer, by something that is not constant.</summary>
    DividesByVariable = 1,

    /// <summary>A division of two integers.</summary>
    DividesIntegers = 2,

    /// <summary>A difference of two reals, neither of which is a constant or written as arithmetic.</summary>
    SubtractsReads = 4,

    /// <summary>A real that is read or written through an array index or an indexer.</summary>
    IndexesReals = 8,

    /// <summary>A call, with a result, that stands as a statement.</summary>
    DiscardsResult = 16,
}
