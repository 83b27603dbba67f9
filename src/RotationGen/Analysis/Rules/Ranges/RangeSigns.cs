using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Ranges;

/// <summary>
/// Says which members can give an angle with a range. One of the project is followed only if its own source names such an API.
/// </summary>
internal sealed class RangeSigns(ProjectContext project)
{
    private readonly ConcurrentDictionary<ISymbol, bool> known = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxNode, bool> bodies = new();
    private readonly bool hasEngine = project.Compilation.HasGameEngine();

    public static RangeSigns Of(ProjectContext project) => project.Service(static project => new RangeSigns(project));

    public bool MayHaveRange(ISymbol member)
    {
        if (!member.ValueType().IsFractional() && !member.ValueType().IsVector())
        {
            return false;
        }

        return known.TryGetValue(member, out var answer) ? answer : known[member] = Decide(member);
    }

    private bool NamesListedApi(SyntaxNode body) => body.DescendantNodes().OfType<SimpleNameSyntax>()
        .Select(name => name.Identifier.ValueText)
        .Any(name => name is "DegreesTo" or "RadiansTo" || KnownApis.HasRowNamed(name, row => row.Range is not null, project.Compilation));

    private bool Decide(ISymbol member)
    {
        if (project.Apis.RangeOf(member) is not null)
        {
            return true;
        }

        var mayBeAngle = member.IsInSource() && VectorTypes.ComponentIndex(member.Name) is null
            && (hasEngine || AngleNames.IsAngle(member.Name));
        return mayBeAngle && BodySyntax.Behind(member).Any(body => bodies.GetOrAdd(body, NamesListedApi));
    }
}
