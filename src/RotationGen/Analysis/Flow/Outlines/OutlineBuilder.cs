using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>Makes a <see cref="BodyOutline"/>. It sees every operation of the project, so it does little for each.</summary>
internal sealed class OutlineBuilder
{
    /// <summary>AggressiveOptimization, which .NET Standard has no name for. A short build is over before the JIT gets to it.</summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;

    // Growing its collections anew for each body would be half of all that an outline allocates. It holds nothing while it waits.
    [ThreadStatic]
    private static OutlineBuilder? spare;

    private readonly HashSet<UsedMember> members = [];
    private readonly HashSet<UsedMember> targets = [];
    private readonly HashSet<ISymbol> variables = new(SymbolEqualityComparer.Default);
    private readonly List<double> numbers = [];
    private readonly List<string> texts = [];
    private List<IOperation> level = [];
    private List<IOperation> next = [];
    private Bodies? bodies;
    private BodyTraits traits;
    private int branches;

    public static BodyOutline Build(IOperation body, ISymbol owner, Bodies bodies)
    {
        var builder = spare ?? new OutlineBuilder();
        (spare, builder.bodies) = (null, bodies);
        var outline = builder.Read(body, owner);
        builder.Clear();
        spare = builder;
        return outline;
    }

    private static bool MayHoldNumbers(ISymbol variable)
    {
        var type = variable.ValueType();
        return type is { IsValueType: true, SpecialType: not SpecialType.System_Boolean } || type.CanHoldAngles()
            || variable is IMethodSymbol { MethodKind: MethodKind.LocalFunction };
    }

    private static bool IsRealLike(ITypeSymbol? type) => type.IsNumber() && !type.IsInteger();

