using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>The axes that a value's numbers really join, which its type may not say.</summary>
/// <param name="Axes">It turns vectors in Body's axes into World's.</param>
/// <param name="Origin">The name of the type, method or engine that states them.</param>
internal sealed record Frames(Axes Axes, string Origin)
{
    /// <summary>The engine, where they are only presumed from its type.</summary>
    public Engine? Engine { get; init; }

    /// <summary>Whether From or To… has put the value into a type that states no axes.</summary>
    public bool AreHidden { get; init; }

    /// <summary>Whether only a conversion method's attribute states them, and not the type of its result.</summary>
    public bool AreOfMethod { get; init; }

    /// <summary>The member that exchanged a body's axes and a world's, if any did.</summary>
    public string? ExchangedBy { get; init; }

    public static Frames? Of(ITypeSymbol type, Axes? stated)
    {
        if (stated is not null)
        {
            return new Frames(stated, type.ShortName());
        }

        return Engine.Of(type) is { } engine ? new Frames(new Axes(engine.World, engine.World), engine.Name) { Engine = engine } : null;
    }

    public override string ToString() => Engine is null ? $"'{Origin}' ({Axes})" : $"{Origin} ({Axes})";
}
