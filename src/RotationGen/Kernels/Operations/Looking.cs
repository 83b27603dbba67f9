namespace RotationGen.Kernels
{
    /// <summary>Turns a body's forward and up to given directions of the world.</summary>
    internal readonly struct Looking
    {
        // An up within so many of its eps of the line of sight, as the sine of its angle, is on it but for rounding.
        private const double Parallel = 4;

        private readonly Triple bodyForward, bodyUp, worldForward, worldUp;

        /// <summary>Each is a coordinate axis, or its opposite.</summary>
        public Looking(Triple bodyForward, Triple bodyUp, Triple worldForward, Triple worldUp)
        {
            this.bodyForward = bodyForward;
            this.bodyUp = bodyUp;
            this.worldForward = worldForward;
            this.worldUp = worldUp;
        }

        /// <summary>The form says whether the vectors were floats.</summary>
        public Quat Along(double forwardX, double forwardY, double forwardZ, double upX, double upY, double upZ, Form form)
        {
            Triple forward = Numbers.Direction(new Triple(forwardX, forwardY, forwardZ), Argument.Forward), up = new Triple(upX, upY, upZ);
            if (!Numbers.IsFinite(forward) || !Numbers.IsFinite(up))
            {
                return Numbers.NaNQuat;
            }

            // Both frames have one handedness, so the same cross product gives the same side in each.
            Triple side = Numbers.Unit(Side(forward, Numbers.Rescaled(up), form)), bodySide = Numbers.Cross(bodyForward, bodyUp);
            forward = Numbers.Unit(forward);
            Matrix world = new Matrix(forward, Numbers.Cross(side, forward), side), body = new Matrix(bodyForward, bodyUp, bodySide);
            return MatrixFormulas.ReadUnchecked(world.Transposed() * body, Form.None);
        }

        // With no usable up the body stays upright. Looking straight up or down, it has only pitched from the world's forward.
        private Triple Side(Triple forward, Triple up, Form form)
        {
            Triple side = Numbers.Cross(forward, up);
            if (Numbers.Length(side) > Parallel * Forms.Epsilon(form) * Numbers.Length(forward) * Numbers.Length(up))
            {
                return side;
            }

            side = Numbers.Cross(forward, worldUp);
            return Numbers.IsZero(side) ? Numbers.Cross(worldForward, worldUp) : side;
        }
    }
}
