using N = System.Numerics;

// These keep the names and the public fields of the libraries that they stand for.
#pragma warning disable CA1051, CA1716, IDE0130, IDE0161, IDE1006

// As much of Unity as the programs need. Unity has no package, and most of it is native.
namespace UnityEngine
{
    public struct Mathf
    {
        public const float PI = MathF.PI, Deg2Rad = PI / 180, Rad2Deg = 180 / PI;

        public static float Sin(float f) => MathF.Sin(f);

        public static float Acos(float f) => MathF.Acos(f);

        public static float Atan2(float y, float x) => MathF.Atan2(y, x);

        public static float Sqrt(float f) => MathF.Sqrt(f);

        public static float Abs(float f) => MathF.Abs(f);

        public static float Clamp(float value, float min, float max) => Math.Clamp(value, min, max);

        public static float Repeat(float t, float length) => t - (MathF.Floor(t / length) * length);

        public static float DeltaAngle(float current, float target)
        {
            var turn = Repeat(target - current, 360);
            return turn > 180 ? turn - 360 : turn;
        }
    }

    public struct Vector2(float x, float y)
    {
        public float x = x, y = y;

        public readonly Vector2 normalized => new(x / float.Hypot(x, y), y / float.Hypot(x, y));

        public static implicit operator Vector3(Vector2 v) => new(v.x, v.y, 0);

        public static float Angle(Vector2 from, Vector2 to) => Vector3.Angle(from, to);

        public static float SignedAngle(Vector2 from, Vector2 to) => Vector3.SignedAngle(from, to, Vector3.forward);
    }

    public struct Vector3(float x, float y, float z)
    {
        public float x = x, y = y, z = z;

        public static Vector3 right => new(1, 0, 0);

        public static Vector3 up => new(0, 1, 0);

        public static Vector3 forward => new(0, 0, 1);

        public readonly float magnitude => Numerics.Length();

        public readonly Vector3 normalized => magnitude > 1e-5f ? this * (1 / magnitude) : default;

        internal readonly N.Vector3 Numerics => new(x, y, z);

        public static Vector3 operator *(Vector3 a, float d) => Of(a.Numerics * d);

        public static Vector3 operator -(Vector3 a) => a * -1;

        public static float Dot(Vector3 lhs, Vector3 rhs) => N.Vector3.Dot(lhs.Numerics, rhs.Numerics);

        public static Vector3 Cross(Vector3 lhs, Vector3 rhs) => Of(N.Vector3.Cross(lhs.Numerics, rhs.Numerics));

        public static Vector3 Lerp(Vector3 a, Vector3 b, float t) => Of(N.Vector3.Lerp(a.Numerics, b.Numerics, t));

        public static float Angle(Vector3 from, Vector3 to) => MathF.Atan2(Cross(from, to).magnitude, Dot(from, to)) * Mathf.Rad2Deg;

        public static float SignedAngle(Vector3 from, Vector3 to, Vector3 axis) => Angle(from, to) * (Dot(axis, Cross(from, to)) < 0 ? -1 : 1);

        public void Set(float newX, float newY, float newZ) => this = new(newX, newY, newZ);

        internal static Vector3 Of(N.Vector3 v) => new(v.X, v.Y, v.Z);
    }

    public struct Quaternion(float x, float y, float z, float w)
    {
        public float x = x, y = y, z = z, w = w;

        public static Quaternion identity => new(0, 0, 0, 1);

        public readonly Vector3 eulerAngles
        {
            get
            {
                var m = N.Matrix4x4.CreateFromQuaternion(N.Quaternion.Normalize(Numerics));
                return new(Turned(MathF.Asin(Math.Clamp(-m.M32, -1, 1))), Turned(MathF.Atan2(m.M31, m.M33)), Turned(MathF.Atan2(m.M12, m.M22)));

                static float Turned(float radians) => Mathf.Repeat(radians * Mathf.Rad2Deg, 360);
            }
        }

