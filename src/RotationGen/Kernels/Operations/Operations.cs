namespace RotationGen.Kernels
{
    using System;

    /// <summary>What a type's operations forward to: each reads its arguments, does the geometry and writes the result.</summary>
    internal static class Operations<T, TCodec>
        where TCodec : struct, ICodec<T>
    {
        public static T Then(T rotation, T next) => Signed(Geometry.Then(Read(rotation, Argument.Rotation), Read(next, Argument.Next)));

        public static double RadiansTo(T rotation, T other) =>
            Geometry.AngleBetween(Read(rotation, Argument.Rotation), Read(other, Argument.Other), Form.None);

        public static double DegreesTo(T rotation, T other) =>
            Geometry.AngleBetween(Read(rotation, Argument.Rotation), Read(other, Argument.Other), Form.Degrees);

        public static T Slerp(T a, T b, double t) => Signed(Geometry.Slerp(Read(a, Argument.A), Read(b, Argument.B), t));

        public static T Between(double fromX, double fromY, double fromZ, double toX, double toY, double toZ) =>
            Canonical(Geometry.Between(new Triple(fromX, fromY, fromZ), new Triple(toX, toY, toZ)));

        public static void SwingTwist(T rotation, double x, double y, double z, out T swing, out T twist)
        {
            Quat q = Read(rotation, Argument.Rotation);
            Geometry.SwingTwist(q, new Triple(x, y, z), default(TCodec).Form, out Quat across, out Quat about);
            swing = Signed(across);
            twist = Signed(about);
        }

        public static T Power(T rotation, double t) => Signed(Motion.Power(Read(rotation, Argument.Rotation), t, default(TCodec).Form));

        public static T IntegrateBody(T rotation, double x, double y, double z, double seconds) =>
            Signed(Geometry.Then(Motion.Step(new Triple(x, y, z), seconds), Read(rotation, Argument.Rotation)));

        public static T IntegrateWorld(T rotation, double x, double y, double z, double seconds) =>
            Signed(Geometry.Then(Read(rotation, Argument.Rotation), Motion.Step(new Triple(x, y, z), seconds)));

        public static Triple BodyRateTo(T rotation, T other, double seconds) =>
            Motion.Rate(Geometry.BodyStep(Read(rotation, Argument.Rotation), Read(other, Argument.Other)), seconds, default(TCodec).Form);

        public static Triple WorldRateTo(T rotation, T other, double seconds) =>
            Motion.Rate(Geometry.WorldStep(Read(rotation, Argument.Rotation), Read(other, Argument.Other)), seconds, default(TCodec).Form);

        public static T Spline(T before, T a, T b, T after, double t) =>
            Signed(Motion.Spline(Read(before, Argument.Before), Read(a, Argument.A), Read(b, Argument.B), Read(after, Argument.After), t));

        public static T CreateRandom(Random random) => Canonical(RandomRotation.Next(random));

        public static T Canonical(Quat q) => default(TCodec).Write(q, Form.None);

        // A quaternion keeps the sign that the operation gave it, so that a sequence of them has no jump.
        private static T Signed(Quat q) => default(TCodec).Write(q, Form.KeepsSign);

        private static Quat Read(T value, Argument argument) => default(TCodec).Read(value, Refusal.Of(argument));
    }
}
