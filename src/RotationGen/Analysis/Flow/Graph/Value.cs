using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// How a run-time value was computed. Values form a graph in which variables are gone and loops are cycles.
/// The graph is not changed after the walk, so threads can share it.
/// </summary>
internal abstract class Value(SyntaxNode syntax, ITypeSymbol? type)
{
    public SyntaxNode Syntax { get; } = syntax;

    public ITypeSymbol? Type { get; } = type;

    public virtual IEnumerable<Value> Operands => [];

    /// <summary>The variable, member or method whose name the reader sees at this point.</summary>
    public virtual ISymbol? Symbol => null;

    /// <summary>Whether this is the value of a parameter or member as it comes into the body.</summary>
    public bool IsReadOf(ISymbol slot) => this switch
    {
        Input input when slot is IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter =>
            input.Parameter.Ordinal == parameter.Ordinal && input.Parameter.IsParameterOf(method),
        Input input => input.Parameter.PropertyBehind()?.IsDeclaredLike(slot) == true,
        Member member => member.Symbol.IsDeclaredLike(slot),
        _ => false,
    };

    /// <summary>The same, or the result of a method or the value of a const.</summary>
    public bool ComesFrom(ISymbol slot) => this switch
    {
        Call call => call.Method.IsDeclaredLike(slot),
        Output { Parameter: { } output } => slot is IParameterSymbol { RefKind: RefKind.Out } && output.IsDeclaredLike(slot),
        Alias { Symbol: IFieldSymbol { IsConst: true } constant } => constant.IsDeclaredLike(slot),
        _ => IsReadOf(slot),
    };

    /// <summary>Whether it is the call or read of a member that has any of the traits.</summary>
    public bool Is(ApiTrait any) => this is Call or Member && Symbol.Is(any);

    public bool IsWrittenIn(SyntaxNode node) => Syntax.SyntaxTree == node.SyntaxTree && node.Span.Contains(Syntax.Span);
}

/// <summary>A value of which nothing is known.</summary>
internal sealed class Opaque(SyntaxNode syntax, ITypeSymbol? type) : Value(syntax, type);

/// <summary>A number, a truth value as 0 or 1, or a zeroed struct.</summary>
internal sealed class Constant(SyntaxNode syntax, ITypeSymbol? type, double number) : Value(syntax, type)
{
    public double Number { get; } = number;
}

/// <summary>A delegate for a lambda or a static method.</summary>
internal sealed class Function(SyntaxNode syntax, ITypeSymbol? type, IMethodSymbol target) : Value(syntax, type)
{
    private IMethodSymbol Target { get; } = target;

    public static IMethodSymbol? HeldBy(Value? value) => (((value as Alias)?.Innermost ?? value) as Function)?.Target;
}

/// <summary>The receiver of the method that was walked.</summary>
internal sealed class Self(SyntaxNode syntax, ITypeSymbol? type) : Value(syntax, type);

/// <summary>What the caller passed for a parameter.</summary>
internal sealed class Input(SyntaxNode syntax, IParameterSymbol parameter) : Value(syntax, parameter.Type)
{
    public IParameterSymbol Parameter { get; } = parameter;

    public override ISymbol Symbol => Parameter;
}

/// <summary>Another value, seen through a variable or at another place in the source.</summary>
internal sealed class Alias(SyntaxNode syntax, ISymbol? symbol, Value held, bool isFirstValue = false) : Value(syntax, held.Type)
{
    public Value Held { get; } = held;

    /// <summary>What is left without any alias, kept so that a long chain of copies takes one step.</summary>
    public Value Innermost { get; } = (held as Alias)?.Innermost ?? held;

    /// <summary>True for the value that the variable was named after. A later assignment can make the name stale.</summary>
    public bool IsFirstValue { get; } = isFirstValue;

    public override ISymbol? Symbol => symbol;

    public override IEnumerable<Value> Operands => [Held];
}

/// <summary>A read of a field or property.</summary>
internal sealed class Member(SyntaxNode syntax, Value? instance, ISymbol member, int level = 0) : Value(syntax, member.ValueType())
{
    public Value? Instance { get; } = instance;

    /// <summary>How many calls below the analyzed body this read lies.</summary>
    public int Level { get; } = level;

    public override ISymbol Symbol => member;

    public override IEnumerable<Value> Operands => Instance is null ? [] : [Instance];
}

