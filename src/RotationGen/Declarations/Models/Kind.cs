namespace RotationGen.Declarations;

/// <summary>A way to store a rotation: what users write for it, which kernels serve it, and how documentation speaks of it.</summary>
internal sealed class Kind
{
    public static readonly Kind Matrix = new()
    {
        Attribute = "RotationMatrix",
        KernelName = "Matrix",
        KernelValue = "Matrix",
        CarefulClass = "Matrices",
        OtherKernels = ["PolarDecomposition", "Borders"],
        Components = ["M11", "M12", "M13", "M21", "M22", "M23", "M31", "M32", "M33"],
        Identity = [1, 0, 0, 0, 1, 0, 0, 0, 1],
        HasProduct = true,
        Meaning = it => it.Convention switch
        {
            Convention.ColumnVectors => "a matrix for column vectors, v' = R v",
            Convention.RowVectors => "a matrix for row vectors, v' = v M",
            _ => "an attitude matrix, the transpose of R",
        },
        CanonicalForm = _ => "The result is orthonormal.",
        ComponentMeaning = (it, index) => $"The entry in row {(index / 3) + 1}, column {(index % 3) + 1} of {it.Kind.Meaning(it)}.",
    };

    public static readonly Kind AxisAngle = new()
    {
        Attribute = "AxisAngle",
        KernelName = "AxisAngle",
        KernelValue = "AxisAngle",
        CarefulClass = "AxisAngles",
        Components = ["X", "Y", "Z", "Angle"],
        Identity = [1, 0, 0, 0],
        FirstAngle = 3,
        StartsWithVector = true,
        Meaning = it => $"an axis and an angle in {it.Unit}",
        CanonicalForm = it => $"The axis is unit and the angle lies in [0, {HalfTurn(it)}].",
        ComponentMeaning = (it, index) => index == 3
            ? $"The counter-clockwise angle about the axis, in {it.Unit}."
            : $"The {"xyz"[index]} component of the axis.",
    };

    public static readonly Kind RotationVector = new()
    {
        Attribute = "RotationVector",
        KernelName = "RotationVector",
        KernelValue = "Triple",
        CarefulClass = "RotationVectors",
        Components = ["X", "Y", "Z"],
        Identity = [0, 0, 0],
        FirstAngle = 0,
        StartsWithVector = true,
        Meaning = it => $"a rotation vector in {it.Unit}",
        CanonicalForm = it => $"The length lies in [0, {HalfTurn(it)}].",
        ComponentMeaning = (it, index) => $"The {"xyz"[index]} component of the unit axis times the angle in {it.Unit}.",
    };

    public static readonly Kind Quaternion = new()
    {
        Attribute = "UnitQuaternion",
        KernelName = "Quaternion",
        KernelValue = "Quat",
        CarefulClass = "Quaternions",
        Components = ["X", "Y", "Z", "W"],
        Identity = [0, 0, 0, 1],
        HasProduct = true,
        Meaning = _ => "a Hamilton quaternion",
        CanonicalForm = _ => "The result is unit, with W ≥ 0 unless it was copied from a quaternion.",
        ComponentMeaning = (_, index) => index == 3
            ? "The scalar part: the cosine of half the angle."
            : $"The {"xyz"[index]} component of the axis times the sine of half the angle.",
    };

    public static readonly Kind Euler = new()
    {
        Attribute = "EulerAngles",
        KernelName = "Euler",
        KernelValue = "Triple",
        CarefulClass = "Eulers",
        Components = ["First", "Second", "Third"],
        KernelFields = ["X", "Y", "Z"],
        Identity = [0, 0, 0],
        FirstAngle = 0,
        Meaning = it => $"{(it.Extrinsic ? "extrinsic" : "intrinsic")} {it.Order} Euler angles in {it.Unit}",
        CanonicalForm = it => $"The angles lie in (−{HalfTurn(it)}, {HalfTurn(it)}], the second in {RangeOfSecond(it)}.",
        ComponentMeaning = (it, index) => $"The {it.Kind.Components[index].ToLowerInvariant()} angle, about the "
            + $"{(it.Extrinsic ? "fixed" : "moving")} {char.ToLowerInvariant(it.Order![index])} axis, in {it.Unit}.",
    };

    public static readonly Kind ModifiedRodrigues = new()
    {
        Attribute = "ModifiedRodrigues",
        KernelName = "ModifiedRodrigues",
        KernelValue = "Triple",
        CarefulClass = "ModifiedRodriguesVectors",
        Components = ["X", "Y", "Z"],
        Identity = [0, 0, 0],
        StartsWithVector = true,
        Meaning = _ => "modified Rodrigues parameters",
        CanonicalForm = _ => "The length is at most 1.",
        ComponentMeaning = (_, index) => $"The {"xyz"[index]} component of the unit axis times the tangent of a quarter of the angle.",
    };

    private Kind()
    {
    }

    /// <summary>In the order of the RotationKind enum, after Automatic.</summary>
    public static IReadOnlyList<Kind> All { get; } = [Matrix, AxisAngle, RotationVector, Quaternion, Euler, ModifiedRodrigues];

    /// <summary>The attribute's name, without the suffix.</summary>
    public required string Attribute { get; init; }

    /// <summary>Its member of the kernels' Kind enum, and the start of its formulas' class name.</summary>
    public required string KernelName { get; init; }

    public string FormulasClass => KernelName + "Formulas";

    public required string CarefulClass { get; init; }

    /// <summary>Kernel files that only its careful class needs.</summary>
    public IReadOnlyList<string> OtherKernels { get; private init; } = [];

    /// <summary>The kernels' struct that holds its components.</summary>
    public required string KernelValue { get; init; }

    /// <summary>The names of generated fields, in order. Users store these, so they never change.</summary>
    public required IReadOnlyList<string> Components { get; init; }

    public IReadOnlyList<string> KernelFields { get => field ?? Components; private init; }

    public required IReadOnlyList<int> Identity { get; init; }

    /// <summary>What a type stores, as a noun phrase.</summary>
    public required Func<Representation, string> Meaning { get; init; }

    /// <summary>A sentence that says which of the equivalent values a conversion gives.</summary>
    public required Func<Representation, string> CanonicalForm { get; init; }

    /// <summary>A sentence on the component with this index.</summary>
    public required Func<Representation, int, string> ComponentMeaning { get; init; }

    /// <summary>Whether a * b has one meaning.</summary>
    public bool HasProduct { get; private init; }

    /// <summary>Whether the first three components are a vector, which a constructor can take whole.</summary>
    public bool StartsWithVector { get; private init; }

    public bool HasAngles => FirstAngle < Components.Count;

    /// <summary>The kinds whose components turn into this one's with no trigonometry.</summary>
    public IReadOnlyList<Kind> Family => this == AxisAngle || this == RotationVector ? [AxisAngle, RotationVector] : [this];

    private int FirstAngle { get; init; } = int.MaxValue;

    public bool IsAngle(int component) => component >= FirstAngle && component < Components.Count;

    public override string ToString() => Attribute;

    private static string HalfTurn(Representation it) => it.Degrees ? "180°" : "π";

    private static string RangeOfSecond(Representation it)
    {
        string quarter = it.Degrees ? "90°" : "π/2";
        return it.Order![0] == it.Order[2] ? $"[0, {HalfTurn(it)}]" : $"[−{quarter}, {quarter}]";
    }
}
