namespace RotationGen
{
    using System;

    /// <summary>Makes a partial struct a 3×3 rotation matrix with entries M11 to M33.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class RotationMatrixAttribute : Attribute
    {
        /// <summary>How the entries store the rotation.</summary>
        public MatrixConvention Convention { get; set; }

        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for the nine entries, row by row, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }

    /// <summary>Makes a partial struct an axis (X, Y, Z) and a counter-clockwise Angle about it.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class AxisAngleAttribute : Attribute
    {
        /// <summary>Marks the type.</summary>
        /// <param name="units">The unit of the angle.</param>
        public AxisAngleAttribute(Units units = Units.Radians)
        {
            Units = units;
        }

        /// <summary>The unit of the angle.</summary>
        public Units Units { get; }

        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for X, Y, Z and Angle, or for Axis and Angle, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }

    /// <summary>Makes a partial struct a rotation vector (X, Y, Z): the unit axis times the angle.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class RotationVectorAttribute : Attribute
    {
        /// <summary>Marks the type.</summary>
        /// <param name="units">The unit of the angle.</param>
        public RotationVectorAttribute(Units units = Units.Radians)
        {
            Units = units;
        }

        /// <summary>The unit of the angle.</summary>
        public Units Units { get; }

        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for X, Y and Z, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }

    /// <summary>Makes a partial struct a Hamilton quaternion (X, Y, Z, W), W being the scalar part.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class UnitQuaternionAttribute : Attribute
    {
        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for X, Y, Z and W, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }

    /// <summary>Makes a partial struct three Euler angles (First, Second, Third), in the order named.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class EulerAnglesAttribute : Attribute
    {
        /// <summary>Marks the type.</summary>
        /// <param name="order">The axes of the three angles.</param>
        /// <param name="units">The unit of the angles.</param>
        public EulerAnglesAttribute(EulerOrder order, Units units = Units.Radians)
        {
            Order = order;
            Units = units;
        }

        /// <summary>The axes of the three angles.</summary>
        public EulerOrder Order { get; }

        /// <summary>The unit of the angles.</summary>
        public Units Units { get; }

        /// <summary>True to turn about the fixed axes. By default each turn carries the later axes along.</summary>
        public bool Extrinsic { get; set; }

        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for First, Second and Third, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }

    /// <summary>Makes a partial struct modified Rodrigues parameters (X, Y, Z): the unit axis times tan(angle / 4).</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class ModifiedRodriguesAttribute : Attribute
    {
        /// <summary>The type of generated fields. A type with its own members keeps theirs.</summary>
        public Precision Precision { get; set; }

        /// <summary>The type's own names for X, Y and Z, in that order.</summary>
        public string[] Members { get; set; }

        /// <summary>Refuses a source that IsValid rejects at this tolerance. Unset, the nearest rotation is taken.</summary>
        public double Tolerance { get; set; }
    }
}
