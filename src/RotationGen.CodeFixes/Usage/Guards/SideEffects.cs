using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.CodeFixes.Usage.Guards;

/// <summary>
/// The side effects of some code in the order that they happen, and the reads that they may change. An assignment that is a whole
/// statement is not among them, since adding or removing one is what some fixes are for.
/// </summary>
internal sealed class SideEffects
{
    private readonly Purity purity;
    private readonly List<string> effects = [];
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

    /// <summary>Whether the other code has the same effects in the same order, and moves no read across one.</summary>
    public bool AreKeptBy(SideEffects after)
    {
        if (!effects.SequenceEqual(after.effects))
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

    // A call may change any object, and any static member that is not a library's constant.
    private static string? SharedStateIn(IOperation operation) => operation switch
    {
        IFieldReferenceOperation { Field: { IsConst: true } or { IsReadOnly: true } } => null,
        IMemberReferenceOperation { Instance: IInstanceReferenceOperation } => "this",
        IMemberReferenceOperation { Instance: { Type.IsReferenceType: true } owner } => $"object {owner.Syntax}",
        IMemberReferenceOperation { Instance: null, Member: var member } when !IsNamedConstant(member) => $"static {member}",
        IArrayElementReferenceOperation element => $"object {element.ArrayReference.Syntax}",
        _ => null,
    };

    // Vector3.up
    private static bool IsNamedConstant(ISymbol member) =>
        member is IPropertySymbol { SetMethod: null } && Purity.IsMaths(member.ContainingType);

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
            effects.Add(effect);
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
