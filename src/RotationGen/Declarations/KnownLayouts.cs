using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>The quaternion, matrix and pose types of other libraries. To teach the generator one, add a row.</summary>
internal static class KnownLayouts
{
    private static readonly Description Quaternion = new(new Representation(Kind.Quaternion));
    private static readonly Description ColumnVectors = new(new Representation(Kind.Matrix));
    private static readonly Description RowVectors = new(new Representation(Kind.Matrix, Convention: Convention.RowVectors));

    private static readonly string[] ByColumns = ["c0.x", "c1.x", "c2.x", "c0.y", "c1.y", "c2.y", "c0.z", "c1.z", "c2.z"];
    private static readonly string[] ByRows = ["Row0.X", "Row0.Y", "Row0.Z", "Row1.X", "Row1.Y", "Row1.Z", "Row2.X", "Row2.Y", "Row2.Z"];

    // Packed types are X, Y, Z, W in memory. Metadata cannot tell that: a reference assembly may reorder fields.
    private static readonly (string Namespace, string Names, Description Description, bool IsPacked)[] Rows =
    [
        ("System.Numerics", "Quaternion", Quaternion, true),
        ("System.Numerics", "Matrix4x4", RowVectors, false),
        ("UnityEngine", "Quaternion", Quaternion, false),
        ("UnityEngine", "Matrix4x4", ColumnVectors, false),
        ("Unity.Mathematics", "quaternion", Quaternion with { Members = ["value.x", "value.y", "value.z", "value.w"] }, false),
        ("Unity.Mathematics", "float3x3 double3x3 float4x4 double4x4", ColumnVectors with { Members = ByColumns }, false),
        ("UnityEngine", "Pose", Quaternion with { Members = Within("rotation", "x", "y", "z", "w"), Pose = PoseAt("position") }, false),
        ("Unity.Mathematics", "RigidTransform", Quaternion with { Members = Within("rot.value", "x", "y", "z", "w"), Pose = PoseAt("pos") }, false),
        ("Godot", "Transform3D", ColumnVectors with { Members = Within("Basis", ByRows), Pose = PoseAt("Origin") }, false),
        ("Godot", "Quaternion", Quaternion, true),
        ("Godot", "Basis", ColumnVectors with { Members = ByRows }, false),
        ("Microsoft.Xna.Framework", "Quaternion", Quaternion, true),
        ("Microsoft.Xna.Framework", "Matrix", RowVectors, false),
        ("Stride.Core.Mathematics", "Quaternion", Quaternion, true),
        ("Stride.Core.Mathematics", "Matrix", RowVectors, false),
        ("OpenTK.Mathematics", "Quaternion Quaterniond", Quaternion, false),
        ("OpenTK.Mathematics", "Matrix3 Matrix3d Matrix4 Matrix4d", RowVectors, false),
        ("MathNet.Spatial.Euclidean", "Quaternion", Quaternion with { Members = ["ImagX", "ImagY", "ImagZ", "Real"] }, false),
        ("Silk.NET.Maths", "Quaternion", Quaternion, true),
        ("Silk.NET.Maths", "Matrix3X3 Matrix4X4", RowVectors, false),
    ];

    public static (Description? Description, bool IsPacked) Find(INamedTypeSymbol type)
    {
        string space = type.ContainingNamespace.ToDisplayString();
        var row = Array.Find(Rows, each => each.Namespace == space && type.ContainingType is null && each.Names.Split(' ').Contains(type.Name));
        return (row.Description, row.IsPacked);
    }

    private static string[] Within(string member, params string[] paths) => [.. paths.Select(path => $"{member}.{path}")];

    private static PoseDescription PoseAt(string vector) => new(Members: [vector]) { IsOfLibrary = true };
}
