using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;

namespace RotationGen.Declarations;

/// <summary>The axes that a value's numbers really join, which its type may not say.</summary>
/// <param name="Axes">It turns vectors in Body's axes into World's.</param>
/// <param name="Origin">The name of the type, method or engine that states them.</param>
internal sealed record Frames(Axes Axes, string Origin)
{
    /// <summary>The engine, where they are only presumed from its type.</summary>
    public Engine? Engine { get; init; }

    /// <summary>Whether From or To… has put the value into a type that states no axes.</summary>
    public bool AreHidden { get; init; }

    /// <summary>The member that exchanged a body's axes and a world's, if any did.</summary>
    public string? ExchangedBy { get; init; }

    public static Frames? Of(ITypeSymbol type, Axes? stated)
    {
        if (stated is not null)
        {
            return new Frames(stated, type.ShortName());
        }

        return Engine.Of(type) is { } engine ? new Frames(new Axes(engine.World, engine.World), engine.Name) { Engine = engine } : null;
    }

    public override string ToString() => Engine is null ? $"'{Origin}' ({Axes})" : $"{Origin} ({Axes})";
}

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
            IConversionOperation conversion when conversion.OperatorMethod is null or { ContainingNamespace.Name: nameof(System) } => Trace(conversion.Operand, usual),
            IArrayElementReferenceOperation element => Trace(element.ArrayReference, usual),
            ILocalReferenceOperation local => OfVariable(value, local.Local, usual),
            IParameterReferenceOperation parameter => OfVariable(value, parameter.Parameter, usual),
            IConditionalOperation choice => Shared([Trace(choice.WhenTrue, usual), Trace(choice.WhenFalse, usual)]),
            IBinaryOperation { OperatorMethod: { } product } both when product.IsMarkedAsOurs() => OfProduct(both.LeftOperand, both.RightOperand, product),
            IPropertyReferenceOperation { Property.Name: "Identity" } => null,
            IMemberReferenceOperation member => ByName(member.Member, usual),
            IInvocationOperation call => Use.Of(call) is { } use ? OfResult(use) : ByName(call.TargetMethod, usual),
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
            IVariableDeclaratorOperation declarator => Trace(declarator.GetVariableInitializer()!.Value, usual),
            ISimpleAssignmentOperation { Target: ILocalReferenceOperation or IParameterReferenceOperation } assignment => Trace(assignment.Value, usual),
            ICompoundAssignmentOperation { OperatorMethod: { } product } both when product.IsMarkedAsOurs() => OfProduct(both.Target, both.Value, product),
            IArgumentOperation argument when Use.Of(argument.Parent) is { } use && IsDestination(argument, use) => OfResult(use),
            _ => null,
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

        Frames? usual = UsualFor(use.Method);
        Frames? Own() => Trace(use.Instance, usual);
        Frames? Argument(int index) => Trace(use.ValueOf(use.Method.Parameters[index]), usual);
        return use.Method.Name switch
        {
            "Inverse" => Inverse(Own(), use.Method.Name),
            "Then" => Joined(Own(), Argument(0)),
            "RelativeTo" => Joined(Own(), Inverse(Argument(0), use.Method.Name)),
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

        var stated = new Frames(to, conversion.IsDeclared ? use.Method.Name : conversion.Target.Type.ShortName());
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

    private Frames? OfProduct(IOperation left, IOperation right, IMethodSymbol product)
    {
        Frames? usual = UsualFor(product);
        bool leftComesFirst = Meaning.Own(product.ContainingType).Description?.Representation.IsTransposed == true;
        return leftComesFirst ? Joined(Trace(left, usual), Trace(right, usual)) : Joined(Trace(right, usual), Trace(left, usual));
    }

    private static Frames? UsualFor(IMethodSymbol member) =>
        Frames.Of(member.ContainingType, Conversions.AxesOf(member.ContainingType, member.ContainingAssembly));

    private static Frames? Inverse(Frames? frames, string member) =>
        frames is null ? null : frames with { Axes = new Axes(frames.Axes.Body, frames.Axes.World), ExchangedBy = member };

    private static Frames? Joined(Frames? first, Frames? next) => first is null || next is null
        ? null
        : next with { Axes = new Axes(next.Axes.World, first.Axes.Body), ExchangedBy = first.ExchangedBy ?? next.ExchangedBy };

    private static Frames? Shared(Frames?[] all) => Array.TrueForAll(all, each => each?.Axes == all[0]?.Axes) ? all[0] : null;
}
