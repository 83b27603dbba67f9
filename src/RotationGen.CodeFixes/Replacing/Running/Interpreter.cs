using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.CodeFixes.Replacing.Running;

/// <summary>Runs the statements of one call of pure arithmetic code, in doubles. Anything else throws <see cref="NotUnderstoodException"/>.</summary>
internal sealed partial class Interpreter(Sources sources, Composite? self = null, int depth = 0)
{
    private const int MostRounds = 16;
    private const int DeepestCall = 4;

    private readonly Dictionary<ISymbol, object?> variables = new(SymbolEqualityComparer.Default);
    private bool hasReturned;
    private object? returned;

    /// <summary>What the code makes of a value.</summary>
    public static object? Run(HandWritten code, Composite input, Sources sources)
    {
        IReadOnlyList<ISymbol> inputs = code.Source.Variables, outputs = code.Target.Variables;
        var run = new Interpreter(sources, self: inputs.Count == 0 ? input : null);
        for (int index = 0; index < inputs.Count; index++)
        {
            run.variables[inputs[index]] = inputs.Count == 1 ? input : input.Read(ItemKey(index), partType: null);
        }

        foreach (IParameterSymbol output in outputs.Cast<IParameterSymbol>())
        {
            run.variables[output] = Composite.DefaultOf(output.Type);
        }

        run.Execute(code.Statements);
        return outputs.Count switch
        {
            0 => code.Result is null ? run.returned : run.Evaluate(code.Result),
            1 => run.variables[outputs[0]],
            _ => Filled(code.Target.Type, [.. outputs.Select(run.Variable)], ItemKey),
        };
    }

    private void Execute(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements.TakeWhile(_ => !hasReturned))
        {
            Execute(statement);
        }
    }

    private void Execute(IOperation? statement)
    {
        sources.CountStep();
        switch (statement)
        {
            case null or IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation or IMethodBodyOperation or IVariableDeclarationGroupOperation or IVariableDeclarationOperation:
                Execute(statement.ChildOperations);
                break;
            case IVariableDeclaratorOperation { Symbol: { IsRef: false } local } declarator:
                variables[local] = declarator.Initializer is { } start
                    ? Composite.Stored(Evaluate(start.Value))
                    : Composite.DefaultOf(local.Type);
                break;
            case IExpressionStatementOperation expression:
                Evaluate(expression.Operation);
                break;
            case IConditionalOperation choice:
                Execute(Holds(choice.Condition) ? choice.WhenTrue : choice.WhenFalse);
                break;
            case IForLoopOperation { Condition: not null } loop:
                Repeat(loop);
                break;
            case IReturnOperation { Kind: OperationKind.Return, ReturnedValue: var value }:
                (returned, hasReturned) = (value is null ? null : Evaluate(value), true);
                break;
            default:
                throw new NotUnderstoodException();
        }
    }

    private void Repeat(IForLoopOperation loop)
    {
        Execute(loop.Before);
        for (int round = 0; !hasReturned && Holds(loop.Condition!); round++)
        {
            Execute(round < MostRounds ? [loop.Body, .. loop.AtLoopBottom] : throw new NotUnderstoodException());
        }
    }

    /// <summary>Runs the project's own code, and looks any other up.</summary>
    private object? Call(ISymbol member, object? instance, object?[] arguments)
    {
        IMethodSymbol? method = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        if (sources.BodyOf(method ?? member) is not { } body)
        {
            return LibraryMaths.Call(member, member.IsStatic ? arguments : [instance, .. arguments]);
        }

        var callee = new Interpreter(sources, instance as Composite, depth < DeepestCall ? depth + 1 : throw new NotUnderstoodException());
        if (method is null)
        {
            return callee.Evaluate(body);
        }

        foreach (IParameterSymbol parameter in method.Parameters)
        {
            callee.variables[parameter] = parameter.RefKind is RefKind.Ref or RefKind.Out
                ? throw new NotUnderstoodException()
                : Composite.Stored(arguments[parameter.Ordinal]);
        }

        callee.Execute(body);
        return callee.returned;
    }

    private void Assign(IOperation target, object? value)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                Assign(declaration.Expression, value);
                break;
            case ILocalReferenceOperation local:
                variables[local.Local] = Composite.Stored(value);
                break;
            case IParameterReferenceOperation parameter:
                variables[parameter.Parameter] = Composite.Stored(value);
                break;
            case ITupleOperation tuple when value is Composite { Type.IsTupleType: true } whole:
                for (int index = 0; index < tuple.Elements.Length; index++)
                {
                    Assign(tuple.Elements[index], whole.Read(ItemKey(index), null));
                }

                break;
            default:
                (Composite owner, string key) = PartOf(target);
                owner.Write(key, value);
                break;
        }
    }

    private (Composite Owner, string Key) PartOf(IOperation reference) => reference switch
    {
        IArrayElementReferenceOperation element => (Whole(element.ArrayReference), KeyOf(element.Indices)),
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } owner } element when IsStoredByIndex(owner.Type) =>
            (Whole(owner), KeyOf(element.Arguments.Select(argument => argument.Value))),
        IMemberReferenceOperation { Instance: { } owner, Member: IFieldSymbol or IPropertySymbol { IsIndexer: false } } member =>
            (Whole(owner), Composite.KeyOf(member.Member)),
        _ => throw new NotUnderstoodException(),
    };

    // Another indexer may be a second way to named members.
    private static bool IsStoredByIndex(ITypeSymbol? type) => type?.Name is "Span" or "ReadOnlySpan" or "IReadOnlyList" or "IList" or "List";

    private static string ItemKey(int index) => $"ITEM{index + 1}";

    private string KeyOf(IEnumerable<IOperation> indices) => Composite.KeyOf(indices.Select(index => (int)LibraryMaths.Number(Evaluate(index))));

    private Composite Whole(IOperation value) => Evaluate(value) as Composite ?? throw new NotUnderstoodException();

    private bool Holds(IOperation test) => Evaluate(test) as bool? ?? throw new NotUnderstoodException();
}