/// <summary>A read through an array index or an indexer. With no index it is any element, as in foreach, or the result of a task.</summary>
internal sealed class Element(SyntaxNode syntax, ITypeSymbol? type, Value collection, Value[] indices) : Value(syntax, type)
{
    public Value Collection { get; } = collection;

    public Value[] Indices { get; } = indices;

    public override IEnumerable<Value> Operands => [Collection, .. Indices];
}

/// <summary>A call of a method or constructor, standing for its result.</summary>
internal sealed class Call(SyntaxNode syntax, ITypeSymbol? type, IMethodSymbol method, Value? instance, Value[] arguments, int level = 0)
    : Value(syntax, type)
{
    public IMethodSymbol Method { get; } = method;

    public Value? Instance { get; } = instance;

    /// <summary>In the order of the parameters.</summary>
    public Value[] Arguments { get; } = arguments;

    /// <summary>How many calls below the analyzed body this one lies.</summary>
    public int Level { get; } = level;

    /// <summary>
    /// What the call computes from, so that a.Dot(b) and Dot(a, b, out c) look alike. The helper object in maths.Clamp(x, 0, 1)
    /// is not among them.
    /// </summary>
    public Value[] Inputs => field ??= Instance is null || IsOfHelper ? [.. Passed] : [Instance, .. Passed];

    public override ISymbol Symbol => Method;

    public override IEnumerable<Value> Operands => Instance is not null && IsOfHelper ? [Instance, .. Inputs] : Inputs;

    private bool IsOfHelper => Type.CanHoldAngles() && Instance!.Type is { IsReferenceType: true } helper
        && !helper.CanHoldAngles() && helper.Components().Length == 0 && Arguments.Length > 0;

    private IEnumerable<Value> Passed => Arguments.Where((_, i) => Method.Parameters[i].RefKind != RefKind.Out);
}

/// <summary>What a call leaves in an out or ref argument or, with no parameter, in its receiver.</summary>
internal sealed class Output(SyntaxNode syntax, ITypeSymbol? type, Call call, IParameterSymbol? parameter) : Value(syntax, type)
{
    public Call Call { get; } = call;

    public IParameterSymbol? Parameter { get; } = parameter;

    public override IEnumerable<Value> Operands => [Call];
}

internal sealed class Binary(SyntaxNode syntax, ITypeSymbol? type, BinaryOperatorKind kind, Value left, Value right) : Value(syntax, type)
{
    public BinaryOperatorKind Kind { get; } = kind;

    public Value Left { get; } = left;

    public Value Right { get; } = right;

    public bool IsSum => Kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;

    public bool IsProduct => Kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;

    public bool IsComparison => IsOrdering || Kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;

    public bool IsOrdering => Kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
        or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual;

    public override IEnumerable<Value> Operands => [Left, Right];
}

/// <summary>The minus of a number or vector, or the not of a condition.</summary>
internal sealed class Negation(SyntaxNode syntax, Value operand) : Value(syntax, operand.Type)
{
    public Value Operand { get; } = operand;

    public override IEnumerable<Value> Operands => [Operand];
}

/// <summary>A tuple, or the listed elements of a collection.</summary>
internal sealed class Group(SyntaxNode syntax, ITypeSymbol? type, Value[] items) : Value(syntax, type)
{
    public Value[] Items { get; } = items;

    public override IEnumerable<Value> Operands => Items;
}

/// <summary>A value after one of its members was assigned.</summary>
internal sealed class Updated(SyntaxNode syntax, Value whole, ISymbol member, Value part) : Value(syntax, whole.Type)
{
    public Value Whole { get; } = whole;

    public ISymbol Member { get; } = member;

    public Value Part { get; } = part;

    public override IEnumerable<Value> Operands => [Whole, Part];
}

/// <summary>One of several values, by the path taken: the φ-function of static single assignment.</summary>
internal sealed class Phi(SyntaxNode syntax, ITypeSymbol? type) : Value(syntax, type)
{
    public List<Guarded> Paths { get; } = [];

    /// <summary>It stands at the head of a loop. Its first path enters the loop, and the others lead back to it.</summary>
    public bool IsLoop { get; init; }

    /// <summary>How many member reads were moved inside it: 1 where (c ? a : b).X became c ? a.X : b.X.</summary>
    public int MemberDepth { get; init; }

    public override IEnumerable<Value> Operands => Paths.Select(path => path.Value);
}

/// <summary>A value with the conditions that are known where it is used.</summary>
internal readonly record struct Guarded(Value Value, PathCondition? PathCondition);
