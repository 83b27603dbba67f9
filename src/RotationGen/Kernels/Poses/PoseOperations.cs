namespace RotationGen.Kernels
{
    using System.Runtime.CompilerServices;

    /// <summary>What a pose type's operations forward to. Each leaves the rotation to <see cref="Operations{T, TCodec}"/>.</summary>
    internal static class PoseOperations<T, TPose, TRotation, TCodec>
        where TPose : struct, IPoseCodec<T, TRotation>
        where TCodec : struct, ICodec<TRotation>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Join(TRotation rotation, Triple position) => Poses<T, TPose, TRotation>.Join(rotation, position);

        /// <summary>The pose's position, with another rotation.</summary>
        public static T Keep(TRotation rotation, T pose) => Join(rotation, Position(pose));

        public static T WithPosition(T pose, double x, double y, double z) => Join(Of(pose, Argument.Rotation), new Triple(x, y, z));

        public static T Inverse(TRotation inverse, T pose) =>
            Join(inverse, Positions.OfInverse(Quaternions.Conjugate(Read(Of(pose, Argument.Rotation), Argument.Rotation)), Position(pose)));

        public static T Then(T pose, T next)
        {
            TRotation first = Of(pose, Argument.Rotation), second = Of(next, Argument.Next);
            TRotation rotation = Operations<TRotation, TCodec>.Then(first, second);
            return Join(rotation, Positions.Rotate(Read(second, Argument.Next), Position(pose)) + Position(next));
        }

        /// <summary>The positions are subtracted first, so that two poses far from the origin keep their digits.</summary>
        public static T RelativeTo(T pose, T other)
        {
            Quat own = Read(Of(pose, Argument.Rotation), Argument.Rotation), observer = Read(Of(other, Argument.Other), Argument.Other);
            TRotation rotation = default(TCodec).Write(Geometry.Unit(Geometry.BodyStep(observer, own)), Form.KeepsSign);
            return Join(rotation, Positions.Rotate(Quaternions.Conjugate(observer), Positions.Step(Position(other), Position(pose))));
        }

        public static double DistanceTo(T pose, T other)
        {
            // Reading the rotations refuses storage that cannot be read.
            Of(pose, Argument.Rotation);
            Of(other, Argument.Other);
            Triple step = Positions.Step(Position(pose), Position(other));
            return Numbers.IsFinite(step) ? Numbers.Length(step) : double.NaN;
        }

        public static double RadiansTo(T pose, T other) =>
            Operations<TRotation, TCodec>.RadiansTo(Of(pose, Argument.Rotation), Of(other, Argument.Other));

        public static double DegreesTo(T pose, T other) =>
            Operations<TRotation, TCodec>.DegreesTo(Of(pose, Argument.Rotation), Of(other, Argument.Other));

        public static T Slerp(T a, T b, double t) =>
            Join(Operations<TRotation, TCodec>.Slerp(Of(a, Argument.A), Of(b, Argument.B), t), Positions.Lerp(Position(a), Position(b), t));

        public static T Spline(T before, T a, T b, T after, double t) => Join(
            Operations<TRotation, TCodec>.Spline(Of(before, Argument.Before), Of(a, Argument.A), Of(b, Argument.B), Of(after, Argument.After), t),
            Positions.Spline(Position(before), Position(a), Position(b), Position(after), t));

        public static T IntegrateBody(T pose, double x, double y, double z, double seconds) =>
            Keep(Operations<TRotation, TCodec>.IntegrateBody(Of(pose, Argument.Rotation), x, y, z, seconds), pose);

        public static T IntegrateWorld(T pose, double x, double y, double z, double seconds) =>
            Keep(Operations<TRotation, TCodec>.IntegrateWorld(Of(pose, Argument.Rotation), x, y, z, seconds), pose);

        public static Triple BodyRateTo(T pose, T other, double seconds) =>
            Operations<TRotation, TCodec>.BodyRateTo(Of(pose, Argument.Rotation), Of(other, Argument.Other), seconds);

        public static Triple WorldRateTo(T pose, T other, double seconds) =>
            Operations<TRotation, TCodec>.WorldRateTo(Of(pose, Argument.Rotation), Of(other, Argument.Other), seconds);

        private static TRotation Of(T pose, Argument argument) => default(TPose).Rotation(pose, Refusal.Of(argument));

        private static Quat Read(TRotation rotation, Argument argument) => default(TCodec).Read(rotation, Refusal.Of(argument));

        private static Triple Position(T pose) => default(TPose).Position(pose);
    }
}
