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
    private readonly string argument = SymbolFacts.Escaped(code.Source.Name);
    private readonly int position = code.Member.SpanStart;

    /// <summary>Null unless the code is a conversion, and the change compiles.</summary>
    public static async Task<Repair?> FindAsync(IEnumerable<HandWritten> pieces, SemanticModel model, CancellationToken token)
    {
        foreach (HandWritten code in pieces)
        {
            if (new Recognizer(code, model.Compilation, token).Recognize() is var (source, target))
            {
                Repair repair = new Replacement(code, source, target, model)
                    .Write() with
                { Proof = Proof.NoNewError | Proof.NoNewDeclarationWarning };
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
        string? call = CallOfMember() ?? CallOfMethod();
        if (code.Result is not null)
        {
            return call is null ? CallOfNewMethod() : new Repair($"Replace the formula with {call}", InPlaceOfResult(call));
        }

        var method = (MethodDeclarationSyntax)code.Member;
        return call is null
            ? MakeGenerated(method)
            : new Repair($"Replace the body of '{method.Identifier}' with {call}", Changes.ReplaceBody(method, $" => {call};"));
    }

    private string? CallOfMember()
    {
        if (!source.IsStated || !target.IsStated)
        {
            return null;
        }

        IEnumerable<IMethodSymbol> Generated(ITypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.IsMarkedAsOurs() && AreSame(method.ReturnType, code.TargetType) && model.IsAccessible(position, method));
        if (Generated(code.SourceType).FirstOrDefault(IsToMethod) is { } to)
        {
            return $"{argument}.{to.Name}()";
        }

        bool hasFrom = Generated(code.TargetType)
            .Any(method => method is { Name: "From", Parameters.Length: 1 } && AreSame(method.Parameters[0].Type, code.SourceType));
        return hasFrom ? $"{NameOf(code.TargetType)}.From({argument})" : null;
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
        method is { IsStatic: true, Parameters.Length: 1 } && AreSame(method.ReturnType, code.TargetType)
        && AreSame(method.Parameters[0].Type, code.SourceType)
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
        string stem = "To" + (target.IsStated ? code.TargetType.Name : target.Description.Kind.KernelName);
        string name = Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? stem : stem + number)
            .First(each => model.LookupSymbols(code.Result!.Syntax.SpanStart, name: each).IsEmpty);
        string[] lines =
        [
            .. AttributesOfMethod(names),
            $"private static partial {NameOf(code.TargetType)} {name}({AttributeOfSource(names)}{NameOf(code.SourceType)} {argument});",
        ];
        string lineBreak = Changes.BreakBefore(code.Member), gap = lineBreak == " " ? "" : Changes.NewLineOf(model.SyntaxTree);
        return new Repair(
            $"Replace the formula with a new conversion method: {Words()}",
            [
                .. names.Import,
                .. Changes.MakeTypesPartial(code.Member),
                .. InPlaceOfResult($"{name}({argument})"),
                Changes.Insert(code.Member.Span.End, gap + string.Concat(lines.Select(line => lineBreak + line))),
            ]);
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
