using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Common;
using Variables = System.Collections.Generic.Dictionary<Microsoft.CodeAnalysis.ISymbol, RotationGen.Analysis.Flow.Value>;

namespace RotationGen.Analysis.Flow;

/// <summary>
/// Turns a control-flow graph into a graph of values. It knows nothing of angles: the rules question its result.
/// This part follows the blocks.
/// </summary>
internal sealed partial class FlowWalker
{
    private readonly ControlFlowGraph graph;
    private readonly BodyFlow flow;
    private readonly WriteLog log;
    private readonly FunctionExit exit;
    private readonly CancellationToken cancellation;
    private readonly Self self;
    private readonly Variables captured;
    private readonly List<Edge>?[] incoming;
    private readonly Dictionary<int, Dictionary<ISymbol, Phi>> loopPhis = [];
    private readonly List<IFlowAnonymousFunctionOperation> lambdas = [];
    private readonly Variables firstValues = new(SymbolEqualityComparer.Default);

    private BasicBlock block;
    private Variables variables;
    private PathCondition? pathCondition;
    private bool areVariablesShared;
    private bool hasThrown;

    private FlowWalker(
        ControlFlowGraph graph, ISymbol function, Variables captured, BodyFlow flow, WriteLog log, CancellationToken cancellation)
    {
        this.graph = graph;
        this.captured = captured;
        this.flow = flow;
        this.log = log;
        this.cancellation = cancellation;
        exit = new FunctionExit(function);
        self = new Self(graph.OriginalOperation.Syntax, function.ContainingType);
        incoming = new List<Edge>?[graph.Blocks.Length];
        block = graph.Blocks[0];
        variables = Copy(captured);
    }

    public static bool CanWalk(IOperation root) => root.Kind is OperationKind.MethodBody or OperationKind.ConstructorBody
        or OperationKind.Block or OperationKind.FieldInitializer or OperationKind.PropertyInitializer or OperationKind.ParameterInitializer;

    /// <summary>The flow of a body whose outline is not too large, or null for an operation that is no body.</summary>
    public static BodyFlow? Walk(IOperation root, ISymbol owner, CancellationToken cancellation)
    {
        if (CreateGraph(root, cancellation) is not { } graph)
        {
            return null;
        }

        // Loops, handlers and closures depend on writes that lie ahead, so a body with any is walked twice.
        var log = new WriteLog();
        var flow = WalkOnce();
        return log.StartSecondWalkIfNeeded() ? WalkOnce() : flow;

        BodyFlow WalkOnce()
        {
            var result = new BodyFlow();
            new FlowWalker(graph, owner, new Variables(SymbolEqualityComparer.Default), result, log, cancellation).WalkFunction();
            return result;
        }
    }

    private static ControlFlowGraph? CreateGraph(IOperation root, CancellationToken cancellation) => root switch
    {
        IMethodBodyOperation body => ControlFlowGraph.Create(body, cancellation),
        IConstructorBodyOperation body => ControlFlowGraph.Create(body, cancellation),
        IBlockOperation body => ControlFlowGraph.Create(body, cancellation),
        IFieldInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
        IPropertyInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
        IParameterInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
        _ => null,
    };

    private static Variables Copy(Variables source) => new(source, SymbolEqualityComparer.Default);

    private static bool AllHold(List<Edge> edges, ISymbol variable, Value value)
    {
        foreach (var edge in edges)
        {
            if (!edge.Variables.TryGetValue(variable, out var held) || held != value)
            {
                return false;
            }
        }

        return true;
    }

    private void WalkFunction()
    {
        flow.Exits.Add(exit);
        incoming[0] = [new Edge(variables, null)];
        foreach (var next in graph.Blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            block = next;
            if (incoming[block.Ordinal] is { } edges)
            {
                Enter(edges);
                WalkBlock();
            }
        }

        WalkNestedFunctions();
    }

    private void Enter(List<Edge> edges)
    {
        pathCondition = edges.Count == 1
            ? edges[0].PathCondition
            : edges.Select(edge => edge.PathCondition).Aggregate(PathCondition.Shared);
        (variables, areVariablesShared) = (edges[0].Variables, true);
        hasThrown = false;
        EnterDisjunctions(edges);
        if (edges.Count > 1 && edges.Exists(edge => edge.Variables != variables))
        {
            Join(edges);
        }

        OpenLoop();
        OpenHandlers();
    }

    // Most blocks write nothing, and can hand on the variables that they were given.
    private Variables OwnVariables()
    {
        if (areVariablesShared)
        {
            (variables, areVariablesShared) = (Copy(variables), false);
        }

        return variables;
    }

