using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

// This part keeps track of what variables hold. Fields and auto-properties of this, and static ones, count as variables.
internal sealed partial class FlowWalker
{
    private static bool IsVariable(IMemberReferenceOperation reference) =>
        reference.Instance is null or IInstanceReferenceOperation && reference.Member.IsPlainStorage();

    private static bool IsElement(IOperation target) =>
        target is IArrayElementReferenceOperation or IPropertyReferenceOperation { Arguments.Length: > 0 };

    private Value ValueOnEntry(ISymbol variable, SyntaxNode syntax) => variable switch
    {
        IParameterSymbol { RefKind: not RefKind.Out } parameter => new Input(syntax, parameter),
        IFieldSymbol or IPropertySymbol => new Member(syntax, variable.IsStatic ? null : self, variable),
        _ => new Opaque(syntax, variable.ValueType()),
    };

    private Value Read(ISymbol variable, SyntaxNode syntax)
    {
        if (log.HasEscaped(variable))
        {
            return new Opaque(syntax, variable.ValueType());
        }

        return variables.TryGetValue(variable, out var held) ? new Alias(syntax, variable, held) : ValueOnEntry(variable, syntax);
    }

    private void Write(ISymbol variable, Value value)
    {
        var isFirst = variable is ILocalSymbol && !firstValues.ContainsKey(variable);
        if (IsCaptured(variable))
        {
            log.RecordEscape(variable);
        }

        if (!isFirst)
        {
            flow.Reassignments.Add((variable, value.Syntax.Span.End));
        }

        var isNamedAfterIt = isFirst || (variable is ILocalSymbol && !variables.ContainsKey(variable));
        var held = isNamedAfterIt ? new Alias(value.Syntax, variable, value, isFirstValue: true) : value;
        firstValues[variable] = OwnVariables()[variable] = held;
        log.Record(graph, block, variable);
        if (isFirst && held is Alias first)
        {
            flow.Locals.Add(first);
        }
    }

