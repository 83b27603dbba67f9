using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using RotationGen.CodeFixes.Descriptions;
using RotationGen.CodeFixes.Repairing;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing;

/// <summary>Puts a generated conversion in place of a hand-written one: one that the project has, or else a new conversion method.</summary>
internal sealed class Replacement(HandWritten code, Candidate source, Candidate target, SemanticModel model)
{
    private readonly string argument = code.Source.Code;
    private readonly int position = code.Member.SpanStart;

    private MethodDeclarationSyntax? Whole => code.Result is null ? (MethodDeclarationSyntax)code.Member : null;

    private string Subject => Whole is { } method ? $"the body of '{method.Identifier}'" : "the formula";

    /// <summary>Null unless the code is a conversion, and the change compiles.</summary>
    public static async Task<Repair?> FindAsync(IEnumerable<HandWritten> pieces, SemanticModel model, CancellationToken token)
    {
        foreach (HandWritten code in pieces)
        {
            if (new Recognizer(code, model.Compilation, token).Recognize() is var (source, target))
            {
                const Proof Clean = Proof.NoNewError | Proof.NoNewDeclarationWarning;
                Repair repair = new Replacement(code, source, target, model).Write() with { Proof = Clean };
                return (await new Trial(model, token).PassingAsync([repair]).ConfigureAwait(false)).FirstOrDefault();
            }
        }

        return null;
    }

    private static bool Describes(RotationShape? side, Candidate candidate) => side?.Representation == candidate.Representation
        && side.Components.Select(path => path.Access).SequenceEqual(candidate.Components.Select(path => path.Access));

    private static bool AreSame(ITypeSymbol one, ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

    private static bool IsToMethod(IMethodSymbol method) => method.Parameters.IsEmpty && method.Name.StartsWith("To", StringComparison.Ordinal);

    private Repair Write()
    {
        if ((CallOfMember() ?? CallOfMethod()) is { } call)
        {
            return new Repair($"Replace {Subject} with {call}", Substitute(call));
        }

        bool hasPlainShape = code.Source.Variables.Count == 1 && code.Target.Variables.Count == 0;
        return Whole is { } method && hasPlainShape ? MakeGenerated(method) : CallOfNewMethod();
    }

    private string? CallOfMember()
    {
        if (!source.IsStated || !target.IsStated)
        {
            return null;
        }

        IEnumerable<IMethodSymbol> Generated(ITypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.IsMarkedAsOurs() && AreSame(method.ReturnType, code.Target.Type) && model.IsAccessible(position, method));
        if (Generated(code.Source.Type).FirstOrDefault(IsToMethod) is { } to)
        {
            return $"{argument}.{to.Name}()";
        }

        bool hasFrom = Generated(code.Target.Type)
            .Any(method => method is { Name: "From", Parameters.Length: 1 } && AreSame(method.Parameters[0].Type, code.Source.Type));
        return hasFrom ? $"{NameOf(code.Target.Type)}.From({argument})" : null;
    }

    private string? CallOfMethod()
    {
        IMethodSymbol? found = model.Compilation.Assembly.GlobalNamespace.TypesWithin().Where(type => !type.IsGenericType)
            .SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().FirstOrDefault(DoesTheSame);
        return found is null
            ? null
            : $"{(AreSame(found.ContainingType, code.Owner) ? "" : NameOf(found.ContainingType) + ".")}{SymbolFacts.Escaped(found.Name)}({argument})";
    }

    private bool DoesTheSame(IMethodSymbol method) =>
        method is { IsStatic: true, Parameters.Length: 1 } && AreSame(method.ReturnType, code.Target.Type)
        && AreSame(method.Parameters[0].Type, code.Source.Type)
        && Describes(RotationShapes.OfSide(method.Parameters[0], model.Compilation), source)
        && Describes(RotationShapes.OfSide(method, model.Compilation), target)
        && method.GetReturnTypeAttributes().Concat(method.Parameters[0].GetAttributes()).All(SaysOnlyTheKind)
        && model.IsAccessible(position, method);

    // Axes, a pose or a tolerance would change what it does.
    private static bool SaysOnlyTheKind(AttributeData attribute) =>
        Description.KindsOf([attribute]).Any() && attribute.NamedArguments.All(each => each.Key != "Tolerance");

    private Repair MakeGenerated(MethodDeclarationSyntax method)
    {
        var names = new OurNames(model, position);
        return new Repair(
            $"Generate the body of '{method.Identifier}': {Words()}",
            [
                .. names.Import,
                Changes.Insert(position, string.Concat(AttributesOfMethod(names).Select(attribute => attribute + Changes.BreakBefore(method)))),
                .. Changes.MakePartial(method),
                Changes.Insert(method.ParameterList.Parameters[0].SpanStart, AttributeOfSource(names)),
            ]);
    }

    private Repair CallOfNewMethod()
    {
        var names = new OurNames(model, position);
        string stem = "To" + (target.IsStated ? code.Target.Type.Name : target.Description.Kind.KernelName);
        string name = Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? stem : stem + number)
            .First(each => model.LookupSymbols(code.Operations.Last().Syntax.Span.End - 1, name: each).IsEmpty);
        string parameter = code.Source.Variables.Count == 1 ? argument : "source";
        string[] lines =
        [
            .. AttributesOfMethod(names),
            $"private static partial {NameOf(code.Target.Type)} {name}({AttributeOfSource(names)}{NameOf(code.Source.Type)} {parameter});",
        ];
        string lineBreak = Changes.BreakBefore(code.Member), gap = lineBreak == " " ? "" : Changes.NewLineOf(model.SyntaxTree);
        return new Repair(
            $"Replace {Subject} with a new conversion method: {Words()}",
            [
                .. names.Import,
                .. Changes.MakeTypesPartial(code.Member),
                .. Substitute($"{name}({argument})"),
                Changes.Insert(code.Member.Span.End, gap + string.Concat(lines.Select(line => lineBreak + line))),
            ]);
    }

