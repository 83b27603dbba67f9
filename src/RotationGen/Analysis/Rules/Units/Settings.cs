using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Angles;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Units;

/// <summary>Members that the code only gives a default, and that an editor or a file then sets.</summary>
internal static class Settings
{
    private static readonly HashSet<string> RangeWords = Words.Set("min max minimum maximum start end first last step increment");

    /// <summary>Whether two members of one type are named alike but for their place in a range, as angleMin and angleStep are.</summary>
    public static bool AreOfOneRange(ISymbol one, ISymbol other)
    {
        if (one.Name == other.Name || !SymbolEqualityComparer.Default.Equals(one.ContainingType, other.ContainingType))
        {
            return false;
        }

        return StemOf(one.Name) is { Length: > 0 } stem && stem == StemOf(other.Name);
    }

    /// <summary>Whether the member is a setting, and no default of it shows the other unit.</summary>
    public static bool MayBeIn(AngleUnit unit, ISymbol member, Resolver resolver)
    {
        if (!member.IsInSource() || !member.IsPlainStorage()
            || resolver.Project.Users.StoresTo(member, resolver.Cancellation) is not { } writes)
        {
            return false;
        }

        return writes.Select(write => resolver.StripAliases(write.Store.Value))
            .All(value => value is Constant initial && Evidence.OfLiteral(initial.Number)?.Unit != unit.Other());
    }

    private static string StemOf(string name)
    {
        var words = Words.Of(name);
        return words.RemoveAll(RangeWords.Contains) == 1 ? string.Join(" ", words) : "";
    }
}
