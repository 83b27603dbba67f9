namespace RotationGen.Analysis.Flow;

/// <summary>Counts what an analysis costs, so that a test can hold it without a clock.</summary>
internal sealed record Work
{
    public Counter Graphs { get; } = new();

    public Counter Summaries { get; } = new();

    /// <summary>The bodies that were bound before the compiler brought them.</summary>
    public Counter BodiesBound { get; } = new();

    /// <summary>The mentions of a name, and the calls and assignments, that a search went through.</summary>
    public Counter Lookups { get; } = new();

    internal sealed class Counter
    {
        private int count;

        public int Count => count;

        public void Add() => Interlocked.Increment(ref count);

        public override string ToString() => $"{count}";
    }
}
