using RotationGen.Declarations;
using static RotationGen.Emit.Names;

namespace RotationGen.Emit;

/// <summary>Writes one type's members for one other type, or for itself.</summary>
internal sealed class ConversionMembers(MemberWriter members, DeclaredType type, Rotation other, Features features)
{
    private const string BadSource = "The source is not a rotation.";

    private readonly Rotation self = type.Rotation;
    private readonly IConversionCalls route = PoseRoute.Between(other, type.Rotation, members.Aliases);
    private readonly Parameter source = new(other.FullName, "source");

    private bool IsSelf => self.FullName == other.FullName;

    public void Write()
    {
        if ((IsSelf ? "public" : other.Reach.AccessibilityIn(self.Reach)) is not { } access)
        {
            return;
        }

        if (Converts(other, self))
        {
            WriteConversions(access);
        }

        if (self.IsPose)
        {
            new PoseMembers(members, type).WriteFor(other, access);
        }
        else if (type.Replacement is not null && !members.GivesWay(ReplacementMembers.Method))
        {
            Documentation documentation = new("A copy with the source's rotation, and all other data as it is.") { Throws = BadSource };
            string call = ReplacementMembers.Call(self, Route.Between(other, self, members.Aliases).One("source"));
            members.Instance(documentation, self.FullName, ReplacementMembers.Method, [source], call, access);
        }

        if (!IsSelf && other.ToName is { } name && Converts(self, other))
        {
            WriteTo(name, access);
        }
    }

    // No position is ever made up.
    private static bool Converts(Rotation source, Rotation target) => !target.IsPose || source.SharesPositionWith(target);

    private void WriteConversions(string access)
    {
        WriteFrom(access);
        if (self.Kind != Kind.Matrix)
        {
            WriteFromNear(access);
        }

        foreach (VectorArgument axis in VectorArgument.Ways(members, "axis", "the axis").Where(_ => self.Kind == Kind.AxisAngle && !self.IsPose))
        {
            WriteAbout(axis, access == "public" ? axis.Access : access);
        }

        if (features.Spans)
        {
            WriteSpans(access);
        }
    }

    private void WriteTo(string name, string access)
    {
        IConversionCalls back = PoseRoute.Between(self, other);
        Documentation documentation = new($"Converts to {Phrases.Of(other)}. {Phrases.Result(self, other)}") { Throws = Phrases.NotRotation };
        members.Instance(documentation, other.FullName, name, [], back.One("this"), access, back.Inlining);
    }

    private void WriteFrom(string access)
    {
        (string call, string? inlining) = route.FromParameter("source");
        Documentation from = new($"Converts {Phrases.Of(other)} to {Phrases.Meaning(self.Representation)}. {Phrases.Result(other, self)}")
        {
            Throws = BadSource,
        };
        members.Static(from, self.FullName, "From", [source], call, access, inlining);

        Documentation attempt = new("Converts without throwing.") { Returns = "False where <c>From</c> would throw or give NaN." };
        members.Static(attempt, "bool", "TryFrom", [source, new("out " + self.FullName, "result")], route.Try("source", "result"), access);
    }

    private void WriteFromNear(string access)
    {
        Documentation documentation = new("Converts to the equivalent value that continues an earlier one, with no flip and no jump.")
        {
            Parameters = ["The rotation to convert.", "The value to stay near, such as the last frame's result."],
            Throws = "The source or the earlier value is not a rotation.",
        };
        string call = route.Near("source", "near");
        members.Static(documentation, self.FullName, "From", [source, new(self.FullName, "near")], call, access, NeverInline);
    }

    private void WriteAbout(VectorArgument axis, string access)
    {
        Rotation seen = Route.Seen(other, self);
        Documentation documentation = new("Measures a rotation about a given axis. Off the true axis it gives the best-fitting angle.")
        {
            Parameters = [.. axis.Meanings, "The rotation to measure."],
            Returns = $"The axis, made unit, and the signed angle in {Phrases.Unit(self.Representation)}, within a half turn.",
            Throws = "The axis is zero, or the source is not a rotation.",
        };
        string arguments = $"new {Kernels}Triple({axis.Coordinates}), rotation, {CodecWriter.Format(seen)}, {CodecWriter.Format(self)}";
        string[] body =
        [
            $"{Kernels}Quat rotation = {ReadSource(seen)};",
            $"{Kernels}AxisAngle about = {Kernels}AxisAngles.About({arguments});",
            $"return {CodecWriter.Store(self, "about")};",
        ];
        members.Method(documentation, $"{access} static {self.FullName} About", "About", [.. axis.Parameters, source], body);
    }

    private void WriteSpans(string access)
    {
        Parameter[] spans = [new(ReadOnlySpan(other.FullName), "source"), new(Span(self.FullName), "destination")];
        string many = route.Many("source", "destination");
        Documentation documentation = new("Converts many at once. Each element gets what it would get alone.")
        {
            Throws = "The destination is too short or overlaps the source, or an element is not a rotation.",
        };
        members.Static(documentation, "void", "From", spans, many, access);
        if (self.Kind == Kind.Matrix)
        {
            members.Static(documentation with { Summary = "The same as From, since a rotation has only one matrix." }, "void", "Track", spans, many, access);
            return;
        }

        const string Summary = "Converts a trajectory: the first is canonical, and each later one continues the last good one.";
        members.Static(documentation with { Summary = Summary }, "void", "Track", spans, route.Track(many), access);
    }
}
