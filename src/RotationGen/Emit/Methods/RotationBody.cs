using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Writes the body of a method that converts a rotation or a pose. It calls what From would call.</summary>
internal sealed class RotationBody
{
    private readonly MethodPlan plan;
    private readonly Rotation from, to;
    private readonly IConversionCalls route;

    // Each has a second name where the position is a parameter of its own.
    private readonly string[] source, second;

    private readonly string result, numbers;

    public RotationBody(MethodPlan plan, MethodCodecs codecs)
    {
        this.plan = plan;
        (from, to, route) = codecs.Of(plan);
        source = [.. plan.Parameters.Take(plan.Source.Apart is null ? 1 : 2)];
        second = [.. plan.Parameters.Skip(source.Length)];
        (result, numbers) = (MethodBody.Local("result", plan), MethodBody.Local("numbers", plan));
    }

    private string Value => plan.Source.IsCarried ? numbers : source[0];

    private IEnumerable<string> Loading => plan.Source.IsCarried ? [$"{from.FullName} {numbers} = {Carrier.Load(plan.Source, from, source)};"] : [];

    public MethodBody Write()
    {
        if (plan.Shape == MethodShape.Many)
        {
            return new MethodBody([.. RefuseOverlap(), route.Many(source[0], second[0]) + ";"], null);
        }

        string[] start = [.. Checks(plan.Source, source), .. Loading];
        (string call, string? inlining) = route.FromParameter(Value);
        string converting = $"{to.FullName} {result} = {call};";
        return plan.Shape switch
        {
            MethodShape.Result => new MethodBody(start, call, inlining),
            MethodShape.Near => new MethodBody(start, route.Near(Value, second[0]), Names.NeverInline),
            MethodShape.Try => Attempt(),
            MethodShape.Out when plan.Target.Apart is null => new MethodBody([.. start, $"{second[0]} = {call};"], null, inlining),
            MethodShape.Out => new MethodBody([.. start, converting, .. Carrier.Create(plan.Target, result, second, plan)], null, inlining),
            _ => new MethodBody([.. start, .. Checks(plan.Target, second), converting, .. Carrier.Store(plan.Target, result, second)], null, inlining),
        };
    }

    // The kernels test the storage of a side that they can take as it is.
    private static IEnumerable<(Layout Layout, string Name)> Untested(Side side, string[] names) =>
        side.IsCarried ? new[] { side.Layout, side.Apart }.OfType<Layout>().Zip(names, (layout, name) => (layout, name)) : [];

    private static IEnumerable<string> Checks(Side side, string[] names) =>
        Untested(side, names).SelectMany(part => MethodBody.Checks(part.Layout, part.Name, part.Name));

    private MethodBody Attempt()
    {
        string[] giveUp = [.. second.Select(name => $"{name} = default;"), "return false;"];
        IEnumerable<string> tests = Untested(plan.Source, source)
            .SelectMany(part => part.Layout.Guards.SelectMany(guard => CodeWriter.If(GuardText.Fails(guard, part.Name), giveUp)));
        if (plan.Target.Apart is null)
        {
            return new MethodBody([.. tests, .. Loading], route.Try(Value, second[0]));
        }

        IEnumerable<string> converting = CodeWriter.If("!" + route.Try(Value, $"{to.FullName} {result}"), giveUp);
        return new MethodBody([.. tests, .. Loading, .. converting, .. Carrier.Create(plan.Target, result, second, plan)], "true");
    }

    // The kernels compare spans of two types as bytes, which they cannot do for a type that holds references.
    private IEnumerable<string> RefuseOverlap() => plan is { HasOneType: true, Source.Layout.HoldsReferences: true }
        ? [$"{Names.Kernels}SpanChecks.Require<{plan.Source.Type.FullName}>({source[0]}, {second[0]}, {ParameterNames.Argument(second[0])});"]
        : [];
}
