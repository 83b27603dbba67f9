using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes the body of a method that converts a rotation. It calls what From would call.</summary>
internal sealed class RotationBody(MethodPlan plan, MethodCodecs codecs)
{
    private readonly string source = plan.Parameters[0];
    private readonly string second = plan.Parameters[plan.Parameters.Count - 1];

    public MethodBody Write()
    {
        (Rotation from, Rotation to) = codecs.Of(plan);
        var route = new Route(from, to) { SourceName = source };
        string value = plan.Source.IsCarried ? Carrier.Load(plan.Source, from, source) : source;
        List<string> checks = [.. plan.Source.IsCarried ? MethodBody.Checks(plan.Source.Layout, source, source) : []];
        (string call, string? inlining) = route.FromParameter(value);
        return plan.Shape switch
        {
            MethodShape.Result => new MethodBody(checks, call, inlining),
            MethodShape.Near => Continuing(checks, route, value, to),
            MethodShape.Try => new MethodBody([.. GiveUps()], route.Try(value, second)),
            MethodShape.Out => new MethodBody([.. checks, $"{second} = {call};"], null, inlining),
            MethodShape.Destination => new MethodBody([.. checks, .. Overwrite(call, to)], null, inlining),
            _ => new MethodBody([.. RefuseOverlap(), route.Many(source, second) + ";"], null),
        };
    }

    // The kernels compare spans of two types as bytes, which they cannot do for a type that holds references.
    private IEnumerable<string> RefuseOverlap() => plan is { HasOneType: true, Source.Layout.HoldsReferences: true }
        ? [$"{Names.Kernels}SpanChecks.Require<{plan.Source.Type.FullName}>({source}, {second}, {ParameterNames.Argument(second)});"]
        : [];

    private MethodBody Continuing(List<string> checks, Route route, string value, Rotation to)
    {
        string canonical = MethodBody.Local("canonical", plan);
        return new MethodBody([.. checks, $"{to.FullName} {canonical} = {route.One(value)};"], route.Near(canonical, second), Names.NeverInline);
    }

    private IEnumerable<string> GiveUps() => plan.Source.Layout.Guards.Where(_ => plan.Source.IsCarried)
        .SelectMany(guard => CodeWriter.If(GuardText.Fails(guard, source), $"{second} = default;", "return false;"));

    private IEnumerable<string> Overwrite(string call, Rotation carrier)
    {
        string result = MethodBody.Local("result", plan);
        return
        [
            .. MethodBody.Checks(plan.Target.Layout, second, second),
            $"{carrier.FullName} {result} = {call};",
            .. Carrier.Store(plan.Target, result, second),
        ];
    }
}
