namespace RotationGen.Kernels
{
    /// <summary>Continues a pose's rotation as its own codec would, and leaves the position alone.</summary>
    internal struct PoseTracking<T, TPose, TRotation, TCodec> : IContinuing<T>
        where TPose : struct, IPoseCodec<T, TRotation>
        where TCodec : struct, IContinuing<TRotation>
    {
        public Kind Kind => default(TCodec).Kind;

        public Form Form => default(TCodec).Form;

        public Quat Read(T value, Refusal refusal) => default(TCodec).Read(Of(value), refusal);

        public bool IsNaN(T value) => default(TCodec).IsNaN(Of(value));

        public T Continue(T value, T previous, Form source, Refusal refusal) =>
            With(value, default(TCodec).Continue(Of(value), Of(previous), source, refusal));

        public double Clearance(T value) => default(TCodec).Clearance(Of(value));

        public T Hold(T value, T guide) => With(value, default(TCodec).Hold(Of(value), Of(guide)));

        private static TRotation Of(T value) => default(TPose).Rotation(value, Refusal.Quiet);

        private static T With(T value, TRotation rotation) => Poses<T, TPose, TRotation>.Join(rotation, default(TPose).Position(value));
    }
}