    private bool IsCaptured(ISymbol variable) => variable is ILocalSymbol or IParameterSymbol
        && exit.Function.IsNestedFunction()
        && !SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, exit.Function);

    private Value EvaluateAssignment(IAssignmentOperation assignment)
    {
        var value = assignment is ICompoundAssignmentOperation compound
            ? Step(new Binary(compound.Syntax, compound.Type, compound.OperatorKind, Evaluate(compound.Target), Evaluate(compound.Value)))
            : Evaluate(assignment.Value);
        if (assignment is ISimpleAssignmentOperation { IsRef: true })
        {
            Escape(assignment.Value);
        }
        else if (assignment is ISimpleAssignmentOperation && IsElement(assignment.Target))
        {
            var collection = (Evaluate(assignment.Target) as Element)?.Collection.Symbol;
            flow.ElementStores.Add((assignment.Target.Syntax, collection, value, pathCondition));
        }

        Assign(assignment.Target, value, isStore: true);
        return value;
    }

    private Binary EvaluateIncrement(IIncrementOrDecrementOperation step)
    {
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var value = new Binary(step.Syntax, step.Type, kind, Evaluate(step.Target), new Constant(step.Syntax, step.Type, 1));
        Assign(step.Target, value, isStore: true);
        return value;
    }

    /// <param name="target">What is assigned.</param>
    /// <param name="value">Its new value.</param>
    /// <param name="isStore">False when the target is only changed in passing, as an object is by a write to its member.</param>
    private void Assign(IOperation target, Value value, bool isStore)
    {
        switch (target)
        {
            case ILocalReferenceOperation local:
                Write(local.Local, value);
                break;
            case IParameterReferenceOperation { Parameter: var parameter }:
                Write(parameter, value);
                if (isStore && (parameter.RefKind == RefKind.Out || graph.OriginalOperation is IParameterInitializerOperation))
                {
                    flow.Stores.Add(new Store(parameter, null, value, pathCondition));
                }

                break;
            case IDeclarationExpressionOperation declaration:
                Assign(declaration.Expression, value, isStore);
                break;
            case ITupleOperation tuple:
                for (var i = 0; i < tuple.Elements.Length; i++)
                {
                    Assign(tuple.Elements[i], PartOf(value, i, tuple.Elements.Length, tuple.Elements[i].Syntax), isStore);
                }

                break;
            case IFlowCaptureReferenceOperation reference when captures.TryGetValue(reference.Id, out var capture):
                capture.Value = value;
                if (capture.Source is { } source)
                {
                    Assign(source, value, isStore);
                }

                break;
            case IArrayElementReferenceOperation element:
                AssignElement(element.ArrayReference, element.Indices.LastOrDefault() is { } index && IsRunning(index), value);
                break;
            case IPropertyReferenceOperation { Arguments.Length: > 0, Instance: { } collection } indexer:
                AssignElement(collection, IsRunning(indexer.Arguments.Last().Value), value);
                break;
            case IFieldReferenceOperation or IPropertyReferenceOperation:
                AssignMember((IMemberReferenceOperation)target, value, isStore);
                break;
        }
    }

    // A fixed index or a key may single out one of several unlike things. A running index fills the collection with one kind.
    private static bool IsRunning(IOperation index) => !index.ConstantValue.HasValue && index.Type.IsInteger();

    private void AssignElement(IOperation collection, bool isOneOfMany, Value value)
    {
        var isUniform = isOneOfMany && collection.Type.CanHoldAngles() && !collection.Type.IsVector();
        Value changed = isUniform
            ? new Phi(collection.Syntax, collection.Type) { Paths = { new(Peek(collection), pathCondition), new(value, pathCondition) } }
            : new Opaque(collection.Syntax, collection.Type);
        Assign(collection, changed, isStore: false);
    }

    private void AssignMember(IMemberReferenceOperation target, Value value, bool isStore)
    {
        var owner = target.Instance is null ? null : Peek(target.Instance);
        if (isStore || target.Type.IsVector())
        {
            flow.Stores.Add(new Store(target.Member, owner, value, pathCondition));
        }

        if (IsVariable(target))
        {
            Write(target.Member, value);
        }
        else if (target.Instance is IInstanceReferenceOperation)
        {
            ForgetMembers();
        }
        else if (owner is not null && target.Member.IsPlainStorage())
        {
            Assign(target.Instance!, new Updated(target.Syntax, owner, target.Member, value), isStore: false);
        }
        else if (owner is not null && (owner.Type is { IsValueType: true } || owner.Type.IsVector()))
        {
            Assign(target.Instance!, new Opaque(target.Syntax, owner.Type), isStore: false);
        }
    }

    /// <summary>Evaluates an expression that may have been evaluated already, without recording its steps again.</summary>
    private Value Peek(IOperation operation)
    {
        var (steps, closures) = (flow.Steps.Count, lambdas.Count);
        var value = Evaluate(operation);
        if (operation is not IInvocationOperation)
        {
            flow.Steps.RemoveRange(steps, flow.Steps.Count - steps);
        }

        lambdas.RemoveRange(closures, lambdas.Count - closures);
        return value;
    }

    private void Escape(IOperation target)
    {
        switch (target)
        {
            case ILocalReferenceOperation local:
                log.RecordEscape(local.Local);
                break;
            case IParameterReferenceOperation parameter:
                log.RecordEscape(parameter.Parameter);
                break;
            case IFieldReferenceOperation field when IsVariable(field):
                log.RecordEscape(field.Field);
                break;
            case IFieldReferenceOperation { Instance: { } owner }:
                Escape(owner);
                break;
        }
    }

    private void ForgetMembers()
    {
        foreach (var member in variables.Keys.Where(variable => variable is IFieldSymbol or IPropertySymbol).ToList())
        {
            OwnVariables().Remove(member);
        }
    }
}