    private void Join(List<Edge> edges)
    {
        var joined = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var edge in edges)
        {
            foreach (var pair in edge.Variables)
            {
                if (joined.Add(pair.Key) && !AllHold(edges, pair.Key, pair.Value))
                {
                    var phi = new Phi(pair.Value.Syntax, pair.Value.Type);
                    edges.ForEach(other => AddPath(phi, pair.Key, other));
                    OwnVariables()[pair.Key] = phi.Paths.Count == 1 ? pair.Value : phi;
                }
            }
        }
    }

    private void AddPath(Phi phi, ISymbol variable, Edge edge)
    {
        if (edge.Variables.TryGetValue(variable, out var value))
        {
            phi.Paths.Add(new Guarded(value, edge.PathCondition));
        }
        else if (variable is not ILocalSymbol)
        {
            phi.Paths.Add(new Guarded(ValueOnEntry(variable, phi.Syntax), edge.PathCondition));
        }
    }

    // What the loop writes gets a phi at its head now, and the phi gets its other paths when the walk comes round.
    private void OpenLoop()
    {
        var last = -1;
        foreach (var branch in block.Predecessors)
        {
            last = Math.Max(last, branch.Source.Ordinal);
        }

        if (last < block.Ordinal)
        {
            return;
        }

        var phis = loopPhis[block.Ordinal] = new Dictionary<ISymbol, Phi>(SymbolEqualityComparer.Default);
        foreach (var variable in log.WrittenIn(graph, block.Ordinal, last))
        {
            var phi = new Phi(self.Syntax, variable.ValueType()) { IsLoop = true };
            AddPath(phi, variable, new Edge(variables, pathCondition));
            if (phi.Paths.Count > 0)
            {
                OwnVariables()[variable] = phis[variable] = phi;
            }
        }
    }

    // No edge leads into a catch or finally block. It can start after any part of its try block has run.
    private void OpenHandlers()
    {
        for (var region = block.EnclosingRegion; region?.FirstBlockOrdinal == block.Ordinal; region = region.EnclosingRegion)
        {
            if (region.Kind != ControlFlowRegionKind.Try)
            {
                continue;
            }

            var uncertain = Forgetting(variables, region);
            foreach (var handler in region.EnclosingRegion!.NestedRegions.Skip(1))
            {
                (incoming[handler.FirstBlockOrdinal] ??= []).Add(new Edge(uncertain, pathCondition));
            }
        }
    }

    private Variables Forgetting(Variables known, ControlFlowRegion region)
    {
        var result = Copy(known);
        foreach (var variable in log.WrittenIn(graph, region.FirstBlockOrdinal, region.LastBlockOrdinal))
        {
            result[variable] = new Opaque(self.Syntax, variable.ValueType());
        }

        return result;
    }

    private void WalkBlock()
    {
        foreach (var operation in block.Operations)
        {
            Evaluate(operation);
        }

        var branchValue = block.BranchValue is null ? null : Evaluate(block.BranchValue);
        if (block.Kind == BasicBlockKind.Exit)
        {
            RecordOutputs();
        }
        else if (branchValue is not null && block.ConditionalSuccessor is { } jump)
        {
            var jumpsWhen = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
            flow.Conditions.Add(branchValue);
            Follow(jump, new PathCondition(branchValue, jumpsWhen, pathCondition));
            Follow(block.FallThroughSuccessor, new PathCondition(branchValue, !jumpsWhen, pathCondition));
        }
        else
        {
            if (branchValue is not null && block.FallThroughSuccessor?.Semantics == ControlFlowBranchSemantics.Return)
            {
                exit.Returns.Add(new Guarded(branchValue, pathCondition));
            }

            Follow(block.FallThroughSuccessor, pathCondition);
        }
    }

    private void Follow(ControlFlowBranch? branch, PathCondition? known)
    {
        if (hasThrown || branch?.Destination is not { IsReachable: true } destination)
        {
            return;
        }

        var edge = new Edge(branch.FinallyRegions.Aggregate(variables, Forgetting), known, disjunctions);
        if (destination.Ordinal > block.Ordinal)
        {
            (incoming[destination.Ordinal] ??= []).Add(edge);
        }
        else if (loopPhis.TryGetValue(destination.Ordinal, out var phis))
        {
            foreach (var pair in phis)
            {
                AddPath(pair.Value, pair.Key, edge);
            }
        }
    }

    private void RecordOutputs()
    {
        foreach (var pair in variables)
        {
            if (pair.Key is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out } parameter)
            {
                exit.Outputs[parameter.Ordinal] = pair.Value;
            }
        }
    }

    // A closure can run at any time, so it knows only the variables that never change.
    private void WalkNestedFunctions()
    {
        var ofLambdas = lambdas.Select(lambda => (lambda.Symbol, graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation)));
        var ofLocals = graph.LocalFunctions.Select(local => (local, graph.GetLocalFunctionControlFlowGraph(local, cancellation)));
        foreach (var (function, nested) in ofLambdas.Concat(ofLocals))
        {
            var visible = Copy(captured);
            var reassigned = new HashSet<ISymbol>(flow.Reassignments.Select(write => write.Variable), SymbolEqualityComparer.Default);
            foreach (var pair in firstValues.Where(pair => pair.Key is ILocalSymbol or IParameterSymbol))
            {
                visible[pair.Key] = reassigned.Contains(pair.Key) ? new Opaque(pair.Value.Syntax, pair.Value.Type) : pair.Value;
            }

            new FlowWalker(nested, function, visible, flow, log, cancellation).WalkFunction();
        }
    }

    private readonly record struct Edge(Variables Variables, PathCondition? PathCondition, PathCondition? Disjunctions = null);
}
