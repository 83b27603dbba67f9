using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing.Running;

internal sealed partial class Interpreter
{
    /// <summary>The value that an object initializer fills.</summary>
    private Composite? created;

    // Roslyn 4.3 has no name for it.
    public static bool IsCollectionExpression(IOperation operation) => operation.Kind.ToString() == "CollectionExpression";

    private static object? Narrowed(object? value, ITypeSymbol? type) =>
        value is double number && type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64
            ? Math.Truncate(number)
            : value;

    private object? Evaluate(IOperation value) => value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } =>
            constant is null or bool or string or char ? constant : Convert.ToDouble(constant, CultureInfo.InvariantCulture),
        ILocalReferenceOperation local => Variable(local.Local),
        IParameterReferenceOperation parameter => Variable(parameter.Parameter),
        IInstanceReferenceOperation { ReferenceKind: var kind } =>
            (kind == InstanceReferenceKind.ImplicitReceiver ? created : self) ?? throw new NotUnderstoodException(),
        IMemberReferenceOperation or IArrayElementReferenceOperation => Read(value),
        IConversionOperation { OperatorMethod: null } conversion => Narrowed(Evaluate(conversion.Operand), conversion.Type),
        IConditionalOperation { WhenFalse: { } otherwise } choice => Evaluate(Holds(choice.Condition) ? choice.WhenTrue : otherwise),
        IIsPatternOperation { Pattern: IConstantPatternOperation pattern } test => Equals(Evaluate(test.Value), Evaluate(pattern.Value)),
        IUnaryOperation unary => Unary(unary),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => Holds(both.LeftOperand) && Holds(both.RightOperand),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => Holds(either.LeftOperand) || Holds(either.RightOperand),
        IBinaryOperation binary =>
            Narrowed(Binary(binary.OperatorKind, binary.OperatorMethod, binary.LeftOperand, binary.RightOperand), binary.Type),
        ICompoundAssignmentOperation update =>
            Store(update.Target, Binary(update.OperatorKind, update.OperatorMethod, update.Target, update.Value)),
        ISimpleAssignmentOperation { IsRef: false } or IDeconstructionAssignmentOperation =>
            Store(((IAssignmentOperation)value).Target, Evaluate(((IAssignmentOperation)value).Value)),
        IIncrementOrDecrementOperation { Parent: IExpressionStatementOperation } step =>
            Store(step.Target, LibraryMaths.Number(Evaluate(step.Target)) + (step.Kind == OperationKind.Increment ? 1 : -1)),
        IInvocationOperation call => Call(call.TargetMethod, call.Instance is null ? null : Evaluate(call.Instance), Arguments(call.Arguments)),
        _ => Create(value),
    };

    private object? Create(IOperation value) => value switch
    {
        IDefaultValueOperation => Composite.DefaultOf(value.Type),
        IObjectCreationOperation creation => NewObject(creation),
        ITupleOperation tuple => Filled(tuple.Type!, [.. tuple.Elements.Select(Evaluate)], ItemKey),
        IArrayCreationOperation array => NewArray(array),
        _ when IsCollectionExpression(value) => Filled(value.Type!, [.. value.ChildOperations.Select(Evaluate)], index => Composite.KeyOf([index])),
        _ => throw new NotUnderstoodException(),
    };

    private object? Variable(ISymbol variable) =>
        variables.TryGetValue(variable, out object? value) ? value : throw new NotUnderstoodException();

    private object? Store(IOperation target, object? value)
    {
        Assign(target, Narrowed(value, target.Type));
        return value;
    }

    private object? Read(IOperation reference)
    {
        if (reference is IMemberReferenceOperation { Instance: null } shared)
        {
            return Call(shared.Member, null, []);
        }

        (Composite owner, string key) = PartOf(reference);
        bool isComputed = !owner.Has(key) && reference is IPropertyReferenceOperation { Property: { IsIndexer: false } property }
            && !property.IsStored();
        return isComputed ? Call(((IMemberReferenceOperation)reference).Member, owner, []) : owner.Read(key, reference.Type);
    }

    private object? Unary(IUnaryOperation unary) => (unary.OperatorKind, Evaluate(unary.Operand)) switch
    {
        (_, var operand) when sources.BodyOf(unary.OperatorMethod) is not null => Call(unary.OperatorMethod!, null, [operand]),
        (UnaryOperatorKind.Not, bool holds) => !holds,
        (UnaryOperatorKind.Plus, var operand) => operand,
        (UnaryOperatorKind.Minus, var operand) => LibraryMaths.Apply(BinaryOperatorKind.Multiply, operand, -1.0),
        _ => throw new NotUnderstoodException(),
    };

    private object? Binary(BinaryOperatorKind kind, IMethodSymbol? method, IOperation left, IOperation right) => sources.BodyOf(method) is null
        ? LibraryMaths.Apply(kind, Evaluate(left), Evaluate(right))
        : Call(method!, null, [Evaluate(left), Evaluate(right)]);

    private object?[] Arguments(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(each => each.Parameter!.Ordinal).Select(each => Evaluate(each.Value))];

    // As in generated code, a constructor's parameter sets the member of its name.
    private Composite NewObject(IObjectCreationOperation creation)
    {
        var whole = new Composite(creation.Type!);
        foreach (IArgumentOperation argument in creation.Arguments)
        {
            bool setsMember = MemberMatcher.Named(creation.Type, argument.Parameter!.Name).Any();
            whole.Write(setsMember ? Composite.KeyOf(argument.Parameter) : throw new NotUnderstoodException(), Evaluate(argument.Value));
        }

        Composite? outer = created;
        created = whole;
        foreach (IOperation initializer in creation.Initializer?.Initializers ?? Enumerable.Empty<IOperation>())
        {
            Evaluate(initializer);
        }

        created = outer;
        return whole;
    }

    private Composite NewArray(IArrayCreationOperation array)
    {
        int[] lengths = [.. array.DimensionSizes.Select(size => (int)LibraryMaths.Number(Evaluate(size)))];
        object?[] elements = [.. (array.Initializer?.ElementValues ?? Enumerable.Empty<IOperation>())
            .SelectMany(row => row is IArrayInitializerOperation inner ? inner.ElementValues.AsEnumerable() : [row])
            .Select(Evaluate)];
        Composite whole =
            Filled(array.Type!, elements, index => Composite.KeyOf(lengths.Length == 2 ? [index / lengths[1], index % lengths[1]] : [index]));
        whole.Lengths = lengths;
        return whole;
    }

    private static Composite Filled(ITypeSymbol type, object?[] elements, Func<int, string> keyOf)
    {
        var whole = new Composite(type) { Lengths = type.IsTupleType ? [] : [elements.Length] };
        for (int index = 0; index < elements.Length; index++)
        {
            whole.Write(keyOf(index), elements[index]);
        }

        return whole;
    }
}
