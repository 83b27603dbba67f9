using System.Numerics;
using Parts;

internal static class Uses
{
    public static object[] All(Arm arm, Joint joint, Vec vec, Vector3 a, Vector3 b, float tiltDegrees)
    {
        Arm.Normalize(a);
        vec.Normalize();
        vec.Rotated(1);
        return
        [
            MathF.Sin(arm.Commented),
            MathF.Sin(arm.Heading),
            MathF.Sin(arm.Marked),
            MathF.Sin(arm.NamedDegrees),
            MathF.Sin(arm.Angle),
            MathF.Sin(arm.Computed),
            MathF.Sin(Arm.Quarter),
            MathF.Sin(joint.Bend),
            Arm.Lift(tiltDegrees),
            MathF.Acos(Arm.Cosine(a, b)),
            Arm.SafeAcos(Vector3.Dot(Vector3.Normalize(a), Vector3.Normalize(b))),
            Arm.About(new Vector3(1, 1, 0)),
            Quaternion.CreateFromAxisAngle(Arm.Diagonal, 1),
            Vector3.Transform(a, new Arm().Rotation),
        ];
    }
}