    private List<TextChange> Substitute(string call)
    {
        string assignment = code.Target.Variables.Count == 0 ? "" : code.Target.Code + " = ";
        return Whole is { } method ? [Changes.ReplaceBody(method, $" => {assignment}{call};")] : InPlaceOfResult(call);
    }

    /// <summary>Also deletes the locals that nothing else reads.</summary>
    private List<TextChange> InPlaceOfResult(string call)
    {
        IOperation body = model.GetOperation(code.Result!.Syntax.FirstAncestorOrSelf<BlockSyntax>()!)!;
        List<TextChange> changes = [new TextChange(code.Result.Syntax.Span, call)];
        foreach (IOperation statement in code.Statements.Reverse())
        {
            bool isStillRead = body.Descendants().OfType<ILocalReferenceOperation>().Any(read =>
                HandWritten.DeclaredIn(statement).Contains(read.Local, SymbolEqualityComparer.Default)
                && !statement.Syntax.Span.Contains(read.Syntax.Span)
                && !changes.Exists(change => change.Span.Contains(read.Syntax.Span)));
            if (!isStillRead)
            {
                changes.Add(new TextChange(Changes.UpToNext(statement.Syntax.SpanStart, statement.Syntax.GetLastToken()), ""));
            }
        }

        return changes;
    }

    private string[] AttributesOfMethod(OurNames names)
    {
        string mark = $"[{names.Attribute(MethodReader.Attribute)}]";
        return target.IsStated ? [mark] : [mark, $"[return: {DescriptionText.Attribute(target.Description, names)}]"];
    }

    private string AttributeOfSource(OurNames names) => source.IsStated ? "" : $"[{DescriptionText.Attribute(source.Description, names)}] ";

    private string Words() =>
        $"{source.Description.Kind.Meaning(source.Representation)}, to {target.Description.Kind.Meaning(target.Representation)}";

    private string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(model, position);
}
