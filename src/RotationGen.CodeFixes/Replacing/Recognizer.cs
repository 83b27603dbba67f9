using Microsoft.CodeAnalysis;
using RotationGen.CodeFixes.Descriptions;
using RotationGen.CodeFixes.Replacing.Running;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>Finds out which conversion a piece of code is, by running it on sample rotations. No name or spelling counts.</summary>
internal sealed class Recognizer(HandWritten code, Compilation compilation, CancellationToken token)
{
    private readonly Sources sources = new(compilation);
    private readonly Viewpoint viewpoint = new(compilation, code.Owner);

    /// <summary>The first descriptions of its two sides with which the generated conversion gives the same numbers.</summary>
    public (Candidate Source, Candidate Target)? Recognize()
    {
        // A generated conversion would change the axes, or take the position along.
        Meaning? from = Meaning.Of(code.Source.Type, compilation), to = Meaning.Of(code.Target.Type, compilation);
        bool isPlain = from?.Axes?.Axes == to?.Axes?.Axes && (from?.Description?.Pose ?? to?.Description?.Pose) is null;
        if (!isPlain || !code.Operations.All(sources.IsPure))
        {
            return null;
        }

        List<Candidate> targets = [.. CandidatesFor(code.Target.Type, isCreated: true)];
        foreach (Candidate source in targets.Count == 0 ? [] : CandidatesFor(code.Source.Type, isCreated: false))
        {
            token.ThrowIfCancellationRequested();
            if (RunOnSamples(source) is not { } runs)
            {
                continue;
            }

            // Within one kind, the code may as well be meant for numbers that are no rotation.
            IEnumerable<Candidate> ofOtherKinds = targets.Where(each => each.Description.Kind != source.Description.Kind);
            if (ofOtherKinds.FirstOrDefault(each => runs.TrueForAll(run => Holds(run.Result, each, run.Rotation))) is { } target)
            {
                return (source, target);
            }
        }

        return null;
    }

    private static bool Holds(Composite result, Candidate target, double[] rotation)
    {
        if (target.Components.Select(result.Find).ToList() is var found && found.Contains(null))
        {
            return false;
        }

        double[] components = [.. found.OfType<double>()];
        return RotationNumbers.AreClose(RotationNumbers.ToMatrix(target.Representation, components), rotation)
            && RotationNumbers.IsCanonical(target.Representation, components)
            && HoldsNothingElse(result, target, components);
    }

    // A 4×4 matrix also has its corner.
    private static bool HoldsNothingElse(Composite result, Candidate target, double[] components)
    {
        List<object?> others = [.. result.Leaves];
        Array.ForEach(components, component => others.Remove(component));
        bool hasCorner = target.Description.Kind == Kind.Matrix && others.Count(other => other is double) >= Border.Cells.Count;
        if (target.Description.Kind == Kind.Matrix && !others.Remove(1.0) && hasCorner)
        {
            return false;
        }

        IEnumerable<int> lengths = target.Components.SelectMany(path => path.Root.Indices.Select((index, dimension) => (index, dimension)))
            .GroupBy(each => each.dimension, each => each.index).Select(indices => indices.Max() + 1);
        return others.TrueForAll(other => other is null or false or 0.0) && result.Lengths.SequenceEqual(lengths);
    }

    // RotationNumbers knows only intrinsic angles, which extrinsic ones are when read backwards.
    private static Candidate Declared(RotationShape shape)
    {
        Representation it = shape.Representation;
        if (!it.Extrinsic)
        {
            return new Candidate(new Description(it), shape.Components, IsStated: true);
        }

        Representation backwards = it with { Order = new string([.. it.Order.Reverse()]), Extrinsic = false };
        return new Candidate(new Description(backwards), [.. shape.Components.Reverse()], IsStated: true);
    }

    private List<(double[] Rotation, Composite Result)>? RunOnSamples(Candidate source)
    {
        try
        {
            Representation it = source.Representation;
            return [.. RotationNumbers.Samples(it).Select(sample => (RotationNumbers.ToMatrix(it, sample), Run(source, sample)))];
        }
        catch (NotUnderstoodException)
        {
            return null;
        }
    }

    private Composite Run(Candidate source, double[] sample)
    {
        Composite input = Composite.OfComponents(code.Source.Type, source.Components, sample);
        return Interpreter.Run(code, input, sources) as Composite ?? throw new NotUnderstoodException();
    }

    private IEnumerable<Candidate> CandidatesFor(ITypeSymbol type, bool isCreated)
    {
        var candidates = new Candidates(type, viewpoint, isCreated);
        if (type is INamedTypeSymbol named && RotationShapes.Of(named) is { } shape)
        {
            return [Declared(shape)];
        }

        Candidate? stated = Meaning.Of(type, compilation)?.Description is { Representation.Extrinsic: false } own ? candidates.Fit(own) : null;
        return stated is null ? candidates.InEveryOrder() : candidates.InEveryOrder().Prepend(stated with { IsStated = true });
    }
}
