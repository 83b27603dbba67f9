using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.Declarations;

/// <summary>Finds where a local or a parameter got the value that it has at a read.</summary>
internal static class LocalWrites
{
    /// <summary>The expression that a value certainly comes from, past variables and implicit conversions. Otherwise the value itself.</summary>
    public static IOperation? Origin(IOperation? value)
    {
        if (value is IConversionOperation { OperatorMethod: null } conversion)
        {
            return Origin(conversion.Operand);
        }

        IOperation? write = VariableOf(value) is { } variable ? Before(value!, variable) : null;
        return write is not null && AlwaysPrecedes(write, value!) && Assigned(write) is { } assigned ? Origin(assigned) : value;
    }

    /// <summary>The whole new value that a declaration or an assignment gives.</summary>
    public static IOperation? Assigned(IOperation write) => write switch
    {
        IVariableDeclaratorOperation declarator => declarator.GetVariableInitializer()?.Value,
        ISimpleAssignmentOperation assignment when VariableOf(assignment.Target) is not null => assignment.Value,
        ICompoundAssignmentOperation assignment when VariableOf(assignment.Target) is not null => assignment,
        _ => null,
    };

    public static IEnumerable<IOperation> References(ISymbol variable, IOperation within) =>
        Ancestors(within).Last().Descendants().Where(each => Same(VariableOf(each), variable));

    /// <summary>The last declaration, assignment or argument before the read that may change the variable.</summary>
    public static IOperation? Before(IOperation read, ISymbol variable) =>
        Ancestors(read).Last().Descendants()
            .Select(operation => WriteOf(variable, operation)).OfType<IOperation>()
            .Where(write => write.Syntax.Span.End <= read.Syntax.SpanStart && !IsArgumentBeside(write, read))
            .OrderBy(write => write.Syntax.Span.End).LastOrDefault();

    /// <summary>Whether every path to the read passes the write.</summary>
    public static bool AlwaysPrecedes(IOperation write, IOperation read)
    {
        IOperation? branch = Ancestors(write).FirstOrDefault(IsConditional);
        return branch is null || Ancestors(read).Contains(branch);
    }

    private static IOperation? WriteOf(ISymbol variable, IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation declarator when declarator.GetVariableInitializer() is not null && Same(declarator.Symbol, variable) => operation,
        IAssignmentOperation assignment when Touches(assignment.Target, variable) => operation,
        IArgumentOperation argument when MayWrite(argument.Parameter, variable) && Touches(argument.Value, variable) => operation,
        _ => null,
    };

    private static bool MayWrite(IParameterSymbol? parameter, ISymbol variable) =>
        parameter?.RefKind is RefKind.Out or RefKind.Ref
        || (IsBuffer(parameter?.Type) && IsBuffer((variable as ILocalSymbol)?.Type ?? (variable as IParameterSymbol)?.Type));

    private static bool IsBuffer(ITypeSymbol? type) => type is IArrayTypeSymbol or { Name: "Span" };

    private static bool Touches(IOperation target, ISymbol variable) => target.DescendantsAndSelf().Any(part => Same(VariableOf(part), variable));

    private static ISymbol? VariableOf(IOperation? read) =>
        (read as ILocalReferenceOperation)?.Local ?? (ISymbol?)(read as IParameterReferenceOperation)?.Parameter;

    private static bool IsArgumentBeside(IOperation write, IOperation read) => write is IArgumentOperation && Ancestors(read).Contains(write.Parent);

    private static bool IsConditional(IOperation operation) => operation.Parent switch
    {
        IConditionalOperation choice => operation != choice.Condition,
        ILoopOperation loop => operation == loop.Body,
        ISwitchOperation choice => operation != choice.Value,
        ISwitchExpressionOperation choice => operation != choice.Value,
        ITryOperation or IAnonymousFunctionOperation or ILocalFunctionOperation => true,
        _ => false,
    };

    private static bool Same(ISymbol? one, ISymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        for (IOperation? each = operation; each is not null; each = each.Parent)
        {
            yield return each;
        }
    }
}
