using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>A game engine, whose types are nearly always in its own axes, though they state none.</summary>
/// <param name="Preset">Its constant in AxisConvention.</param>
internal sealed record Engine(string Name, string Preset, string World)
{
    private static readonly Engine Unity = new("Unity", "Unity", "RUF");

    private static readonly (string Namespace, Engine Engine)[] Rows =
    [
        ("UnityEngine", Unity),
        ("Unity.Mathematics", Unity),
        ("Godot", new Engine("Godot", "Godot", "RUB")),
        ("Microsoft.Xna.Framework", new Engine("MonoGame", "OpenGL", "RUB")),
        ("Stride.Core.Mathematics", new Engine("Stride", "OpenGL", "RUB")),
    ];

    public static Engine? Of(ITypeSymbol type)
    {
        string? space = type.ContainingNamespace?.ToDisplayString();
        return Array.Find(Rows, row => row.Namespace == space).Engine;
    }

    /// <summary>Whether numbers in these axes are right as they are. A right-handed engine takes glTF's so, as Godot's importer does.</summary>
    public bool Takes(Axes axes) => Takes(axes.World) && Takes(axes.Body);

    private bool Takes(string axes) => axes == World || (World, axes) is ("RUB", "LUF");
}
