using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Declarations;

namespace RotationGen.CodeFixes.Replacing.Running;

/// <summary>The code of the project's own helpers.</summary>
internal sealed class Sources(Compilation compilation)
{
    // These keep the editor responsive, and its stack whole.
    private const int MostOperations = 2000;
    private const int MostSteps = 200_000;

    private readonly Dictionary<ISymbol, IOperation?> bodies = new(SymbolEqualityComparer.Default);
    private readonly HashSet<IOperation> visited = [];
    private int steps;

    /// <summary>Counts a statement that is run, over all runs.</summary>
    public void CountStep() => steps += steps < MostSteps ? 1 : throw new NotUnderstoodException();

    /// <summary>A method's statements, or the value of a field that never changes.</summary>
    public IOperation? BodyOf(ISymbol? member) => member switch
    {
        null or { IsVirtual: true } or { IsOverride: true } => null,
        _ => bodies.TryGetValue(member, out IOperation? body) ? body : bodies[member] = Bind(member),
    };

    /// <summary>Whether the code does nothing but compute or throw, also on the paths that no sample takes.</summary>
    public bool IsPure(IOperation code) => IsSmall(code) && OnlyComputes(code);

    private bool OnlyComputes(IOperation code) => code switch
    {
        IThrowOperation => true,
        IAssignmentOperation { Target: var target } when !IsOwn(target) => false,
        IIncrementOrDecrementOperation { Target: var target } when !IsOwn(target) => false,
        IInvocationOperation call when !IsPure(call.TargetMethod) => false,
        IEventAssignmentOperation or IAwaitOperation or IDynamicInvocationOperation => false,
        _ => code.ChildOperations.All(OnlyComputes),
    };

    private static bool IsSmall(IOperation code) => !code.Descendants().Skip(MostOperations).Any();

    private static bool IsOwn(IOperation? target) => target switch
    {
        ILocalReferenceOperation or IDeclarationExpressionOperation => true,
        IInstanceReferenceOperation instance => instance.ReferenceKind == InstanceReferenceKind.ImplicitReceiver,
        IParameterReferenceOperation { Parameter.RefKind: RefKind.Out } => true,
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.RefKind == RefKind.None && (parameter.Type.IsValueType || target.Parent is IAssignmentOperation),
        ITupleOperation tuple => tuple.Elements.All(IsOwn),
        IMemberReferenceOperation member => IsOwn(member.Instance),
        IArrayElementReferenceOperation element => IsOwn(element.ArrayReference),
        _ => false,
    };

    private bool IsPure(IMethodSymbol method) => BodyOf(method) is { } body ? !visited.Add(body) || IsPure(body) : LibraryMaths.Knows(method);

    private IOperation? Bind(ISymbol member)
    {
        SyntaxNode? code = member.Declarations().FirstOrDefault() switch
        {
            VariableDeclaratorSyntax field when member is IFieldSymbol { IsStatic: true, IsReadOnly: true, Type.IsValueType: true } =>
                field.Initializer?.Value,
            BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            LocalFunctionStatementSyntax function => (SyntaxNode?)function.Body ?? function.ExpressionBody,
            AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
            ArrowExpressionClauseSyntax getter => getter,
            _ => null,
        };
        bool isOwn = code is not null && compilation.ContainsSyntaxTree(code.SyntaxTree);
        return isOwn && compilation.GetSemanticModel(code!.SyntaxTree).GetOperation(code) is { } body && IsSmall(body) ? body : null;
    }
}
