using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>The text of each is the unit of each node, with commas between, and empty where nothing shows it.</summary>
internal static class FactoryFixKinds
{
    /// <summary>The target is the creation or the assignment. The nodes are X, Y, Z and W, or the one value that is assigned.</summary>
    public const string FromEuler = "QuaternionFromEuler";

    /// <summary>The same, for a step that goes on the left of the product.</summary>
    public const string StepOnTheLeft = "EulerStepOnTheLeft";

    /// <summary>The target is the creation. The nodes are the axis, or its three components, and then the angle.</summary>
    public const string FromAxisAngle = "QuaternionFromAxisAngle";
}

/// <summary>Describes the fixes for angles that are used as a quaternion's components.</summary>
internal sealed class FactoryFixes(List<Arrival<ComponentNeed>> arrivals, AngleSources angles, BodyFlow flow, Resolver resolver)
{
    private const string EulerTitle = "Build the rotation from Euler angles";

    // Where y is up, as in every library that has a factory.
    private static readonly string[] AnglesByAxis = ["pitch", "yaw", "roll"];

    /// <param name="handover">The argument or the assignment that is reported.</param>
    /// <param name="index">The component that it gives.</param>
    public FixDescriptor[]? For(Handover handover, int index)
    {
        if (handover.Call is not { } call)
        {
            return ForAssignment(handover);
        }

        var parts = QuaternionComponents.GivenTo(call) ?? call.Arguments;
        var units = Array.ConvertAll(parts, UnitsIn);
        var (vector, w) = (parts.Take(parts.Length - 1).ToArray(), parts.Last());
        if (Array.Exists(units, found => found.Count > 1) || (HoldsAngle(w) && Array.Exists(vector, HoldsAngle)))
        {
            return null;
        }

        var fix = new FixDescriptor(FactoryFixKinds.FromEuler, EulerTitle, call.Syntax) { Nodes = [.. parts.Select(part => part.Syntax)] };

        // An angle that shows no unit has that of its neighbours, if they agree.
        var shown = units.SelectMany(found => found).Distinct().ToList();
        var texts = units.Select(found => string.Concat(shown.Count == 1 ? shown : found)).ToList();
        fix = fix with { Text = string.Join(",", texts) };
        if (index != QuaternionTypes.W)
        {
            var isInDoubt = shown.Count > 1 && vector.Where((part, i) => texts[i].Length == 0 && resolver.NumberOf(part) != 0).Any();
            return isInDoubt ? null : ByPositionOrName(fix, parts, texts);
        }

        var isAxis = !Array.TrueForAll(vector, part => resolver.NumberOf(part) == 0) && !Array.Exists(vector, IsComponent);
        return isAxis ? [fix with { Kind = FactoryFixKinds.FromAxisAngle, Title = "Build the rotation from an axis and an angle" }] : null;
    }

    // In (yaw, pitch, roll, 1) the yaw stands where X does. Either the names or the positions may be what is meant.
    private static FixDescriptor[] ByPositionOrName(FixDescriptor byPosition, Value[] parts, List<string> units)
    {
        var named = Array.ConvertAll(AnglesByAxis, word => Array.FindIndex(parts, part => Words.Of(Resolver.NameOf(part)).Contains(word)));
        var isAnyElsewhere = named.Where((position, axis) => position >= 0 && position != axis).Any();
        if (parts.Length != 4 || !isAnyElsewhere)
        {
            return [byPosition];
        }

        var unnamed = new Queue<int>(Enumerable.Range(0, 3).Except(named));
        int[] order = [.. named.Select(position => position < 0 ? unnamed.Dequeue() : position), QuaternionTypes.W];
        var byName = byPosition with
        {
            Title = "Build the rotation from yaw, pitch and roll as named",
            Text = string.Join(",", order.Select(position => units[position])),
            Nodes = [.. order.Select(position => parts[position].Syntax)],
        };
        return FixDescriptor.Choice(byName, byPosition with { Title = "Build the rotation from angles about X, Y and Z" });
    }

    private FixDescriptor[]? ForAssignment(Handover handover)
    {
        var assignment = handover.Value.Syntax.FirstAncestorOrSelf<AssignmentExpressionSyntax>();
        var units = UnitsIn(handover.Value);
        if (assignment is null || units.Count > 1 || SetsOtherComponents(assignment, handover.Slot))
        {
            return null;
        }

        var fix = new FixDescriptor(FactoryFixKinds.FromEuler, EulerTitle, assignment)
        {
            Text = string.Concat(units),
            Nodes = [assignment.Right],
        };
        return assignment.Kind() switch
        {
            SyntaxKind.SimpleAssignmentExpression => [fix],

            // One order turns about the object's own axis, and the other about the world's.
            SyntaxKind.AddAssignmentExpression or SyntaxKind.SubtractAssignmentExpression => FixDescriptor.Choice(
                fix with { Title = "Multiply by the turn on the right" },
                fix with { Kind = FactoryFixKinds.StepOnTheLeft, Title = "Multiply by the turn on the left" }),
            _ => null,
        };
    }

    // After q.y = 90, a q.w = 1 would spoil the rotation again.
    private bool SetsOtherComponents(AssignmentExpressionSyntax assignment, ISymbol component) => flow.Stores
        .Where(store => store.Target.Name != component.Name && QuaternionTypes.ComponentOf(store.Target) is not null)
        .Select(store => store.Value.Syntax.FirstAncestorOrSelf<AssignmentExpressionSyntax>()?.Left as MemberAccessExpressionSyntax)
        .Any(other => SyntaxFactory.AreEquivalent(other?.Expression, (assignment.Left as MemberAccessExpressionSyntax)?.Expression));

    private bool HoldsAngle(Value part) => arrivals.Exists(arrival => arrival.Used == part);

    private bool IsComponent(Value part) => QuaternionComponents.ReadBy(resolver.StripAliases(part), resolver) is not null;

    private List<AngleUnit> UnitsIn(Value part) => arrivals.Where(arrival => arrival.Used == part)
        .Select(arrival => angles.Of(arrival.Source)!.Unit).OfType<AngleUnit>().Distinct().ToList();
}
