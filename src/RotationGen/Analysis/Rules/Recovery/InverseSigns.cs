using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Recovery;

/// <summary>The filter: whether a body calls Acos or Asin, or hands a real number to a method that may.</summary>
internal sealed class InverseSigns(ProjectContext project) : SignSearch(project)
{
    public static InverseSigns Of(ProjectContext project) => project.Service(static project => new InverseSigns(project));

    protected override bool IsShownBy(ISymbol member) =>
        member is IMethodSymbol { Parameters.Length: 1 } && Project.Apis.RoleOf(member) is Role.ArcCosine or Role.ArcSine;

    protected override bool Follows(ISymbol member) =>
        member is IMethodSymbol method && method.Parameters.Any(parameter => parameter.Type.IsFractional());
}
