using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Compares the axes that a value is in with those that a conversion takes it to be in.</summary>
internal static class AxesChecks
{
    public static Diagnostic? Check(Use use, Conversion conversion, FrameTracer tracer)
    {
        bool statesAxes = (conversion.Source.Axes ?? conversion.Target.Axes) is not null;
        if ((!statesAxes && Engine.Of(conversion.Target.Type) is null) || tracer.SourceOf(use, conversion) is not { } value)
        {
            return null;
        }

        return CheckRelative(use, conversion, value) ?? (conversion.IsDeclared ? CheckArgument(use, conversion, value) : CheckSkipped(use, conversion, value));
    }

    /// <summary>Whether the world's and the body's axes change in the same way, which is then right for any rotation.</summary>
    public static bool ChangeAlike(Axes from, Axes to) => Axes.Change(from.World, to.World) == Axes.Change(from.Body, to.Body);

    private static Diagnostic? CheckRelative(Use use, Conversion conversion, Frames value)
    {
        if (conversion is not { Source.Axes: { } from, Target.Axes: { } to } || value.ExchangedBy is not { } member)
        {
            return null;
        }

        // With one set of axes on the source, the user has said what the value joins.
        bool isMisread = value.Axes != from && from.World != from.Body && !ChangeAlike(from, to);
        string End(string axes) => axes == from.World ? "the world's" : "the body's";
        return isMisread
            ? Diagnostic.Create(UseWarnings.RelativeRotation, use.Place, use.Method.Name, member, End(value.Axes.Body), End(value.Axes.World))
            : null;
    }

    // A method with axes on one side has a warning of its own. One that states them for an engine's type knows best.
    private static Diagnostic? CheckArgument(Use use, Conversion conversion, Frames value)
    {
        if (conversion.Source.Axes is not { } from || value.Engine is not null || value.Axes == from)
        {
            return null;
        }

        var taken = new Frames(from, use.Method.Name);
        if (value.AreHidden)
        {
            return Skipped(use, value, taken, conversion.Source.Type);
        }

        // Turning one axis round is its own inverse, so one method may serve both ways.
        bool goesBack = conversion.Target.Axes is { } to && value.Axes == to && Axes.Change(from.World, to.World) == Axes.Change(to.World, from.World);
        const string Remedy = "it has been converted already, so remove a call";
        return value.AreOfMethod && value.Axes.World != from.World && !goesBack
            ? Diagnostic.Create(UseWarnings.AxesSkipped, use.Place, value, taken, conversion.Source.Type.ShortName(), Remedy)
            : null;
    }

    private static Diagnostic? CheckSkipped(Use use, Conversion conversion, Frames value)
    {
        (ConversionSide source, ConversionSide target) = (conversion.Source, conversion.Target);
        if ((source.Axes is not null && target.Axes is not null) || Frames.Of(target.Type, target.Axes) is not { } taken || Agree(value, taken))
        {
            return null;
        }

        return Skipped(use, value, taken, source.Axes is null ? source.Type : target.Type);
    }

    private static bool Agree(Frames value, Frames taken) => taken.Engine?.Takes(value.Axes) ?? value.Engine?.Takes(taken.Axes) ?? value.Axes == taken.Axes;

    private static Diagnostic Skipped(Use use, Frames value, Frames taken, ITypeSymbol silent)
    {
        string remedy = Engine.Of(silent) is { } engine
            ? $"write Axes = AxisConvention.{engine.Preset} in its RotationInterop line"
            : "convert directly, or state its axes";
        string name = Engine.Of(silent) is null ? silent.ShortName() : silent.ToDisplayString();
        return Diagnostic.Create(UseWarnings.AxesSkipped, use.Place, value, taken, name, remedy);
    }
}
