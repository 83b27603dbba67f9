using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Directions;

/// <summary>The text of each is the unit of the Euler angles.</summary>
internal static class DirectionFixKinds
{
    /// <summary>The target is the direction, or the call that takes its components, with the direction as a node.</summary>
    public const string LookRotation = "LookRotation";

    /// <summary>The same, but it is up that is turned to the direction.</summary>
    public const string TurnUp = "TurnUp";

    /// <summary>The target is the Euler angles.</summary>
    public const string Forward = "ForwardOfEulerAngles";
}

/// <summary>Describes the fixes for a direction that is taken for Euler angles, and the reverse.</summary>
internal sealed class DirectionFixes(Resolver resolver, Reporter reporter)
{
    private static readonly HashSet<string> Upward = Words.Set("normal up");

    // These take a point, or a direction in the object's own frame.
    private static readonly HashSet<string> NoWorldDirection = Words.Set("translate relative local at");

    private readonly VectorMeanings vectors = VectorMeanings.Of(resolver.Project);

    public FixDescriptor[]? ForDirection(Arrival<VectorNeed> arrival)
    {
        var (source, used, need, handover) = arrival;
        var direction = handover is null ? VectorInOrder(((Call)used).Arguments) : used;
        if (direction is null || !IsWhollyDirection(direction, []) || (handover is not null && !TakesOnlyAngles(handover)))
        {
            return null;
        }

        var look = new FixDescriptor(DirectionFixKinds.LookRotation, "Look along the direction", used.Syntax)
        {
            Text = $"{need.Unit}",
            Nodes = handover is null ? [direction.Syntax] : [],
        };

        // An object may be meant to face along a surface's normal, or to stand on the surface.
        return Words.HasAny(Resolver.NameOf(source), Upward)
            ? FixDescriptor.Choice(look, look with { Kind = DirectionFixKinds.TurnUp, Title = "Turn up to the direction" })
            : [look];
    }

    public FixDescriptor[]? ForEulerAngles(Arrival<VectorNeed> arrival)
    {
        var (source, used, need, handover) = arrival;
        var takesOnlyDirections = handover is null || VectorMeanings.TakesDirection(handover);
        var takesWorldDirection = need.Subject == "Basis.LookingAt" || !Words.HasAny(need.Subject.Split('.').Last(), NoWorldDirection);

        // GetEuler(order) gives angles that only the same order turns back.
        var hasOwnOrder = source.Syntax is InvocationExpressionSyntax { ArgumentList.Arguments.Count: > 0 };
        if (!takesOnlyDirections || !takesWorldDirection || hasOwnOrder)
        {
            return null;
        }

        // A variable that holds the angles may be read as angles elsewhere, so it is its use that changes.
        var target = LastReadOf(source, used) ?? source;
        var unit = vectors.UnitOfEulerAngles(source);
        return [new(DirectionFixKinds.Forward, "Use the forward direction", target.Syntax) { Text = $"{unit}" }];
    }

    private Value? LastReadOf(Value source, Value used)
    {
        var (pending, seen) = (new Queue<Value>([used]), new HashSet<Value>());
        while (pending.Count > 0 && pending.Peek() != source)
        {
            var value = pending.Dequeue();
            if (value.Syntax is IdentifierNameSyntax && reporter.Covers(value) && resolver.StripAliases(value) == source)
            {
                return value;
            }

            value.Operands.Where(seen.Add).ToList().ForEach(pending.Enqueue);
        }

        return null;
    }

    // A member or parameter of the project's may also be read as the direction that it is given.
    private bool TakesOnlyAngles(Handover handover) => vectors.UnitOfEulerAngles(handover.Slot) is not null;

    // Euler(d.y, d.x, d.z) is an attempt at something else.
    private Value? VectorInOrder(Value[] parts) =>
        parts.Select(part => VectorTypes.ComponentIndex(resolver.StripAliases(part).Symbol?.Name ?? "")).SequenceEqual([0, 1, 2])
            && Array.TrueForAll(parts, part => part.Syntax is MemberAccessExpressionSyntax)
                ? EulerSinks.VectorSpreadOver(parts, resolver)
                : null;

    // Not a blend or a choice that has angles in it too, and not a 2D direction, since a sprite that looks along it is seen edge on.
    private bool IsWhollyDirection(Value value, HashSet<Value> seen)
    {
        value = resolver.StripAliases(value);
        if (value is Phi or Negation)
        {
            return !seen.Add(value) || value.Operands.All(operand => IsWhollyDirection(operand, seen));
        }

        var direction = Resolver.IsCreation(value) ? VectorInOrder(((Call)value).Arguments) : value;
        return direction is not null && VectorMeanings.IsSpatial(direction.Type)
            && DirectionSources.Describe(resolver.StripAliases(direction), resolver) is not null;
    }
}