        internal readonly N.Quaternion Numerics => new(x, y, z, w);

        public static Quaternion operator *(Quaternion lhs, Quaternion rhs) => Of(lhs.Numerics * rhs.Numerics);

        public static Vector3 operator *(Quaternion rotation, Vector3 point) => Vector3.Of(N.Vector3.Transform(point.Numerics, rotation.Numerics));

        public static Quaternion AngleAxis(float angle, Vector3 axis) =>
            Of(N.Quaternion.CreateFromAxisAngle(axis.normalized.Numerics, angle * Mathf.Deg2Rad));

        public static Quaternion Euler(float x, float y, float z) =>
            AngleAxis(y, Vector3.up) * AngleAxis(x, Vector3.right) * AngleAxis(z, Vector3.forward);

        public static Quaternion Euler(Vector3 euler) => Euler(euler.x, euler.y, euler.z);

        public static Quaternion FromToRotation(Vector3 fromDirection, Vector3 toDirection) =>
            AngleAxis(Vector3.Angle(fromDirection, toDirection), Vector3.Cross(fromDirection, toDirection));

        public static Quaternion LookRotation(Vector3 forward) => LookRotation(forward, Vector3.up);

        public static Quaternion LookRotation(Vector3 forward, Vector3 upwards) =>
            Of(N.Quaternion.CreateFromRotationMatrix(N.Matrix4x4.CreateWorld(default, -forward.Numerics, upwards.Numerics)));

        public static Quaternion Slerp(Quaternion a, Quaternion b, float t) => Of(N.Quaternion.Slerp(a.Numerics, b.Numerics, Math.Clamp(t, 0, 1)));

        public void Set(float newX, float newY, float newZ, float newW) => this = new(newX, newY, newZ, newW);

        public void SetLookRotation(Vector3 view) => this = LookRotation(view);

        internal static Quaternion Of(N.Quaternion q) => new(q.X, q.Y, q.Z, q.W);
    }

    public struct Matrix4x4
    {
        public float m00, m10, m20, m01, m11, m21, m02, m12, m22;

        public readonly Quaternion rotation => Quaternion.LookRotation(new(m02, m12, m22), new(m01, m11, m21));

        public static Matrix4x4 Rotate(Quaternion q)
        {
            var (x, y, z) = (q * Vector3.right, q * Vector3.up, q * Vector3.forward);
            return new() { m00 = x.x, m10 = x.y, m20 = x.z, m01 = y.x, m11 = y.y, m21 = y.z, m02 = z.x, m12 = z.y, m22 = z.z };
        }
    }

    public class Transform
    {
        public Vector3 position { get; set; }

        public Quaternion rotation { get; set; } = Quaternion.identity;

        public Vector3 eulerAngles { get => rotation.eulerAngles; set => rotation = Quaternion.Euler(value); }

        public Vector3 right => rotation * Vector3.right;

        public Vector3 up => rotation * Vector3.up;

        public Vector3 forward => rotation * Vector3.forward;

        public void Translate(Vector3 translation) => position = Vector3.Of(position.Numerics + (rotation * translation).Numerics);
    }

    [AttributeUsage(AttributeTargets.Field)]
    public sealed class SerializeFieldAttribute : Attribute;
}

// A library that the table does not have, and whose Euler takes degrees.
namespace UnlistedEngine
{
    public struct Quaternion(float x, float y, float z, float w)
    {
        public float X = x, Y = y, Z = z, W = w;

        public static Quaternion Euler(float x, float y, float z) => Of(UnityEngine.Quaternion.Euler(x, y, z));

        public static Quaternion RotationAxis(N.Vector3 axis, float angle) => Of(UnityEngine.Quaternion.AngleAxis(angle, UnityEngine.Vector3.Of(axis)));

        private static Quaternion Of(UnityEngine.Quaternion q) => new(q.x, q.y, q.z, q.w);
    }
}
