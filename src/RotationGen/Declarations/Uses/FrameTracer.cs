using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>Follows a value back through generated members and variables. Null means that its frames are not known.</summary>
internal sealed class FrameTracer(Conversions conversions)
{
    // A type that states a body's and a world's axes is also used for steps, and for rotations that are stored the other way round.
    private static readonly HashSet<string> NoOrientation = Words.Set(
        "offset offsets mount mounting delta step steps correction calibration bias error declination relative "
        + "extrinsic extrinsics view inverse inverted inv");

    // In `a = a.Then(a);`, line after line, the paths double with each.
    private int stepsLeft = 100;

    /// <summary>The frames of what a conversion is given.</summary>
    public Frames? SourceOf(Use use, Conversion conversion) =>
        Trace(use.ValueOf(conversion.Source.Parameter), Frames.Of(conversion.Source.Type, conversion.Source.Axes));

    /// <param name="usual">Those of a value of which only the type is known.</param>
    private Frames? Trace(IOperation? value, Frames? usual)
    {
        if (--stepsLeft < 0)
        {
            return null;
        }

        return value switch
        {
            IConversionOperation conversion when conversion.OperatorMethod is null or { ContainingNamespace.Name: nameof(System) } =>
                Trace(conversion.Operand, usual),
            IArrayElementReferenceOperation element => Trace(element.ArrayReference, usual),
            ILocalReferenceOperation local => OfVariable(value, local.Local, usual),
            IParameterReferenceOperation parameter => OfVariable(value, parameter.Parameter, usual),
            IConditionalOperation choice => Shared([Trace(choice.WhenTrue, usual), Trace(choice.WhenFalse, usual)]),
            IPropertyReferenceOperation { Property.Name: "Identity" } => null,
            IMemberReferenceOperation member => ByName(member.Member, usual),
            _ when Use.Of(value) is { } use => OfResult(use),
            IInvocationOperation call => ByName(call.TargetMethod, usual),
            _ => usual,
        };
    }

    private static Frames? ByName(ISymbol holder, Frames? usual) =>
        usual?.Axes is { } axes && axes.World != axes.Body && SaysNoOrientation(holder.Name) ? null : usual;

    private static bool SaysNoOrientation(string name) =>
        Words.HasAny(name, NoOrientation) || (string.Join(" ", Words.Of(name)) is var words && (words.Contains("world to ") || words.Contains(" from world")));

    private Frames? OfVariable(IOperation read, ISymbol variable, Frames? usual)
    {
        if (LocalWrites.Before(read, variable) is not { } write)
        {
            return ByName(variable, usual);
        }

        if (!LocalWrites.AlwaysPrecedes(write, read))
        {
            return null;
        }

        Frames? written = write switch
        {
            IArgumentOperation argument when Use.Of(argument.Parent) is { } use && IsDestination(argument, use) => OfResult(use),
            _ => LocalWrites.Assigned(write) is { } assigned ? Trace(assigned, usual) : null,
        };
        return written is { ExchangedBy: null, AreHidden: false } ? ByName(variable, written) : written;
    }

    private bool IsDestination(IArgumentOperation argument, Use use) => conversions.Of(use.Method)?.Target.Parameter?.Ordinal == argument.Parameter!.Ordinal;

    private Frames? OfResult(Use use)
    {
        if (conversions.Of(use.Method) is { } conversion)
        {
            return OfConverted(use, conversion);
        }

        ConversionSide owner = conversions.OwnerOf(use.Method);
        Frames? usual = Frames.Of(owner.Type, owner.Axes);
        Frames? Own() => Trace(use.Instance, usual);
        Frames? Argument(int index) => Trace(use.ValueOf(use.Method.Parameters[index]), usual);

        // Frames are those of the pose that is meant. An inverted type's numbers are joined in the other order.
        Frames? Then(Frames? first, Frames? next) => owner.Description?.Pose?.Inverted == true ? Joined(next, first) : Joined(first, next);
        return use.Method.Name switch
        {
            "Inverse" => Inverse(Own(), use.Method.Name),
            Use.Product when owner.Description?.Representation.IsTransposed == true => Then(Argument(0), Argument(1)),
            Use.Product => Then(Argument(1), Argument(0)),
            "Then" => Then(Own(), Argument(0)),
            "RelativeTo" => Then(Own(), Inverse(Argument(0), use.Method.Name)),
            "Normalized" or "Power" or "IntegrateBody" or "IntegrateWorld" or "RotateTowards" or "WithPosition" => Own(),
            "Slerp" => Shared([Argument(0), Argument(1)]),
            "Spline" => Shared([Argument(1), Argument(2)]),
            "Mean" => Argument(0),
            "LookRotation" => usual,
            _ => null,
        };
    }

    private Frames? OfConverted(Use use, Conversion conversion)
    {
        (Axes? from, Axes? to) = (conversion.Source.Axes, conversion.Target.Axes);
        Frames? source = SourceOf(use, conversion);
        if (to is null)
        {
            return source is null || conversion.IsDeclared ? null : source with { AreHidden = true };
        }

        bool areOfMethod = conversion.IsDeclared && Meaning.Of(conversion.Target.Type, use.Method.ContainingAssembly)?.Axes is null;
        var stated = new Frames(to, areOfMethod ? use.Method.Name : conversion.Target.Type.ShortName()) { AreOfMethod = areOfMethod };
        if (source?.ExchangedBy is null || from is null || from.World == from.Body)
        {
            return stated;
        }

        // Where both sets of axes change alike, an inverse stays one. Elsewhere the conversion has its own warning.
        string Changed(string axes) => axes == from.World ? to.World : to.Body;
        return AxesChecks.ChangeAlike(from, to)
            ? stated with { Axes = new Axes(Changed(source.Axes.World), Changed(source.Axes.Body)), ExchangedBy = source.ExchangedBy }
            : null;
    }

    private static Frames? Inverse(Frames? frames, string member) =>
        frames is null ? null : frames with { Axes = new Axes(frames.Axes.Body, frames.Axes.World), ExchangedBy = member };

    private static Frames? Joined(Frames? first, Frames? next) => first is null || next is null
        ? null
        : next with { Axes = new Axes(next.Axes.World, first.Axes.Body), ExchangedBy = first.ExchangedBy ?? next.ExchangedBy };

    private static Frames? Shared(Frames?[] all) => Array.TrueForAll(all, each => each?.Axes == all[0]?.Axes) ? all[0] : null;
}
