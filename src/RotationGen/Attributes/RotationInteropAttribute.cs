namespace RotationGen
{
    using System;

    /// <summary>
    /// Makes another library's rotation a source and a target of this project's rotation types, or its vector an argument of their members.
    /// </summary>
    [AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
    internal sealed class RotationInteropAttribute : Attribute
    {
        /// <summary>Names a type. A rotation that is neither known nor attributed also needs <see cref="Kind"/>.</summary>
        /// <param name="type">The other library's struct.</param>
        public RotationInteropAttribute(Type type)
        {
            Type = type;
        }

        /// <summary>The other library's struct.</summary>
        public Type Type { get; }

        /// <summary>What follows "To" in the name of the conversion. By default, the type's name.</summary>
        public string Name { get; set; }

        /// <summary>What the type stores.</summary>
        public RotationKind Kind { get; set; }

        /// <summary>The unit of its angles.</summary>
        public Units Units { get; set; }

        /// <summary>How a matrix stores the rotation.</summary>
        public MatrixConvention Convention { get; set; }

        /// <summary>The axes of Euler angles.</summary>
        public EulerOrder Order { get; set; }

        /// <summary>True for Euler angles about the fixed axes.</summary>
        public bool Extrinsic { get; set; }

        /// <summary>The type's own names for the kind's members, in order. A name may be a path, such as "Row0.X".</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }

        /// <summary>Where +x, +y and +z point, as for <see cref="AxesAttribute"/>.</summary>
        public string Axes { get; set; }

        /// <summary>The rotated object's own axes, where they differ from the world's.</summary>
        public string BodyAxes { get; set; }

        /// <summary>The type also holds a position, as with <see cref="PoseAttribute"/>. The next three options imply this.</summary>
        public bool Pose { get; set; }

        /// <summary>The type's own names for the position's x, y and z, or the one name of a vector that holds them.</summary>
        public string[] PositionMembers { get; set; }

        /// <summary>The numbers go from the world to the body, as in a view matrix or a camera's extrinsics.</summary>
        public bool Inverted { get; set; }

        /// <summary>The position's unit of length, such as 0.001 for millimetres.</summary>
        public double MetersPerUnit { get; set; }
    }
}
