using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RotationGen.Declarations;

/// <summary>What the compilation offers beyond C# 7.3 on netstandard2.0.</summary>
internal sealed record Features(bool Tuples, bool Spans, bool Intrinsics, bool Numerics, bool Json, bool ReadOnlyMembers)
{
    public bool IsOptimized { get; init; }

    /// <summary>Unoptimized vector code is slow to build and to run, and the plain loop gives the same bits.</summary>
    public bool Vectors => Spans && Intrinsics && IsOptimized;

    /// <summary>It came with C# 8, as read-only members did.</summary>
    public bool NullableContexts => ReadOnlyMembers;

    public BurstAttribute Burst { get; init; }

    public bool DataContracts { get; init; }

    public static Features Of(Compilation compilation)
    {
        bool Has(string name, int arity = 0) => compilation.FindLibraryType(name, arity) is not null;
        bool spans = Has("System.ReadOnlySpan", 1) && Has("System.Runtime.InteropServices.MemoryMarshal");
        return new Features(
            Tuples: Has("System.ValueTuple", 3) && Has("System.Runtime.CompilerServices.TupleElementNamesAttribute"),
            Spans: spans,
            Intrinsics: spans && Has("System.Runtime.Intrinsics.Vector512"),
            Numerics: Has("System.Numerics.Vector3"),
            Json: Has("System.Text.Json.Serialization.JsonIncludeAttribute"),
            ReadOnlyMembers: compilation.Speaks(LanguageVersion.CSharp8))
        {
            IsOptimized = compilation.Options.OptimizationLevel == OptimizationLevel.Release,
            Burst = BurstAttributes.Find(compilation),
            DataContracts = Has("System.Runtime.Serialization.DataContractAttribute"),
        };
    }
}
