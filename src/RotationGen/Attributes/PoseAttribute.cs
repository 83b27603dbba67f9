namespace RotationGen
{
    using System;

    /// <summary>Beside a rotation attribute, adds a position t: a point p of the body is at R p + t in the world.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class PoseAttribute : Attribute
    {
        /// <summary>The type's own names for the position's x, y and z, or the one name of a vector that holds them.</summary>
        public string[] Members { get; set; }

        /// <summary>The numbers go from the world to the body, as in a view matrix or a camera's extrinsics.</summary>
        public bool Inverted { get; set; }

        /// <summary>The unit of length, such as 0.001 for millimetres. Where both sides state one, positions are scaled.</summary>
        public double MetersPerUnit { get; set; }
    }
}
