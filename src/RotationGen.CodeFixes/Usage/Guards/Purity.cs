using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.CodeFixes.Usage.Guards;

/// <summary>Tells the calls and properties that only compute from those that may change something. In doubt they may.</summary>
internal sealed class Purity(SemanticModel model, CancellationToken cancellation)
{
    private const int MaxDepth = 4;

    private static readonly Regex GeometryName = new(@"^(Vector|Quaternion|Matrix|Basis|Transform)(\d\w*|d)?$");

    private readonly KnownApis apis = new();
    private readonly Dictionary<ISymbol, Reach> known = new(SymbolEqualityComparer.Default);

    /// <summary>What a call may change.</summary>
    private enum Reach
    {
        Nothing,
        Receiver,
        Anything,
    }

    /// <summary>Numbers, vectors, quaternions, matrices, and the classes of functions on them.</summary>
    public static bool IsMaths(INamedTypeSymbol? type)
    {
        if (type is not ({ IsValueType: true } or { IsStatic: true }))
        {
            return false;
        }

        var isFunctions = type.Name.ContainsIgnoringCase("math")
            || type.ContainingNamespace?.Name is "Mathematics" or "Maths" or "Numerics";
        var isGeometry = GeometryName.IsMatch(type.Name) || type.IsVector() || type.IsQuaternion() || type.Shape() is not null;
        return isFunctions || isGeometry || type.IsNumber();
    }

    /// <summary>What an assignment or an increment writes to.</summary>
    public static IOperation? TargetOf(IOperation operation) =>
        (operation as IAssignmentOperation)?.Target ?? (operation as IIncrementOrDecrementOperation)?.Target;

    public static bool IsByReference(IArgumentOperation argument) => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out;

    public static IMethodSymbol? CalledBy(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        IPropertyReferenceOperation read => read.Property.GetMethod,
        IBinaryOperation binary => binary.OperatorMethod,
        ICompoundAssignmentOperation step => step.OperatorMethod,
        IUnaryOperation unary => unary.OperatorMethod,
        IConversionOperation conversion => conversion.OperatorMethod,
        _ => null,
    };

    /// <summary>Whether the operation itself, its operands aside, runs code that may change something.</summary>
    public bool HasEffect(IOperation operation) => ReachOfCallee(operation, 0) != Reach.Nothing;

    private static IOperation? ReceiverOf(IOperation operation) =>
        (operation as IInvocationOperation)?.Instance ?? (operation as IMemberReferenceOperation)?.Instance;

    // What a method changes by writing there.
    private static Reach ReachOfWrite(IOperation? target) => target switch
    {
        ILocalReferenceOperation or IDeclarationExpressionOperation or IDiscardOperation => Reach.Nothing,
        IParameterReferenceOperation { Parameter.RefKind: RefKind.None } => Reach.Nothing,
        IInstanceReferenceOperation self => self.ReferenceKind == InstanceReferenceKind.ImplicitReceiver ? Reach.Nothing : Reach.Receiver,
        IMemberReferenceOperation member => ReachOfChange(member.Instance),
        ITupleOperation tuple => tuple.Elements.Max(ReachOfWrite),
        _ => Reach.Anything,
    };

    // An object may be shared, whatever variable holds it.
    private static Reach ReachOfChange(IOperation? owner) =>
        owner is IInstanceReferenceOperation or { Type.IsValueType: true } ? ReachOfWrite(owner) : Reach.Anything;

    // Another object's constructor may open a file.
    private static bool OnlyCreates(IMethodSymbol method)
    {
        var type = method.ContainingType;
        var isPlain = type.IsValueType || type.SpecialType != SpecialType.None || type.Name.EndsWith("Exception", StringComparison.Ordinal);
        return method.MethodKind == MethodKind.Constructor && (isPlain || method.IsImplicitlyDeclared);
    }

    private Reach ReachOfCallee(IOperation operation, int depth)
    {
        if (operation is IAwaitOperation or IDynamicInvocationOperation or IFunctionPointerInvocationOperation)
        {
            return Reach.Anything;
        }

        if (CalledBy(operation) is not { } method)
        {
            return Reach.Nothing;
        }

        var callee = method.MethodKind == MethodKind.DelegateInvoke ? LambdaHeldBy(ReceiverOf(operation)) : method.OriginalDefinition;
        var reach = callee is null ? Reach.Anything : ReachOf(callee, depth);
        return reach == Reach.Receiver && operation is IObjectCreationOperation ? Reach.Nothing : reach;
    }

    // Func<double, double> toDegrees = r => r * 180 / Math.PI;
    private IMethodSymbol? LambdaHeldBy(IOperation? function)
    {
        var variable = (ISymbol?)(function as ILocalReferenceOperation)?.Local ?? (function as IFieldReferenceOperation)?.Field;
        return variable?.Declaration() is VariableDeclaratorSyntax { Initializer.Value: LambdaExpressionSyntax lambda }
            ? ModelOf(lambda)?.GetSymbolInfo(lambda, cancellation).Symbol as IMethodSymbol
            : null;
    }

    private Reach ReachOf(IMethodSymbol method, int depth)
    {
        if (!known.TryGetValue(method, out var reach))
        {
            // A recursive call adds nothing.
            known[method] = Reach.Nothing;
            known[method] = reach = BodyOf(method) is { } body ? ReachOfBody(body, depth) : ReachOfUnseen(method);
        }

        return reach;
    }

    private IOperation? BodyOf(IMethodSymbol method)
    {
        var declaration = (method.PartialImplementationPart ?? method).Declaration();
        return declaration is null || GeneratedCode.Is(declaration.SyntaxTree) || method.IsAbstract || method.IsExtern
            ? null
            : ModelOf(declaration)?.GetOperation(declaration, cancellation);
    }

    // The source of a referenced project is in sight of an editor but not of a build, and both must give one fix.
    private SemanticModel? ModelOf(SyntaxNode node)
    {
        if (node.SyntaxTree == model.SyntaxTree)
        {
            return model;
        }

        return model.Compilation.ContainsSyntaxTree(node.SyntaxTree) ? model.Compilation.GetSemanticModel(node.SyntaxTree) : null;
    }

    private Reach ReachOfBody(IOperation body, int depth)
    {
        return depth == MaxDepth ? Reach.Anything : body.DescendantsAndSelf().Max(ReachOfStep);

        Reach ReachOfStep(IOperation step)
        {
            if (TargetOf(step) is { } target)
            {
                return ReachOfWrite(target);
            }

            if (step is IArgumentOperation argument && IsByReference(argument))
            {
                return ReachOfWrite(argument.Value);
            }

            var reach = ReachOfCallee(step, depth + 1);
            return reach == Reach.Receiver ? ReachOfChange(ReceiverOf(step)) : reach;
        }
    }

    private Reach ReachOfUnseen(IMethodSymbol method)
    {
        var role = apis.RoleOf(method);
        if (role == Role.Random || $"{method.ContainingType.Name} {method.Name}".ContainsIgnoringCase("rand"))
        {
            return Reach.Anything;
        }

        // By .NET's conventions, getters and operators change nothing.
        var isQuery = method.MethodKind is MethodKind.PropertyGet or MethodKind.UserDefinedOperator or MethodKind.Conversion
            || method.Name == nameof(Equals);
        var computes = IsMaths(method.ContainingType) || (role != Role.None && method.IsStatic);
        return isQuery || computes || OnlyCreates(method) ? Reach.Nothing : Reach.Anything;
    }
}
