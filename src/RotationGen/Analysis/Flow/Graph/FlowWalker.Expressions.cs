using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

// This part turns expressions into values.
internal sealed partial class FlowWalker
{
    // Collection expressions are newer than the compiler that this is built against.
    private static readonly OperationKind? CollectionExpression =
        Enum.TryParse<OperationKind>("CollectionExpression", out var kind) ? kind : null;

    private readonly Dictionary<CaptureId, Capture> captures = [];

    // Floating-point arithmetic on constants is kept apart, since 90 * Deg2Rad says more than 1.57.
    private static Value? AsConstant(IOperation operation)
    {
        if (operation.NumericConstant() is not { } number)
        {
            return null;
        }

        var constant = new Constant(operation.Syntax, operation.Type, number);
        return operation switch
        {
            IConversionOperation or IFlowCaptureReferenceOperation => null,
            IBinaryOperation or IUnaryOperation when operation.Type.IsReal() => null,
            IFieldReferenceOperation named => new Alias(operation.Syntax, named.Field, constant, isFirstValue: true),
            ILocalReferenceOperation named => new Alias(operation.Syntax, named.Local, constant, isFirstValue: true),
            _ => constant,
        };
    }

    private Value Evaluate(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (syntax, type) = (operation.Syntax, operation.Type);
        return AsConstant(operation) ?? operation switch
        {
            ILocalReferenceOperation local => Read(local.Local, syntax),
            IParameterReferenceOperation parameter => Read(parameter.Parameter, syntax),
            IInstanceReferenceOperation => new Alias(syntax, null, self),
            IPropertyReferenceOperation { Arguments.Length: > 0, Instance: { } collection } indexer =>
                new Element(syntax, type, Evaluate(collection), EvaluateAll(indexer.Arguments.Select(index => index.Value))),
            IArrayElementReferenceOperation item => new Element(syntax, type, Evaluate(item.ArrayReference), EvaluateAll(item.Indices)),
            IFieldReferenceOperation or IPropertyReferenceOperation => ReadMember((IMemberReferenceOperation)operation),
            IConversionOperation conversion => EvaluateConversion(conversion),
            IInterpolationOperation hole => Print(Evaluate(hole.Expression)),
            IBinaryOperation binary => EvaluateBinary(binary),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Not } unary =>
                new Negation(syntax, Evaluate(unary.Operand)),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Plus } unary => Evaluate(unary.Operand),
            IInvocationOperation call => EvaluateCall(call, call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation { Constructor: { } method } creation => EvaluateCall(creation, method, null, creation.Arguments),
            IDefaultValueOperation { Type.IsValueType: true } => new Constant(syntax, type, 0),
            ITupleOperation tuple => new Group(syntax, type, EvaluateAll(tuple.Elements)),
            IArrayCreationOperation { Initializer: { } items } => new Group(syntax, type, EvaluateAll(items.ElementValues)),
            IIsPatternOperation test => Match(Evaluate(test.Value), test.Pattern, type),
            IAwaitOperation wait => new Element(syntax, type, Evaluate(wait.Operation), []),
            IDelegateCreationOperation creation => EvaluateDelegate(creation),
            IFlowCaptureOperation capture => EvaluateCapture(capture),
            IFlowCaptureReferenceOperation reference when captures.TryGetValue(reference.Id, out var capture) =>
                new Alias(syntax.Parent as WithExpressionSyntax ?? syntax, null, capture.Value),
            IAssignmentOperation assignment => EvaluateAssignment(assignment),
            IIncrementOrDecrementOperation step => EvaluateIncrement(step),
            _ => EvaluateOther(operation),
        };
    }

    private Value[] EvaluateAll(IEnumerable<IOperation> operations) => [.. operations.Select(Evaluate)];

    private Value EvaluateBinary(IBinaryOperation binary)
    {
        var joinsText = binary.Type?.SpecialType == SpecialType.System_String;
        return Step(new Binary(binary.Syntax, binary.Type, binary.OperatorKind, Operand(binary.LeftOperand), Operand(binary.RightOperand)));

        Value Operand(IOperation operand) => joinsText ? Print(Evaluate(operand)) : Evaluate(operand);
    }

    private Value EvaluateOther(IOperation operation)
    {
        if (operation is IFlowAnonymousFunctionOperation lambda)
        {
            lambdas.Add(lambda);
        }
        else if (operation is IAddressOfOperation address)
        {
            Escape(address.Reference);
        }

        var children = new List<Value>();
        foreach (var child in operation.ChildOperations)
        {
            children.Add(Evaluate(child));

            // A call that does not bind, as while it is being typed, may do anything to its arguments.
            if (operation is IInvalidOperation or IDynamicInvocationOperation)
            {
                Assign(child, new Opaque(child.Syntax, child.Type), isStore: false);
            }
        }

        return operation.Kind == CollectionExpression
            ? new Group(operation.Syntax, operation.Type, [.. children])
            : new Opaque(operation.Syntax, operation.Type);
    }

    private Value EvaluateDelegate(IDelegateCreationOperation creation)
    {
        var unknown = EvaluateOther(creation);
        return creation.Target switch
        {
            IFlowAnonymousFunctionOperation lambda => new Function(creation.Syntax, creation.Type, lambda.Symbol),
            IMethodReferenceOperation { Instance: null, Method: var method } => new Function(creation.Syntax, creation.Type, method),
            _ => unknown,
        };
    }

    private Value Step(Value value)
    {
        flow.Steps.Add(new Guarded(value, pathCondition));
        if (disjunctions is not null)
        {
            flow.Disjunctions[value] = disjunctions;
        }

        return value;
    }

    private Value Print(Value part)
    {
        if (part.Type.IsNumber())
        {
            flow.Printed.Add(part);
        }

        return part;
    }

    private Value EvaluateConversion(IConversionOperation conversion)
    {
        var operand = Evaluate(conversion.Operand);
        return conversion.OperatorMethod is { Parameters.Length: 1 } method && !(conversion.Type.IsVector() && operand.Type.IsVector())
            ? Step(new Call(conversion.Syntax, conversion.Type, method, null, [operand]))
            : operand;
    }

    private Value ReadMember(IMemberReferenceOperation reference)
    {
        if (IsVariable(reference))
        {
            return Read(reference.Member, reference.Syntax);
        }

        var instance = reference.Instance is null ? null : Evaluate(reference.Instance);
        return reference.Member.Name switch
        {
            // The item of a foreach.
            "Current" when instance is Alias { Held: Call { Method.Name: "GetEnumerator", Instance: { } collection } } =>
                new Element(reference.Syntax, (collection.Type as IArrayTypeSymbol)?.ElementType ?? reference.Type, collection, []),
            "Value" when instance?.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T =>
                new Alias(reference.Syntax, null, instance),
            _ => new Member(reference.Syntax, instance, reference.Member),
        };
    }

    private Value EvaluateCapture(IFlowCaptureOperation operation)
    {
        var value = Evaluate(operation.Value);
        if (captures.TryGetValue(operation.Id, out var capture))
        {
            capture.Add(new Guarded(value, pathCondition));
        }
        else
        {
            captures[operation.Id] = new Capture(operation.Value, new Guarded(value, pathCondition));
        }

        return value;
    }

    /// <summary>A temporary of the control-flow graph, such as the result of ?: or an object under initialization.</summary>
    private sealed class Capture(IOperation source, Guarded first)
    {
        private Phi? phi;

        /// <summary>What was captured, which may be the target of an assignment. Null when the paths differ.</summary>
        public IOperation? Source { get; private set; } = source.Syntax.Parent is WithExpressionSyntax ? null : source;

        public Value Value { get; set; } = first.Value;

        public void Add(Guarded path)
        {
            phi ??= new Phi(first.Value.Syntax, Symbols.WithoutNullable(first.Value.Type)) { Paths = { first } };
            phi.Paths.Add(path);
            Value = phi;
            Source = null;
        }
    }
}
