using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.Analysis.Flow;

// This part spells patterns out as comparisons, and takes tuples and records apart.
internal sealed partial class FlowWalker
{
    private static Value PartOf(Value whole, int index, int count, SyntaxNode syntax)
    {
        if (whole is Group tuple && tuple.Items.Length == count)
        {
            return tuple.Items[index];
        }

        if (whole.Type is INamedTypeSymbol { IsTupleType: true } type && type.TupleElements.Length == count)
        {
            return new Member(syntax, whole, type.TupleElements[index]);
        }

        var overloads = whole.Type?.GetMembers("Deconstruct").OfType<IMethodSymbol>();
        if (overloads?.FirstOrDefault(method => method.Parameters.Length == count) is not { Parameters: var parameters } deconstruct)
        {
            return new Opaque(syntax, null);
        }

        var call = new Call(syntax, null, deconstruct, whole, [.. parameters.Select(parameter => new Opaque(syntax, parameter.Type))]);
        return new Output(syntax, parameters[index].Type, call, parameters[index]);
    }

    private Value Match(Value tested, IPatternOperation pattern, ITypeSymbol? boolean)
    {
        switch (pattern)
        {
            case IRelationalPatternOperation relation:
                return Step(new Binary(pattern.Syntax, boolean, relation.OperatorKind, tested, Evaluate(relation.Value)));
            case IConstantPatternOperation constant:
                return Step(new Binary(pattern.Syntax, boolean, BinaryOperatorKind.Equals, tested, Evaluate(constant.Value)));
            case INegatedPatternOperation negated:
                return new Negation(pattern.Syntax, Match(tested, negated.Pattern, boolean));
            case IBinaryPatternOperation both:
                var (left, right) = (Match(tested, both.LeftPattern, boolean), Match(tested, both.RightPattern, boolean));
                return new Binary(pattern.Syntax, boolean, both.OperatorKind, left, right);
            case IDeclarationPatternOperation { DeclaredSymbol: { } variable }:
                Write(variable, tested);
                return new Opaque(pattern.Syntax, boolean);
            case IRecursivePatternOperation recursive:
                return MatchParts(tested, recursive, boolean);
            default:
                return new Opaque(pattern.Syntax, boolean);
        }
    }

    // (> 0, _) and { X: > 0 }
    private Value MatchParts(Value tested, IRecursivePatternOperation pattern, ITypeSymbol? boolean)
    {
        if (pattern.DeclaredSymbol is { } variable)
        {
            Write(variable, tested);
        }

        var positions = pattern.DeconstructionSubpatterns;
        return positions.Select((part, i) => Match(PartOf(tested, i, positions.Length, part.Syntax), part, boolean))
            .Concat(pattern.PropertySubpatterns.Select(property => MatchProperty(tested, property, boolean)))
            .DefaultIfEmpty(new Opaque(pattern.Syntax, boolean))
            .Aggregate((all, part) => new Binary(pattern.Syntax, boolean, BinaryOperatorKind.And, all, part));
    }

    private Value MatchProperty(Value tested, IPropertySubpatternOperation property, ITypeSymbol? boolean) =>
        property.Member is IMemberReferenceOperation reference
            ? Match(new Member(reference.Syntax, tested, reference.Member), property.Pattern, boolean)
            : new Opaque(property.Syntax, boolean);
}
