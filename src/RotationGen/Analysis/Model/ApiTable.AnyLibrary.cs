using static RotationGen.Analysis.Model.ApiRow;

namespace RotationGen.Analysis.Model;

// This part has the names that mean the same in every maths library, a project's own included, in upper or lower case.
// None of them says which unit or which axis a call expects: libraries differ in that.
internal static partial class ApiTable
{
    public static ApiRow[] AnyLibrary { get; } =
    [
        new(AnyType, "Trace GetTrace", Role.Trace) { Signature = new(Operands.Any, 1) },

        OfVectors("Dot DotProduct InnerProduct", Role.Dot, 2),
        OfVectors("Cross CrossProduct", Role.Cross, 2),
        OfVectors("Normalize Normalized Normalise Normalised Unit Unitize", Role.Normalize, 1, 2),
        OfVectors("NormalizeSafe SafeNormalize NormalizeFast", Role.Normalize, 1, 2),
        OfVectors("Length LengthSquared LengthSq LengthFast Magnitude SqrMagnitude Norm", Role.Length, 1),
        OfVectors("Add", Role.Add, 2),
        OfVectors("Subtract", Role.Subtract, 2),
        OfVectors("Multiply", Role.Multiply, 2),
        OfVectors("Divide", Role.Divide, 2),
        OfVectors("Negate", Role.Negate, 1),

        OfNumbers("Sin", Role.Sine, 1),
        OfNumbers("Cos", Role.Cosine, 1),
        OfNumbers("Abs", Role.Abs, 1),
        OfNumbers("Min MinNumber MinNative", Role.Min, 2),
        OfNumbers("Max MaxNumber MaxNative", Role.Max, 2),
        OfNumbers("Clamp ClampNative", Role.Clamp, 3),
        OfNumbers("Round Floor Ceil Ceiling Truncate RoundToInt FloorToInt CeilToInt", Role.Round, 1, 2),
        OfNumbers("Sign", Role.Sign, 1),
        OfNumbers("CopySign", Role.CopySign, 2),
        OfNumbers("Snap Snapped Stepify", Role.Snap, 2),
        OfNumbers("Sqrt", Role.Sqrt, 1),
        OfNumbers("Pow", Role.Power, 2),
        OfNumbers("IsNaN IsFinite IsNormal", Role.IsNaN, 1),
        OfNumbers("Approximately IsEqualApprox NearEqual", Role.IsClose, 2),
        OfNumbers("Lerp LerpUnclamped LerpPrecise MoveTowards MoveToward", Role.Blend, 3),
        OfNumbers("Repeat PingPong IEEERemainder PosMod FMod Mod", Role.Wrap, 2),
        OfNumbers("Wrap", Role.Wrap, 3),

        Named("Clamp01 InverseLerp GetAxis GetAxisRaw", ApiTrait.GivesFraction),
        Named("InverseLerp", ApiTrait.InverseBlend),
        Named("SmoothDamp MoveTowards", ApiTrait.Approaches),
        Named("Hypot", ApiTrait.Hypotenuse),
        Named("Rotated", ApiTrait.Rotates),
        Named("Transform", ApiTrait.Transforms),
        Named("TransformNormal TransformDirection InverseTransformDirection", ApiTrait.MapsDirection),
        Named("TransformDirection InverseTransformDirection Reflect Bounce RotateTowards Rotated", ApiTrait.KeepsDirections),
        Named("ProjectOnPlane Slerp", ApiTrait.KeepsDirections),
        Named("Angle SignedAngle AngleTo SignedAngleTo", ApiTrait.MeasuresAngle),
        Named("LookAt LookingAt", ApiTrait.LooksAtPoint),
        Named("Rotate", ApiTrait.TurnsFurther),
        Named("Identity IsIdentity", ApiTrait.Identity),
        Named("Zero", ApiTrait.Zero),
        Named("Concatenate Mul QuaternionMultiply", ApiTrait.Composes),
        Named("Conjugate", ApiTrait.Conjugates),
        Named("Exp Exponential", ApiTrait.Exponential),
        Named("Log Ln Logarithm", ApiTrait.Logarithm),
        Named("Transform Rotate RotateVector RotatePoint Xform Vector3RotateByQuaternion Slerp", ApiTrait.NeedsUnitQuaternion),
        Named("GetEuler ToEuler CreateFromQuaternion FromQuaternion RotationQuaternion ToMatrix", ApiTrait.NeedsUnitQuaternion),
        Named("ToRotationMatrix TRS SetTRS AffineTransformation Transformation", ApiTrait.NeedsUnitQuaternion),
        Named("QuaternionSlerp QuaternionToEuler QuaternionToMatrix QuaternionTransform", ApiTrait.NeedsUnitQuaternion),
        Named("Inverse Invert Inverted Lerp NLerp LerpUnclamped SlerpUnclamped SlerpNi", ApiTrait.NeedsNonZeroQuaternion),
        Named("RotateTowards Concatenate Multiply Mul MoveRotation", ApiTrait.NeedsNonZeroQuaternion),
        Named("QuaternionInvert QuaternionLerp QuaternionNlerp QuaternionMultiply QuaternionNormalize", ApiTrait.NeedsNonZeroQuaternion),
    ];

    private static ApiRow OfVectors(string members, Role role, params int[] inputs) =>
        new(AnyType, members, role) { Signature = new(Operands.Vectors, inputs) };

    private static ApiRow OfNumbers(string members, Role role, params int[] inputs) =>
        new(AnyType, members, role) { Signature = new(Operands.Numbers, inputs) };

    private static ApiRow Named(string members, ApiTrait traits) => new(AnyType, members) { Traits = traits };
}
