using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.Quaternions;

/// <summary>W passed first where it is taken last, or the reverse (ROT4004): new Quaternion(w, x, y, z).</summary>
internal sealed class ComponentOrderRule : Rule
{
    private static readonly MemberQuestion TakesComponents =
        new(member => member is IMethodSymbol method && ComponentsTakenBy(method) is not null);

    /// <summary>The target is W, the nodes are the four arguments, and the text is the position that W should have.</summary>
    public const string ReorderFix = "ReorderComponents";

    private const int W = QuaternionTypes.W;

    private static readonly HashSet<string> Shuffles = Words.Set("wxyz xyzw swizzle shuffle permute reorder");

    private static readonly DiagnosticDescriptor Descriptor = new(
        "ROT4004", "A quaternion's W is passed in the wrong place", "{0} takes W {1}, but {2} is passed {3}. Pass it {1}.",
        "Rotation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLinks.For("ROT4004"),
        description: "Some libraries take W first and others last, and the wrong order gives a valid but different rotation. Reorder "
            + "the arguments. Name them to show that an unusual order is meant.");

    public override DiagnosticDescriptor[] Descriptors => [Descriptor];

    public override bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation) =>
        body.Targets.Any(TakesComponents, cancellation);

    public override void Check(BodyFlow flow, Resolver resolver, Reporter reporter)
    {
        foreach (var call in flow.Steps.Select(step => step.Value).OfType<Call>())
        {
            if (ComponentsTakenBy(call.Method) is not var (start, takesWFirst))
            {
                continue;
            }

            var arguments = call.Arguments.Skip(start).Take(4).ToArray();
            var misplaced = arguments[takesWFirst ? 3 : 0];
            var others = (takesWFirst ? arguments.Take(3) : arguments.Skip(1)).ToArray();
            var isMisplaced = AreNamedAsParts(misplaced, others, resolver) || AreCosineAndSines(misplaced, others, resolver)
                || IsMeantAsIdentity(call, misplaced, others, flow, resolver);
            if (isMisplaced && !IsShuffle(call, flow, resolver))
            {
                var fix = new FixDescriptor(ReorderFix, takesWFirst ? "Pass W first" : "Pass W last", misplaced.Syntax)
                {
                    Text = takesWFirst ? "0" : "3",
                    Nodes = [.. arguments.Select(argument => argument.Syntax)],
                };
                var (taken, passed) = takesWFirst ? ("first", "last") : ("last", "first");
                reporter.Report(Descriptor, call, [fix], call.Method.Describe(), taken, Reporter.Quote(misplaced), passed);
            }
        }
    }

    /// <summary>Where four parameters in a row are a quaternion's components, and whether W is the first.</summary>
    private static (int Start, bool TakesWFirst)? ComponentsTakenBy(IMethodSymbol method)
    {
        var parameters = method.Parameters;
        for (var start = 0; start + 4 <= parameters.Length; start++)
        {
            if (!TakesReal(parameters[start]) || !TakesReal(parameters[start + 3]))
            {
                continue;
            }

            var order = parameters.Skip(start).Take(4).Select(parameter => ComponentTakenBy(parameter, method, start) ?? 9);
            switch (string.Concat(order))
            {
                case "0123":
                    return (start, false);
                case "3012":
                    return (start, true);
            }
        }

        return null;
    }

    private static bool TakesReal(IParameterSymbol parameter) => parameter.RefKind != RefKind.Out && parameter.Type.IsFractional();

    // A Vector4 may be packed in any order on purpose, so something must say that the four are a quaternion. A leading W does.
    private static int? ComponentTakenBy(IParameterSymbol parameter, IMethodSymbol method, int start)
    {
        if (method.ContainingType.IsOneQuaternion())
        {
            return QuaternionTypes.ComponentOf(parameter);
        }

        if (QuaternionTypes.ComponentNamed(parameter.Name) is not var (index, stem))
        {
            return null;
        }

        var isOfQuaternion = method.ReturnType.IsOneQuaternion() || Words.Of(method.Name).Exists(QuaternionTypes.IsQuaternionStem);
        return isOfQuaternion || method.Parameters[start].Name == "w" || QuaternionTypes.IsQuaternionStem(stem) ? index : null;
    }

    private static bool AreNamedAsParts(Value w, Value[] others, Resolver resolver)
    {
        var parts = others.Prepend(w).Select(argument => PartOf(argument, resolver)).ToList();

        // Any other order is on purpose, as (w, z, -y, -x) is, the product with a half turn.
        return parts.Select(part => part?.Index).SequenceEqual([W, 0, 1, 2])
            && parts.TrueForAll(part => part!.Stem == parts[1]!.Stem || part.Stem.Length == 0);
    }

    // What a variable holds counts for more than its name.
    private static Part? PartOf(Value argument, Resolver resolver)
    {
        var held = resolver.StripAliases(argument);
        if (held is Negation negation)
        {
            return PartOf(negation.Operand, resolver);
        }

        if (QuaternionComponents.ReadBy(held, resolver) is var (_, index))
        {
            return new Part(index, "");
        }

        // A Vector4 that was read from a file in the order W, X, Y, Z has its W in X, so its letters say nothing.
        if (held is Member { Instance: { } owner } && IsPlainVector(owner.Type) && !IsCalledQuaternion(owner))
        {
            return null;
        }

        if (QuaternionTypes.ComponentNamed(KeyOf(held) ?? Resolver.NameOf(argument)) is var (named, stem))
        {
            return new Part(named, stem);
        }

        return held is Binary { IsProduct: true } ? PartOfScaled(held, resolver) : null;
    }

    // q.W / length
    private static Part? PartOfScaled(Value product, Resolver resolver)
    {
        var parts = Product.AsWritten(product, resolver).Variables.Where(factor => !factor.Divides && factor.Value != product)
            .Select(factor => PartOf(factor.Value, resolver)).OfType<Part>().ToList();
        return parts.Count == 1 ? parts[0] : null;
    }

    // json["w"]
    private static string? KeyOf(Value value) =>
        value is Element { Indices: { Length: 1 } keys } ? (keys[0].Syntax as LiteralExpressionSyntax)?.Token.Value as string : null;

    private static bool IsPlainVector(ITypeSymbol? type) => type.IsVector() && type!.Name.Contains('4');

    // A decoder that puts the largest part back has the same values in several orders, and ToWxyz(q) says what it does.
    private static bool IsShuffle(Call call, BodyFlow flow, Resolver resolver)
    {
        var keepsType = call.Arguments.All(argument => SymbolEqualityComparer.Default.Equals(
            QuaternionComponents.ReadBy(resolver.StripAliases(argument), resolver)?.Quaternion.Type, call.Method.ContainingType));
        if (keepsType && Words.HasAny(flow.Exits[0].Function.Name, Shuffles))
        {
            return true;
        }

        return flow.Steps.Select(step => step.Value).OfType<Call>().Any(other => other.Method.IsDeclaredLike(call.Method)
            && !resolver.Same(other, call) && other.Arguments.All(argument => call.Arguments.Any(own => resolver.Same(own, argument))));
    }

    private static bool IsCalledQuaternion(Value vector) => Words.Of(Resolver.NameOf(vector)).Exists(QuaternionTypes.IsQuaternionStem);

    // (Cos(half), axis.X * sine, axis.Y * sine, axis.Z * sine)
    private static bool AreCosineAndSines(Value w, Value[] others, Resolver resolver)
    {
        if (resolver.InputsOf(w, Role.Cosine) is not { Length: 1 } angle)
        {
            return false;
        }

        // (Cos(a / 2), 0, Sin(a / 2), 0) counts, but (Cos(a), 0, Sin(a), 0) is a direction.
        var isHalved = Product.AsComputed(angle[0], resolver).Constants.Exists(factor => factor.Effect == 0.5);
        var sines = Array.FindAll(others, part => !isHalved || resolver.NumberOf(part) != 0);
        return sines.Length > 0 && Array.TrueForAll(sines, part => Product.AsComputed(part, resolver).Variables.Exists(factor =>
            resolver.InputsOf(factor.Value, Role.Sine) is { Length: 1 } inputs && resolver.Same(inputs[0], angle[0])));
    }

    // Quaternion identity = new(1, 0, 0, 0)
    private static bool IsMeantAsIdentity(Call call, Value w, Value[] others, BodyFlow flow, Resolver resolver)
    {
        if (resolver.NumberOf(w) != 1 || !Array.TrueForAll(others, part => resolver.NumberOf(part) == 0))
        {
            return false;
        }

        var holders = Handover.AllIn(flow).Where(handover => handover.Call is null && resolver.StripAliases(handover.Value) == call)
            .Select(handover => handover.Slot.Name)
            .Concat(flow.Locals.Where(local => resolver.StripAliases(local) == call).Select(Resolver.NameOf));
        return holders.Any(name => Words.Of(name).Contains("identity"));
    }

    private sealed record Part(int Index, string Stem);
}
