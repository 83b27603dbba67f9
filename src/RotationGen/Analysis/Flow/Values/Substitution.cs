using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;

namespace RotationGen.Analysis.Flow;

/// <summary>Copies a callee's values with the caller's receiver and arguments put in.</summary>
internal sealed class Substitution(IMethodSymbol callee, Value? instance, Value[] arguments, int level)
{
    private readonly Dictionary<Value, Value> copies = [];
    private readonly Dictionary<PathCondition, PathCondition> copiedConditions = [];
    private int visited;

    private bool IsTooLarge => visited > Limits.InlinedValues;

    /// <summary>Null when the callee computes too much to be worth following.</summary>
    public Value? Apply(Value value)
    {
        var copy = Copy(value);
        return IsTooLarge ? null : copy;
    }

    public Guarded? Apply(Guarded guarded)
    {
        var copy = Copy(guarded);
        return IsTooLarge ? null : copy;
    }

    private Value Copy(Value value)
    {
        if (copies.TryGetValue(value, out var known))
        {
            return known;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        visited++;
        if (IsTooLarge)
        {
            return value;
        }

        return copies[value] = value switch
        {
            Self => instance ?? new Opaque(value.Syntax, value.Type),
            Input input when input.Parameter.IsParameterOf(callee) && input.Parameter.Ordinal < arguments.Length =>
                new Alias(value.Syntax, input.Parameter, arguments[input.Parameter.Ordinal]),
            Alias alias => new Alias(value.Syntax, alias.Symbol, Copy(alias.Held), alias.IsFirstValue),
            Member member => new Member(value.Syntax, CopyIfAny(member.Instance), member.Symbol, level),
            Element element => new Element(value.Syntax, value.Type, Copy(element.Collection), [.. element.Indices.Select(Copy)]),
            Call call => new Call(value.Syntax, value.Type, call.Method, CopyIfAny(call.Instance), [.. call.Arguments.Select(Copy)], level),
            Output output => new Output(value.Syntax, value.Type, (Call)Copy(output.Call), output.Parameter),
            Binary binary => new Binary(value.Syntax, value.Type, binary.Kind, Copy(binary.Left), Copy(binary.Right)),
            Negation negation => new Negation(value.Syntax, Copy(negation.Operand)),
            Group group => new Group(value.Syntax, value.Type, [.. group.Items.Select(Copy)]),
            Updated updated => new Updated(value.Syntax, Copy(updated.Whole), updated.Member, Copy(updated.Part)),
            Phi phi => CopyPhi(phi),
            Opaque => new Opaque(value.Syntax, value.Type),
            _ => value,
        };
    }

    private Guarded Copy(Guarded guarded) => new(Copy(guarded.Value), Copy(guarded.PathCondition));

    private Value? CopyIfAny(Value? value) => value is null ? null : Copy(value);

    private Phi CopyPhi(Phi phi)
    {
        // Registered before its paths, which lead back to it in a loop.
        var copy = new Phi(phi.Syntax, phi.Type) { IsLoop = phi.IsLoop };
        copies[phi] = copy;
        copy.Paths.AddRange(phi.Paths.TakeWhile(_ => !IsTooLarge).Select(Copy));
        return copy;
    }

    private PathCondition? Copy(PathCondition? pathCondition)
    {
        if (pathCondition is null || IsTooLarge)
        {
            return null;
        }

        if (!copiedConditions.TryGetValue(pathCondition, out var copy))
        {
            copy = new PathCondition(Copy(pathCondition.Test), pathCondition.Holds, Copy(pathCondition.Earlier));
            copiedConditions[pathCondition] = copy;
        }

        return copy;
    }
}