    // The flow takes a change to a part, as in axis.X = 1 or axis.Normalize(), for a write to the whole.
    private static bool MayBeWritten(IOperation reference) => reference.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == reference,
        IArgumentOperation { Parameter: { } parameter } => parameter.RefKind != RefKind.None || parameter.Type.IsReferenceType,
        IMemberReferenceOperation or IArrayElementReferenceOperation => MayBeWritten(reference.Parent),
        IInvocationOperation call => CallEffects.ChangesReceiver(call.TargetMethod),
        ITupleOperation or IIncrementOrDecrementOperation or IMemberInitializerOperation => true,
        IInvalidOperation or IDynamicInvocationOperation => true,
        _ => false,
    };

    private static double ConstantPartOf(IOperation factor, int levels) => factor switch
    {
        _ when factor.NumericConstant() is { } number => number,
        _ when levels == 0 => 1,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product =>
            ConstantPartOf(product.LeftOperand, levels - 1) * ConstantPartOf(product.RightOperand, levels - 1),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient =>
            ConstantPartOf(quotient.LeftOperand, levels - 1) / (quotient.RightOperand.NumericConstant() ?? 1),
        IConversionOperation conversion => ConstantPartOf(conversion.Operand, levels - 1),
        IUnaryOperation unary => ConstantPartOf(unary.Operand, levels - 1),
        _ => 1,
    };

    // An enum's value, an index, the size of an array, a mask or a shift.
    private static bool IsNoQuantity(IOperation constant) => constant.Type?.TypeKind == TypeKind.Enum || constant.Parent switch
    {
        IArrayElementReferenceOperation or IArrayCreationOperation => true,
        IBinaryOperation binary => binary.OperatorKind is >= BinaryOperatorKind.LeftShift and <= BinaryOperatorKind.ExclusiveOr,
        _ => false,
    };

    private static bool IsRead(IOperation operand) => operand is not IBinaryOperation && !operand.ConstantValue.HasValue;

    [MethodImpl(OptimizeAtOnce)]
    private BodyOutline Read(IOperation body, ISymbol owner)
    {
        var (count, nesting) = (0, 0);
        for (level.Add(body); level.Count > 0; nesting++)
        {
            foreach (var operation in level)
            {
                if (!Visit(operation))
                {
                    continue;
                }

                foreach (var child in operation.ChildOperations)
                {
                    next.Add(child);
                }
            }

            count += level.Count;
            (level, next) = (next, level);
            next.Clear();
        }

        UsedMember[] all = [.. members];
        var numeric = Array.FindAll(all, member => member.DealsWithNumbers);
        variables.RemoveWhere(static variable => !MayHoldNumbers(variable));
        return new BodyOutline(body.Syntax, owner)
        {
            AllMembers = all,
            AllTargets = [.. targets],
            Members = numeric,
            Targets = Array.FindAll(numeric, targets.Contains),
            Variables = [.. variables],
            Numbers = [.. numbers],
            TextsAfterNumbers = [.. texts],
            Traits = traits,
            IsTooLarge = count > Limits.Operations || nesting > Limits.Nesting || branches > Limits.Branches,
        };
    }

    private void Clear()
    {
        members.Clear();
        targets.Clear();
        variables.Clear();
        numbers.Clear();
        texts.Clear();
        (bodies, traits, branches) = (null, BodyTraits.None, 0);
    }

    private UsedMember Share(ISymbol member) => bodies!.Share(member);

    /// <returns>Whether the operation can have others inside.</returns>
    [MethodImpl(OptimizeAtOnce)]
    private bool Visit(IOperation operation)
    {
        var kind = operation.Kind;
        switch (kind)
        {
            case OperationKind.Invocation:
                AddCall((IInvocationOperation)operation);
                break;
            case OperationKind.ObjectCreation:
                AddTarget(((IObjectCreationOperation)operation).Constructor);
                break;
            case OperationKind.MethodReference:
                AddTarget(((IMethodReferenceOperation)operation).Method);
                break;
            case OperationKind.Conversion:
                AddTarget(((IConversionOperation)operation).OperatorMethod);
                break;
            case OperationKind.FieldReference or OperationKind.PropertyReference:
                AddReference((IMemberReferenceOperation)operation);
                break;
            case OperationKind.ParameterReference:
                variables.Add(((IParameterReferenceOperation)operation).Parameter);
                return false;
            case OperationKind.LocalReference:
                variables.Add(((ILocalReferenceOperation)operation).Local);
                return false;
            case OperationKind.Literal:
                AddConstant(operation);
                return false;
            case OperationKind.InstanceReference:
                return false;
            case OperationKind.Binary:
                AddBinary((IBinaryOperation)operation);
                break;
            case OperationKind.Conditional or OperationKind.ConditionalAccess or OperationKind.Coalesce or OperationKind.Loop:
            case OperationKind.CaseClause or OperationKind.SwitchExpressionArm or OperationKind.CatchClause:
                branches++;
                break;
            case OperationKind.Argument or OperationKind.Block or OperationKind.ExpressionStatement or OperationKind.SimpleAssignment:
                break;
            default:
                VisitRare(operation, kind);
                break;
        }

        return true;
    }

    private void VisitRare(IOperation operation, OperationKind kind)
    {
        switch (kind)
        {
            case OperationKind.VariableDeclarator:
                variables.Add(((IVariableDeclaratorOperation)operation).Symbol);
                break;
            case OperationKind.CompoundAssignment when (ICompoundAssignmentOperation)operation is var compound:
                AddOperator(compound, compound.OperatorKind, compound.Target, compound.Value);
                break;
            case OperationKind.ArrayElementReference when IsRealLike(operation.Type):
                traits |= BodyTraits.IndexesReals;
                break;
            case OperationKind.InterpolatedStringText:
                AddText(((IInterpolatedStringTextOperation)operation).Text);
                break;
            case OperationKind.LocalFunction:
                variables.Add(((ILocalFunctionOperation)operation).Symbol);
                break;
            case OperationKind.AnonymousFunction:
                variables.Add(((IAnonymousFunctionOperation)operation).Symbol);
                break;
            case OperationKind.FieldInitializer:
                AddTarget(((IFieldInitializerOperation)operation).InitializedFields.FirstOrDefault());
                break;
            case OperationKind.PropertyInitializer:
                AddTarget(((IPropertyInitializerOperation)operation).InitializedProperties.FirstOrDefault());
                break;
            case OperationKind.ParameterInitializer:
                AddTarget(((IParameterInitializerOperation)operation).Parameter.ContainingSymbol);
                break;
            case OperationKind.DeconstructionAssignment:
                AddPartsOf(((IDeconstructionAssignmentOperation)operation).Value.Type);
                break;
            case OperationKind.RecursivePattern when (IRecursivePatternOperation)operation is var pattern:
                AddPartsOf(pattern.DeconstructionSubpatterns.IsEmpty ? null : pattern.MatchedType);
                break;
        }
    }

    private void AddCall(IInvocationOperation call)
    {
        AddTarget(call.TargetMethod);
        if (call.Parent?.Kind == OperationKind.ExpressionStatement && !call.TargetMethod.ReturnsVoid)
        {
            traits |= BodyTraits.DiscardsResult;
        }
    }

    private void AddTarget(ISymbol? target)
    {
        if (target is not null && Share(target) is var member && targets.Add(member))
        {
            members.Add(member);
        }
    }

    private void AddReference(IMemberReferenceOperation reference)
    {
        var member = Share(reference.Member);
        members.Add(member);
        if (reference.ConstantValue.HasValue)
        {
            AddConstant(reference);
            return;
        }

        if (MayBeWritten(reference))
        {
            targets.Add(member);
        }

        if (member.Name == WellKnownMemberNames.Indexer && IsRealLike(reference.Type))
        {
            traits |= BodyTraits.IndexesReals;
        }
    }

    private void AddConstant(IOperation constant)
    {
        if (constant.NumericConstant() is { } number and not (0 or 1 or 2) && !IsNoQuantity(constant))
        {
            AddNumber(number);
        }
    }

    private void AddNumber(double? number)
    {
        if (number is { } found && Math.Abs(found) is not (0 or 1 or 2) and var size)
        {
            numbers.Add(size);
        }
    }

    private void AddText(IOperation text)
    {
        if (text.ConstantValue.Value is string { Length: > 0 } value)
        {
            texts.Add(value);
        }
    }

    private void AddBinary(IBinaryOperation binary)
    {
        if (binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)
        {
            branches++;
        }
        else if (binary.Type?.SpecialType == SpecialType.System_String)
        {
            AddText(binary.RightOperand);
        }
        else
        {
            AddOperator(binary, binary.OperatorKind, binary.LeftOperand, binary.RightOperand);
        }
    }

    private void AddOperator(IOperation operation, BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        var isProduct = kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;
        AddNumber(isProduct ? ConstantPartOf(operation, levels: 2 * Limits.ConversionFactors) : operation.NumericConstant());
        if (kind == BinaryOperatorKind.Divide && operation.Type.IsInteger())
        {
            traits |= BodyTraits.DividesIntegers;
        }
        else if (kind == BinaryOperatorKind.Divide && !right.ConstantValue.HasValue)
        {
            traits |= BodyTraits.DividesByVariable;
        }
        else if (kind == BinaryOperatorKind.Subtract && IsRealLike(operation.Type) && IsRead(left) && IsRead(right))
        {
            traits |= BodyTraits.SubtractsReads;
        }
    }

    // var (yaw, pitch) = pose reads members that the code does not name.
    private void AddPartsOf(ITypeSymbol? whole)
    {
        if (whole is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            foreach (var element in tuple.TupleElements)
            {
                members.Add(Share(element));
                AddPartsOf(element.Type);
            }
        }
        else if (whole is not null)
        {
            members.UnionWith(whole.GetMembers("Deconstruct").Select(Share));
        }
    }
}
