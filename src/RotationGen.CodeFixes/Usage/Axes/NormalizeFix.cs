using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Rules.Axes;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Axes;

/// <summary>Normalizes the target the way its library does.</summary>
internal class NormalizeFix : IUsageFix
{
    public virtual string Kind => AxisFixKinds.Normalize;

    public virtual IEnumerable<Edit[]> Candidates(FixRequest request)
    {
        var (scope, _, axis, _) = request;
        if (axis is AssignmentExpressionSyntax || scope.TypeOf(axis) is not { } type)
        {
            return [];
        }

        var idioms = Idioms(type, axis, scope);
        if (axis.Parent is ArgumentSyntax argument && !argument.RefKindKeyword.IsKind(SyntaxKind.None))
        {
            return idioms.Select(idiom => ThroughVariable(axis, idiom, scope)).OfType<Edit[]>();
        }

        return idioms.Select(idiom => InPlace(axis, idiom, scope.NameOf(type, axis)));
    }

    protected virtual IEnumerable<Wrapper> Idioms(ITypeSymbol type, ExpressionSyntax axis, Scope scope) =>
        NormalizeIdioms.For(type, axis, scope);

    private static Edit[] InPlace(ExpressionSyntax axis, Wrapper idiom, string typeName)
    {
        // new(1, 1, 0).Normalized() has nothing to take its type from.
        if (axis is ImplicitObjectCreationExpressionSyntax creation && idiom.Prefix.Length == 0)
        {
            return [new Edit(creation.NewKeyword.Span, "new " + typeName), .. idiom.Around(axis)];
        }

        return idiom.Around(axis);
    }

    // An argument that is passed by reference needs a variable, and the user's own must keep its value.
    private static Edit[]? ThroughVariable(ExpressionSyntax axis, Wrapper idiom, Scope scope)
    {
        if (Statements.AlwaysEvaluating(axis) is not { } statement)
        {
            return null;
        }

        var word = axis.GetLastToken().IsKind(SyntaxKind.IdentifierToken) ? axis.GetLastToken().ValueText.TrimStart('_') : "axis";
        var capitalized = string.Concat(word.Select((letter, i) => i == 0 ? char.ToUpperInvariant(letter) : letter));
        var name = scope.FreeName("unit" + capitalized, axis);
        return [Statements.InsertBefore(statement, $"var {name} = {idiom.Prefix}{axis}{idiom.Suffix};"), new Edit(axis.Span, name)];
    }
}

/// <summary>The same for an axis that can be zero, as the cross product of parallel vectors is. That must not become NaN.</summary>
internal class NormalizeUnlessZeroFix : NormalizeFix
{
    public override string Kind => AxisFixKinds.NormalizeUnlessZero;

    protected override IEnumerable<Wrapper> Idioms(ITypeSymbol type, ExpressionSyntax axis, Scope scope)
    {
        var idioms = base.Idioms(type, axis, scope);
        if (type.RootNamespace() == "Unity")
        {
            return [Wrapper.Call("math.normalizesafe")];
        }

        // These normalize zero to zero.
        if (type.RootNamespace() is Engines.Unity or Engines.Godot or "Stride" or "SharpDX")
        {
            return idioms;
        }

        // A type of the project's that has no zero to compare with is left to its own Normalize.
        var zero = $"{scope.NameOf(type, axis)}.Zero";
        return scope.TypeOf($"{zero} != {zero}", axis) is null ? idioms : idioms.Select(idiom => UnlessZero(idiom, axis, zero, scope));
    }

    private static Wrapper UnlessZero(Wrapper idiom, ExpressionSyntax axis, string zero, Scope scope)
    {
        var isNamed = axis is IdentifierNameSyntax && scope.Model.GetSymbolInfo(axis).Symbol is not IPropertySymbol;
        var name = isNamed ? $"{axis}" : scope.FreeName("axis", axis);
        var binding = isNamed ? "" : $" is var {name} && {name}";
        return new Wrapper("", $"{binding} != {zero} ? {idiom.AroundCode(name)} : {name}", Precedence.Additive, Precedence.Lowest);
    }
}
