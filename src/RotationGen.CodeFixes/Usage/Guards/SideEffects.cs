using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using RotationGen.Analysis.Common;

namespace RotationGen.CodeFixes.Usage.Guards;

/// <summary>
/// The side effects of some code in the order that they happen, and the reads that they may change. An assignment that is a whole
/// statement is not among them, since adding or removing one is what some fixes are for.
/// </summary>
internal sealed class SideEffects
{
    private readonly Purity purity;
    private readonly List<(string Name, TextSpan Span)> effects = [];
    private readonly HashSet<string> changedInPassing = [];

    // What is read, and after how many effects.
    private readonly List<(string Owner, bool IsLocal, int Time)> reads = [];

    public SideEffects(EditedCode code)
    {
        purity = new Purity(code.Model, code.Cancellation);
        foreach (var body in code.Bodies())
        {
            Visit(body);
        }

        reads.RemoveAll(read => read.IsLocal && !changedInPassing.Contains(read.Owner));
    }

    public int CountIn(TextSpan span) => effects.Count(effect => span.Contains(effect.Span));

    /// <summary>Whether the other code has the same effects in the same order, and moves no read across one.</summary>
    public bool AreKeptBy(SideEffects after)
    {
        if (!effects.Select(effect => effect.Name).SequenceEqual(after.effects.Select(effect => effect.Name)))
        {
            return false;
        }

        return after.reads.GroupBy(read => read.Owner).All(IsReadAtTheSameTimes);

        // A fix may read something more or less often, but only at a time when the code read it already.
        bool IsReadAtTheSameTimes(IGrouping<string, (string Owner, bool IsLocal, int Time)> group)
        {
            var timesBefore = reads.Where(read => read.Owner == group.Key).Select(read => read.Time).ToList();
            var times = group.Select(read => read.Time).ToList();
            if (times.Count == timesBefore.Count)
            {
                return times.SequenceEqual(timesBefore);
            }

            return timesBefore.Count == 0 || times.TrueForAll(timesBefore.Contains);
        }
    }

    private static bool IsOverwritten(IOperation reference) =>
        reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference;

    private static bool IsWholeStatement(IOperation assignment) =>
        assignment.Parent is IExpressionStatementOperation or IObjectOrCollectionInitializerOperation;

    private static string? LocalBehind(IOperation? operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local.Name,
        IParameterReferenceOperation parameter => parameter.Parameter.Name,
        IMemberReferenceOperation member => LocalBehind(member.Instance),
        _ => null,
    };

    // A call may change a member of any object, an array's element or a static member. A struct's members go with what holds it.
    private static string? SharedStateIn(IOperation operation)
    {
        if (operation is IArrayElementReferenceOperation element)
        {
            return $"{element.ArrayReference.Syntax}[]";
        }

        if (operation is not IMemberReferenceOperation { Member: var member } read || member is IFieldSymbol { IsConst: true })
        {
            return null;
        }

        var isPartOfValue = read.Instance is { Type.IsValueType: true } and not IInstanceReferenceOperation;
        var isNamedConstant = member.IsStatic && member.IsFixed() && Purity.IsMaths(member.ContainingType);
        return isPartOfValue || isNamedConstant ? null : member.ToDisplayString();
    }

    // Operands come before what is done with them, and arguments in the order that they are written.
    private void Visit(IOperation operation)
    {
        foreach (var operand in operation.ChildOperations)
        {
            Visit(operand);
        }

        if (IsOverwritten(operation))
        {
            return;
        }

        if (EffectOf(operation) is { } effect)
        {
            effects.Add((effect, operation.Syntax.Span));
        }
        else if (SharedStateIn(operation) is { } owner)
        {
            reads.Add((owner, false, effects.Count));
        }
        else if (operation is ILocalReferenceOperation or IParameterReferenceOperation)
        {
            reads.Add((LocalBehind(operation)!, true, effects.Count));
        }
    }

    private string? EffectOf(IOperation operation)
    {
        if (Purity.TargetOf(operation) is { } target && !IsWholeStatement(operation))
        {
            changedInPassing.Add(LocalBehind(target) ?? "");
            return $"write {target.Syntax}";
        }

        if (!purity.HasEffect(operation))
        {
            return null;
        }

        foreach (var argument in operation.ChildOperations.OfType<IArgumentOperation>().Where(Purity.IsByReference))
        {
            changedInPassing.Add(LocalBehind(argument.Value) ?? "");
        }

        // A real number in place of a whole one may choose another overload.
        return Purity.CalledBy(operation) is { } method ? $"{method.ContainingType}.{method.Name}" : $"{operation.Kind}";
    }
}
