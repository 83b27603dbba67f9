using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Works out what a conversion method converts, from its shape and its two sides.</summary>
internal sealed class PlanReader(IMethodSymbol method, MethodDeclarationSyntax declaration, Compilation compilation)
{
    private const string Shapes = "write it as 'T M(S source)', 'T M(S source, T near)', 'bool M(S source, out T result)', "
        + "'void M(S source, T destination)' or 'void M(ReadOnlySpan<S> source, Span<T> destination)'";

    private readonly List<Operand> operands = Operand.Of(method, compilation);

    public MethodPlan? Read(Problems problems)
    {
        if (ReadShape(problems) is not { } shape)
        {
            return null;
        }

        Slot source = Parameter(0, shape);
        Slot target = shape is MethodShape.Result or MethodShape.Near ? Slot.OfResult(method, declaration.ReturnType.GetLocation()) : Parameter(1, shape);
        if (source.ReadMeaning(compilation, problems) is not { } from || target.ReadMeaning(compilation, problems) is not { } to)
        {
            return null;
        }

        bool hasPose = (from.Description?.Pose ?? to.Description?.Pose) is not null;
        from = ImpliedPoses.Complete(source, from, hasPose, compilation);
        to = ImpliedPoses.Complete(target, to, hasPose, compilation);
        if (Mismatch(shape, source, from, target, to) is var (place, remedy))
        {
            MethodReader.Refuse(method, place, remedy, problems);
            return null;
        }

        var sides = new SideReader(method, compilation);
        if (sides.Read(source, from, SideUse.Read, problems) is not { } read
            || sides.Read(target, to, shape == MethodShape.Destination ? SideUse.Overwritten : SideUse.Created, problems) is not { } written)
        {
            return null;
        }

        source.CheckAxes(from, problems);
        target.CheckAxes(to, problems);
        EquatableArray<string> names = method.Parameters.Select(parameter => SymbolFacts.Escaped(parameter.Name)).ToEquatable();
        var plan = new MethodPlan(shape, read, written, names, Vectors: null)
        {
            HasOneType = compilation.ClassifyCommonConversion(source.Type, target.Type).IsIdentity,
        };
        var checks = new SideChecks(method, compilation, new DescribedSlot(source, from), new DescribedSlot(target, to), problems);
        if (from.Description is null)
        {
            return plan with { Vectors = ChangeOfVectors(from.Axes ?? to.Axes!, to.Axes ?? from.Axes!, checks) };
        }

        if (NeedsCodecs(plan) && !Containers.CanHoldTypes(method.ContainingType))
        {
            const string Remedy = "an interface with an 'in' or 'out' type parameter cannot hold the types that it needs, so move it to a class";
            MethodReader.Refuse(method, declaration.Identifier.GetLocation(), Remedy, problems);
            return null;
        }

        checks.CheckRotations(shape == MethodShape.Near ? Parameter(1, shape) : null);
        return plan;
    }

    private static bool NeedsCodecs(MethodPlan plan) =>
        plan.Source.Type != plan.Source.Declared || plan.Target.Type != plan.Target.Declared
        || new FrameChange(plan.Source.Type.Frame, plan.Target.Type.Frame).PositionSuffix != "";

    private static Swizzle ChangeOfVectors(StatedAxes from, StatedAxes to, SideChecks checks)
    {
        Swizzle plain = Axes.Change(from.Axes.World, to.Axes.World);
        Swizzle change = (from.VectorOption ?? to.VectorOption) switch
        {
            null => plain,
            "Size" => plain.Unsigned,
            _ => plain.Angular,
        };
        checks.CheckVectors(plain, change);
        return change;
    }

    private Slot Parameter(int index, MethodShape shape)
    {
        (IParameterSymbol value, IParameterSymbol? position) = operands[index];
        Slot slot = Slot.Of(value, PlaceOf(index)) with { Apart = position is null ? null : Slot.Of(position, SyntaxOf(position).Type!.GetLocation()) };
        return shape == MethodShape.Many ? slot with { Type = Slot.SpanElement(slot.Type)! } : slot;
    }

    private Location PlaceOf(int operand) => SyntaxOf(operands[operand].Value).Type!.GetLocation();

    private ParameterSyntax SyntaxOf(IParameterSymbol parameter) => declaration.ParameterList.Parameters[parameter.Ordinal];

    private MethodShape? ReadShape(Problems problems)
    {
        MethodShape? shape = operands.Count switch
        {
            1 when !method.ReturnsVoid => MethodShape.Result,
            2 => ShapeWith(operands[1].Value),
            _ => null,
        };
        if (ShapeFault(shape) is not var (token, remedy))
        {
            return shape;
        }

        MethodReader.Refuse(method, token.GetLocation(), remedy, problems);
        return null;
    }

