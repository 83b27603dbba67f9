using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Geometry;
using RotationGen.Analysis.Model;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules.TraceQuaternions;

/// <summary>Replaces a hand-written quaternion of a matrix by a library's or a generated one, and keeps its swaps and signs.</summary>
internal sealed class TraceFixes(BodyFlow flow, Resolver resolver, Reporter reporter)
{
    /// <summary>
    /// The target is the quaternion's creation, and the text's first line the conversion. Unless that is all, the nodes are the four
    /// arguments, and the other lines replace them, with {0} standing for the conversion.
    /// </summary>
    public const string Kind = "QuaternionFromMatrix";

    // Their X, Y and Z have opposite signs, which shows up an Abs.
    private static readonly SampleRotation[] Samples = [new(1), new(-2)];

    public FixDescriptor[]? For(Value division, Trace trace)
    {
        var creation = flow.Steps.Select(step => step.Value).OfType<Call>().FirstOrDefault(call =>
            call.Method.MethodKind == MethodKind.Constructor && call.Type.IsOneQuaternion()
                && resolver.TransitiveOperands(call).Contains(division));
        if (creation is not { Syntax: BaseObjectCreationExpressionSyntax { Initializer: null }, Type: { } type }
            || QuaternionComponents.GivenTo(creation) is not { } parts || ConversionOf(trace.Owners, creation, type) is not { } conversion)
        {
            return null;
        }

        var components = parts.Select(part => ComponentComputedBy(part, trace.Owners)).OfType<(int Index, bool IsNegated)>().ToList();
        if (components.Select(component => component.Index).Distinct().Count() != 4)
        {
            return null;
        }

        var fix = new FixDescriptor(Kind, "Use the library's conversion", creation.Syntax) { Text = conversion };
        if (components.SequenceEqual(Enumerable.Range(0, 4).Select(index => (index, false))))
        {
            return [fix];
        }

        var names = type.Shape()?.Components.Select(path => path.Code).ToList() ?? [.. type.Components().Select(member => member.Name)];
        var arguments = components.Select(component => (component.IsNegated ? "-" : "") + "{0}." + names[component.Index]);
        return [fix with { Text = string.Join("\n", arguments.Prepend(conversion)), Nodes = [.. parts.Select(part => part.Syntax)] }];
    }

    // The three vectors are where a body's x, y and z point.
    private static string? LookingAlong(string[] vectors, ITypeSymbol quaternion)
    {
        var body = quaternion.RootNamespace() == Engines.Unity ? "RUF" : GeneratedCalls.AxesOf(quaternion)?.Body;
        var isOwn = quaternion.GetMembers("LookRotation").Any(member => member.IsInSource() && !member.IsGenerated());
        return body is null || isOwn ? null : $"{GeneratedCalls.NameOf(quaternion)}.LookRotation({Towards('F')}, {Towards('U')})";

        string Towards(char direction)
        {
            var coordinate = Declarations.Axes.Coordinate(body, direction);
            return (coordinate.Sign < 0 ? "-" : "") + vectors[coordinate.Index];
        }
    }

    // A method of the project's own may read a matrix in any way, or be the very one that is fixed.
    private static string? FromMatrix(string matrix, ITypeSymbol? matrixType, ITypeSymbol quaternion)
    {
        var name = GeneratedCalls.NameOf(quaternion);
        if (quaternion.Shape() is not null)
        {
            var isGenerated = GeneratedCalls.HasMethod(quaternion, "From", matrixType);
            return isGenerated && GeneratedCalls.KeepsAxes(matrixType, quaternion) ? $"{name}.From({matrix})" : null;
        }

        return quaternion.IsInSource() ? null : quaternion.RootNamespace() switch
        {
            Engines.Unity => $"{matrix}.rotation",
            Engines.Godot => $"{matrix}.GetRotationQuaternion()",
            "System" or "Microsoft" or "Silk" => $"{name}.CreateFromRotationMatrix({matrix})",
            "Stride" or "SharpDX" => $"{name}.RotationMatrix({matrix})",
            _ => null,
        };
    }

    private string? ConversionOf(Value[] owners, Call creation, ITypeSymbol quaternion)
    {
        var texts = owners.Select(new Repetition(creation.Syntax, flow, resolver, reporter).TextOf).OfType<string>().ToArray();
        return (owners.Length, texts.Length) switch
        {
            (1, 1) => FromMatrix(texts[0], owners[0].Type, quaternion),
            (3, 3) => LookingAlong(texts, quaternion),
            _ => null,
        };
    }

    private (int Index, bool IsNegated)? ComponentComputedBy(Value part, Value[] owners)
    {
        var found = Array.ConvertAll(Samples, sample =>
            new ConcreteEvaluator(resolver, value => Read(sample, value, owners)).Outcomes(part, null) is { Count: 1 } outcomes
                ? SampleRotation.Find(outcomes[0], sample.Quaternion)
                : null);
        return found[0] == found[1] ? found[0] : null;
    }

    private double? Read(SampleRotation sample, Value value, Value[] owners)
    {
        if (owners.Length == 1)
        {
            return sample.Read(value, owners[0], resolver);
        }

        var column = value is Member { Instance: { } vector } ? Array.FindIndex(owners, owner => resolver.Same(owner, vector)) : -1;
        return column >= 0 && VectorTypes.ComponentIndex(value.Symbol!.Name) is { } row ? sample.Entry(row, column) : null;
    }
}
