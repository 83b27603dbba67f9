using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

// This part follows a call into the project's own methods and getters.
internal sealed partial class Resolver
{
    private const int ReturnValue = -1;

    private readonly Dictionary<Value, Value?> expansions = [];

    /// <summary>What the project's own method or getter computes for this use of it.</summary>
    public Value? Expand(Value value)
    {
        if (!expansions.TryGetValue(value, out var expansion))
        {
            expansions[value] = expansion = value switch
            {
                Call call => Inline(call, output: null),
                Output { Parameter: { } parameter } output => Inline(output.Call, parameter),
                Member { Symbol: IPropertySymbol { GetMethod: { } getter } property } read when !property.IsPlainStorage() =>
                    Inline(new Call(read.Syntax, read.Type, getter, read.Instance, [], read.Level), output: null),
                _ => null,
            };
        }

        return expansion;
    }

    /// <summary>The value without aliases, followed into the project's own methods until it plays a role or can go no further.</summary>
    public Value InlineCalls(Value value)
    {
        value = StripAliases(value);
        while (RoleOf(value) == Role.None && Expand(value) is { } expansion)
        {
            value = StripAliases(expansion);
        }

        return value;
    }

    // base.Turn(a) and base.Angle run the very code that they name.
    private static bool CanBeOverridden(Call call)
    {
        var method = call.Method;
        var isVirtual = (method.IsVirtual || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;
        return isVirtual && call.Instance?.Syntax is not BaseExpressionSyntax;
    }

    private static Value? ReturnedBy(FunctionExit exit, ITypeSymbol type)
    {
        if (exit.Returns.Count == 0)
        {
            return null;
        }

        var first = exit.Returns[0];
        if (exit.Returns.Count == 1 && first.PathCondition is null)
        {
            return first.Value;
        }

        var phi = new Phi(first.Value.Syntax, type);
        phi.Paths.AddRange(exit.Returns);
        return phi;
    }

    /// <param name="call">The call.</param>
    /// <param name="output">The ref or out parameter that is asked for, or null for the return value.</param>
    private Value? Inline(Call call, IParameterSymbol? output)
    {
        if (call.Level >= Limits.InliningDepth || CanBeOverridden(call))
        {
            return null;
        }

        var position = output?.Ordinal ?? ReturnValue;
        if (Project.Bodies.ExitOf(call.Method, Cancellation) is not { } exit || exit.TooLarge.ContainsKey(position))
        {
            return null;
        }

        var result = output is null ? ReturnedBy(exit, call.Method.ReturnType) : exit.OutputAt(position);
        if (result is null)
        {
            // A ref argument that is never written keeps its value.
            return output?.RefKind == RefKind.Ref ? call.Arguments[position] : null;
        }

        var expansion = new Substitution(call.Method, call.Instance, call.Arguments, call.Level + 1).Apply(result);
        if (expansion is null)
        {
            exit.TooLarge[position] = true;
        }

        return expansion;
    }
}
