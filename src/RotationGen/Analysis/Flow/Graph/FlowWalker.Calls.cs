using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

// This part evaluates calls, and applies what they do to variables and to the path.
internal sealed partial class FlowWalker
{
    private Value EvaluateCall(IOperation operation, IMethodSymbol method, IOperation? receiver, ImmutableArray<IArgumentOperation> passed)
    {
        var instance = receiver is null ? null : Evaluate(receiver);
        if (method.Name == "GetValueOrDefault" && instance is not null && passed.IsEmpty)
        {
            return new Alias(operation.Syntax, null, instance);
        }

        // Func<double, double> f = Math.Sin; f(x)
        var target = method.MethodKind == MethodKind.DelegateInvoke ? Function.HeldBy(instance) : null;
        if (target?.Parameters.Length == method.Parameters.Length)
        {
            (method, instance, receiver) = (target, null, null);
        }

        var arguments = EvaluateArguments(operation, method, passed);
        if (CallEffects.OnlyChangesType(method))
        {
            return new Alias(operation.Syntax, null, arguments[0]);
        }

        if (CallEffects.PicksFromNumbers(method))
        {
            return new Element(operation.Syntax, operation.Type, arguments[0], []);
        }

        var call = new Call(operation.Syntax, operation.Type, method, instance, arguments);
        Step(call);
        BindLambdaToElements(call, passed);
        ChangeReceiver(call, receiver);
        ChangeArguments(call, passed);
        ChangePath(call);
        return call;
    }

    // A default value is checked where it is declared, and is unknown here.
    private Value[] EvaluateArguments(IOperation call, IMethodSymbol method, ImmutableArray<IArgumentOperation> passed)
    {
        var arguments = new Value[method.Parameters.Length];
        foreach (var argument in passed)
        {
            var value = Evaluate(argument.Value);
            if (argument.ArgumentKind != ArgumentKind.DefaultValue && argument.Parameter?.Ordinal < arguments.Length)
            {
                arguments[argument.Parameter.Ordinal] = value;
            }
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] ??= new Opaque(call.Syntax, method.Parameters[i].Type);
        }

        return arguments;
    }

    // In angles.Select(a => Sin(a)), a is any element of angles.
    private void BindLambdaToElements(Call call, ImmutableArray<IArgumentOperation> passed)
    {
        if (!CallEffects.VisitsElements(call.Method) || call.Operands.ToList() is not { Count: 2 } inputs)
        {
            return;
        }

        var lambda = (passed.LastOrDefault()?.Value as IDelegateCreationOperation)?.Target as IFlowAnonymousFunctionOperation;
        if (lambda?.Symbol.Parameters.FirstOrDefault() is { } parameter)
        {
            var element = new Element(inputs[0].Syntax, parameter.Type, inputs[0], []);
            firstValues[parameter] = new Alias(element.Syntax, parameter, element, isFirstValue: true);
        }
    }

    private void ChangeReceiver(Call call, IOperation? receiver)
    {
        var method = call.Method;
        var mayWriteOwnMembers = receiver is IInstanceReferenceOperation || (receiver is null && method.ReturnsVoid);
        if (mayWriteOwnMembers && method.IsInSource())
        {
            ForgetMembers();
        }

        // A property gives a copy of a struct, and it is the copy that changes.
        var isCopy = receiver is IPropertyReferenceOperation { Type.IsValueType: true, Property.ReturnsByRef: false };
        if (receiver is null || isCopy)
        {
            return;
        }

        if (method is { Name: "Add", Parameters.Length: 1, ContainingType.Name: "List" })
        {
            AssignElement(receiver, isOneOfMany: true, call.Arguments[0]);
        }
        else if (CallEffects.ChangesReceiver(method))
        {
            Assign(receiver, new Output(call.Syntax, receiver.Type, call, null), isStore: false);
        }
    }

    private void ChangeArguments(Call call, ImmutableArray<IArgumentOperation> passed)
    {
        foreach (var argument in passed)
        {
            if (argument.Parameter is { } parameter && CallEffects.ChangesArgument(call.Method, parameter))
            {
                var output = new Output(argument.Value.Syntax, parameter.Type, call, parameter);
                Assign(argument.Value, output, isStore: parameter.RefKind != RefKind.None);
            }
        }
    }

    private void ChangePath(Call call)
    {
        hasThrown |= CallEffects.NeverReturns(call.Method);
        if (CallEffects.IsAssertion(call.Method))
        {
            var test = call.Arguments[0].Type?.SpecialType == SpecialType.System_Boolean ? call.Arguments[0] : call;
            flow.Conditions.Add(test);
            pathCondition = new PathCondition(test, holds: !CallEffects.ThrowsIfTrue(call.Method), pathCondition);
        }
    }
}