    private MethodShape? ShapeWith(IParameterSymbol second)
    {
        if (second.RefKind == RefKind.Out)
        {
            return method.ReturnType.SpecialType switch
            {
                SpecialType.System_Boolean => MethodShape.Try,
                SpecialType.System_Void => MethodShape.Out,
                _ => null,
            };
        }

        if (!method.ReturnsVoid)
        {
            return MethodShape.Near;
        }

        bool areSpans = method.Parameters.All(parameter => Slot.SpanElement(parameter.Type) is not null);
        return areSpans ? MethodShape.Many : MethodShape.Destination;
    }

    private (SyntaxNode Token, string Remedy)? ShapeFault(MethodShape? shape)
    {

        if (declaration.TypeParameterList is { } typeParameters)
        {
            return (typeParameters, "it cannot be generic, so write one method for each pair of types");
        }

        if (method.RefKind != RefKind.None)
        {
            return (declaration.ReturnType, "return the result by value");
        }

        if (shape is null)
        {
            return (ShapeToken(), Shapes);
        }

        if (method.Parameters[0].RefKind == RefKind.Out)
        {
            return (SyntaxOf(method.Parameters[0]), "the first parameter is the source, so remove 'out'");
        }

        IParameterSymbol second = operands[operands.Count - 1].Value;
        SyntaxNode type = SyntaxOf(second).Type!;
        return shape switch
        {
            MethodShape.Near when !SymbolEqualityComparer.Default.Equals(second.Type, method.ReturnType) =>
                (type, $"a second parameter is the value to stay near, so give it the result's type, '{method.ReturnType.ShortName()}'. "
                    + "If it is a position, mark the first [Pose]"),
            MethodShape.Many when second.Type.Name != "Span" => (type, "the destination is written, so make it a Span"),
            MethodShape.Destination when second is { RefKind: not RefKind.Ref, Type: { IsValueType: true, IsRefLikeType: false } } =>
                (type, "a struct is passed as a copy, so return it or make it 'out'"),
            _ => null,
        };
    }

    private SyntaxNode ShapeToken() => operands.Count switch
    {
        0 => declaration.ParameterList,
        > 2 => SyntaxOf(operands[2].Value),
        _ => declaration.ReturnType,
    };

    private (Location Place, string Remedy)? Mismatch(MethodShape shape, Slot source, Meaning from, Slot target, Meaning to)
    {
        (Slot Slot, Meaning Meaning)[] sides = [(source, from), (target, to)];
        bool areVectors = Array.TrueForAll(sides, side => side.Meaning.Description is null && !VectorReader.HasFurtherNumber(side.Slot.Type))
            && (from.Axes ?? to.Axes) is not null;
        if (areVectors)
        {
            return VectorFault(shape, sides);
        }

        if (Array.Find(sides, side => side.Meaning.Description is null).Slot is { } unknown)
        {
            return (unknown.Place, AdviceOn(unknown));
        }

        if (Array.Find(sides, side => side.Meaning.Axes?.VectorOption is not null) is ({ } rotation, { Axes.VectorOption: var option }))
        {
            return (rotation.Place, $"{option} is for vectors, and this is a rotation, so remove it");
        }

        if (to.Description!.Pose is not null && from.Description!.Pose is null)
        {
            return (source.Place, "the result is a pose and no position is ever made up, so mark the source [Pose] if it has one, or take one as the next parameter");
        }

        return shape == MethodShape.Near && to.Description.Kind == Kind.Matrix
            ? (PlaceOf(1), "a rotation has only one matrix, so remove the second parameter")
            : null;
    }

    private string AdviceOn(Slot unknown) => unknown.Type switch
    {
        IArrayTypeSymbol { ElementType: INamedTypeSymbol { SpecialType: SpecialType.None } } =>
            "for many at once, write it as 'void M(ReadOnlySpan<S> source, Span<T> destination)', which takes arrays too",
        { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => "a side cannot be nullable, so remove the '?'",
        _ => $"say what '{unknown.Type.ShortName()}' holds, with an attribute such as "
            + $"{SideAdvice.Attributes(method, unknown)}. Between two vectors, give both [Axes]",
    };

    private (Location Place, string Remedy)? VectorFault(MethodShape shape, (Slot Slot, Meaning Meaning)[] sides)
    {
        if (shape is MethodShape.Near or MethodShape.Try)
        {
            return (PlaceOf(1), "a vector always has exactly one result, so return it and remove the second parameter");
        }

        if (sides.Any(side => side.Meaning.Axes?.IsAngular == true) && sides.Any(side => side.Meaning.Axes?.IsSize == true))
        {
            return (sides[0].Slot.Place, "a vector is not both angular and a size, so remove Angular or Size");
        }

        return Array.Find(sides, side => side.Meaning.Axes?.Axes is { } axes && axes.World != axes.Body).Slot is { } ambiguous
            ? (ambiguous.Place, "a vector lies in one set of axes, so state the world's or the body's alone")
            : null;
    }
}
