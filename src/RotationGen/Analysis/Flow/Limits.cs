namespace RotationGen.Analysis.Flow;

/// <summary>Where the analysis stops. Each limit counts something in the code, never time, text or stack. The manual lists them.</summary>
internal static class Limits
{
    /// <summary>In one body, its lambdas and local functions included.</summary>
    public const int Operations = 20_000;

    /// <summary>Conditions, loops and cases in one body.</summary>
    public const int Branches = 1_000;

    /// <summary>Levels of operations within operations.</summary>
    public const int Nesting = 150;

    /// <summary>For one rule in one body, and for each summary.</summary>
    public const int Steps = 1_000_000;

    /// <summary>How often a loop is evaluated, if what is known of its variables keeps changing.</summary>
    public const int LoopRounds = 8;

    /// <summary>How many parameters or members deep a summary looks.</summary>
    public const int SummaryDepth = 5;

    /// <summary>How many calls deep a result is inlined.</summary>
    public const int InliningDepth = 4;

    /// <summary>The values that a result may be computed from, and still be inlined.</summary>
    public const int InlinedValues = 300;

    /// <summary>How many members deep a choice of objects is followed. In a loop, node = node.Next would never end.</summary>
    public const int MemberDepth = 3;

    /// <summary>The calls that the summary of one method lists.</summary>
    public const int SummarizedCalls = 8;

    /// <summary>How many read-only members deep a constant is followed.</summary>
    public const int ConstantDepth = 8;

    /// <summary>The constant factors of a product among which a conversion is looked for.</summary>
    public const int ConversionFactors = 6;

    /// <summary>The bodies that are read for what they do with one member.</summary>
    public const int Users = 64;

    /// <summary>The combinations of branches that are evaluated for one value.</summary>
    public const int EvaluatedPaths = 64;
}
