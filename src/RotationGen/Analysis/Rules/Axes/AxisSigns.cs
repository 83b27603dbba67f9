using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Rules.Axes;

/// <summary>The filter: whether a body or a member may need an axis. Whatever <see cref="AxisUses"/> finds must be a sign here.</summary>
internal sealed class AxisSigns(ProjectContext project) : SignSearch(project)
{
    private readonly AxisSummaries summaries = AxisSummaries.Of(project);

    public static AxisSigns Of(ProjectContext project) => project.Service(static project => new AxisSigns(project));

    /// <summary>Whether a vector is followed into other bodies as an axis. A flat one, a cell of a grid or a position is not.</summary>
    public static bool MayCarryAxis(ISymbol slot) => slot.ValueType() is var type
        && type.IsVector() && type.Components().Length > 2 && type.HoldsFractions()
        && !VectorNames.IsNoDirection(slot.Name);

    /// <summary>Whether the body has a use of an axis that is no call or assignment.</summary>
    public static bool IsShownBy(BodyOutline body)
    {
        var isWrittenOutByHand = body.Has(Role.Sine) && body.Has(Role.Cosine);
        return isWrittenOutByHand || AxisSummaries.IsMarkedNormalized(body.Owner) || Array.Exists(body.Variables, IsMarkedResult);
    }

    protected override bool IsShownBy(ISymbol member) => member.Slots().Any(slot =>
        slot.ValueType().CanHoldAngles() && (summaries.Stated(slot) is not null || AxisSummaries.IsDocumentedAsUnit(slot)));

    protected override bool HasFormula(BodyOutline body, CancellationToken cancellation) =>
        IsShownBy(body) && Project.Bodies.FlowOf(body, cancellation) is { } flow
        && Budget.Try<bool?>(() => new HandWrittenRotations(flow, new Resolver(Project, cancellation)).Find().Any()) != false;

    // Turn(Vector3 axis), Turn(float x, float y, float z), or a vector that is stored.
    protected override bool Follows(ISymbol member)
    {
        if (member is not IMethodSymbol method)
        {
            return MayCarryAxis(member);
        }

        if (Project.Apis.RoleOf(method) is not (Role.None or Role.Sine or Role.Cosine))
        {
            return false;
        }

        return method.Parameters.Any(MayCarryAxis)
            || (method.Parameters.Length >= 3 && method.Parameters.Count(IsComponent) >= 3);
    }

    private static bool IsMarkedResult(ISymbol variable) =>
        variable is IMethodSymbol or IParameterSymbol { RefKind: RefKind.Out } && AxisSummaries.IsMarkedNormalized(variable);

    private static bool IsComponent(IParameterSymbol parameter) => parameter.Type.IsNumber() && VectorNames.AxisIn(parameter.Name) < 3;
}
