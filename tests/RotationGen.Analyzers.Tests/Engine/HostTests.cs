using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis;
using RotationGen.Analysis.Flow;
using static RotationGen.Analyzers.Tests.Engine.Engines;

namespace RotationGen.Analyzers.Tests.Engine;

/// <summary>Neither the host's stack nor a cancelled run changes a result.</summary>
public class HostTests
{
    private static readonly string[] Expected = ["ROT1001 at k", "ROT2001 at Vector3.One", "ROT3002 at MathF.Acos(c2000)"];

    // Both M and the summary of k follow a long chain of locals.
    private static readonly Compilation Chains = Project($$"""
        class C
        {
            float k;

            object M(Vector3 p, Vector3 q)
            {
                var c0 = Vector3.Dot(p, q);
                {{Repeat(2_000, i => $"var c{i + 1} = -c{i};")}}
                return (Turn(Vector3.One), MathF.Sin(k), MathF.Acos(c2000));
            }

            object Turn(Vector3 v) => Quaternion.CreateFromAxisAngle(v, 1);

            void Set(float tiltDegrees)
            {
                var a0 = tiltDegrees;
                {{Repeat(2_000, i => $"var a{i + 1} = a{i};")}}
                k = a2000;
            }
        }
        """);

    [Theory]
    [InlineData(256)]
    [InlineData(64 * 1024)]
    public void AnySizeOfStackGivesTheSameWarnings(int kilobytes)
    {
        var (body, owner) = Chains.MethodM();
        var project = new ProjectContext(Chains, usesFilter: true);
        List<Diagnostic> found = null;

        var thread = new Thread(() => found = UsageAnalyzer.Analyze(body, owner, UsageRules.Rules, project, default), kilobytes * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal(Expected, Summarize(found));
    }

    [Fact]
    public void AStackThatIsAlmostUsedUpLeavesNothingWrongInTheCaches()
    {
        var (body, owner) = Chains.MethodM();
        var project = new ProjectContext(Chains, usesFilter: true);

        var cramped = AtEndOfStack(() => UsageAnalyzer.Analyze(body, owner, UsageRules.Rules, project, default));
        var later = UsageAnalyzer.Analyze(body, owner, UsageRules.Rules, project, default);

        Assert.Equal(Expected, Summarize(cramped));
        Assert.Equal(Expected, Summarize(later));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void CancellingStopsTheAnalysisAndLeavesNothingWrongInTheCaches(bool isWalkedAlready)
    {
        var (body, owner) = Chains.MethodM();
        var project = new ProjectContext(Chains, usesFilter: true);
        if (isWalkedAlready)
        {
            project.Bodies.FlowOf(body, owner, default);
        }

        Assert.ThrowsAny<OperationCanceledException>(() =>
            UsageAnalyzer.Analyze(body, owner, UsageRules.Rules, project, new CancellationToken(true)));
        Assert.Equal(Expected, Summarize(UsageAnalyzer.Analyze(body, owner, UsageRules.Rules, project, default)));
    }

    [Fact]
    public void ASummaryThatIsCancelledHalfwayIsNotKept()
    {
        var summaries = new SummaryCache<string>(new ProjectContext(Chains, usesFilter: true));
        using var source = new CancellationTokenSource();
        var budget = new Budget(source.Token);

        Assert.Throws<OperationCanceledException>(() => summaries.Get(Chains.Assembly, 1, () =>
        {
            source.Cancel();
            while (true)
            {
                budget.Spend();
            }
        }));
        Assert.Equal("whole", summaries.Get(Chains.Assembly, 1, () => "whole"));
    }

    // The result is used after the call, so that the JIT cannot make a loop of it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T AtEndOfStack<T>(Func<T> work)
    {
        var result = RuntimeHelpers.TryEnsureSufficientExecutionStack() ? AtEndOfStack(work) : work();
        GC.KeepAlive(work);
        return result;
    }
}
