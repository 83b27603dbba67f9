using System;
using System.Collections.Generic;
using RotationGen;
using UnityEngine;
using D = SharpDX;
using G = Godot;
using K = Silk.NET.Maths;
using N = System.Numerics;
using O = OpenTK;
using R = Raylib_cs;
using S = Stride.Core.Mathematics;
using U = Unity.Mathematics;
using W = System.Windows.Media.Media3D;
using X = Microsoft.Xna.Framework;

namespace Cases.ROT2004_Spellings;

class NumericsNormalize { void M(ref N.Quaternion q) { {|ROT2004:N.Quaternion.Normalize(q)|}; } }

class NumericsTransform { N.Vector3 M(N.Vector3 v, N.Quaternion q) { {|ROT2004:N.Vector3.Transform(v, q)|}; return v; } }

class UnitySlerp : MonoBehaviour { void M(Quaternion goal) { {|ROT2004:Quaternion.Slerp(transform.rotation, goal, 0.1f)|}; } }

class UnityRotationSet : MonoBehaviour { void M() { {|ROT2004:transform.rotation.Set(0, 0, 0, 1)|}; } }

class UnitySetLook : MonoBehaviour { void M(Vector3 d) { {|ROT2004:transform.rotation.SetLookRotation(d)|}; } }

class UnityVelocity { void M(Rigidbody b) { {|ROT2004:b.velocity.Normalize()|}; } }

class ListItem { void M(List<X.Vector3> normals) { for (int i = 0; i < normals.Count; i++) {|ROT2004:normals[i].Normalize()|}; } }

class DictionaryItem { void M(Dictionary<int, S.Quaternion> keys) { {|ROT2004:keys[0].Normalize()|}; } }

class AutoProperty { public X.Vector2 Direction { get; set; } void M() { {|ROT2004:Direction.Normalize()|}; } }

class GodotNormalized { G.Vector2 M(G.Vector2 v) { {|ROT2004:v.Normalized()|}; return v; } }

class GodotOrthonormalized { void M(G.Node3D n) { {|ROT2004:n.Transform.Orthonormalized()|}; } }

class GodotLookingAt { void M(G.Node3D n, G.Vector3 at) { {|ROT2004:n.GlobalTransform.LookingAt(at)|}; } }

class GodotSlerp { void M(G.Node3D n, G.Quaternion goal) { {|ROT2004:n.Quaternion.Slerp(goal, 0.1f)|}; } }

class GodotRotatedLocal { void M(G.Node2D n) { {|ROT2004:n.Transform.RotatedLocal(1)|}; } }

class GodotInverse { void M(ref G.Transform3D t) { {|ROT2004:t.AffineInverse()|}; } }

class XnaStatic { X.Vector2 M(X.Vector2 v) { {|ROT2004:X.Vector2.Normalize(v)|}; return v; } }

class StrideInvert { class Body { public S.Quaternion Turn { get; set; } } void M(Body b) { {|ROT2004:b.Turn.Invert()|}; } }

class SharpStatic { void M(ref D.Quaternion q) { {|ROT2004:D.Quaternion.Normalize(q)|}; } }

class OpenTKNormalized { O.Vector3 M(O.Vector3 v) { {|ROT2004:v.Normalized()|}; return v; } }

class OpenTKFast { O.Vector3 Ahead { get; set; } void M() { {|ROT2004:Ahead.NormalizeFast()|}; } }

class SilkNormalize { void M(ref K.Vector3D<float> v) { {|ROT2004:K.Vector3D.Normalize(v)|}; } }

class RaylibNormalize { void M(ref N.Vector3 v) { {|ROT2004:R.Raymath.Vector3Normalize(v)|}; } }

class RaylibRotate { void M(ref N.Vector2 v) { {|ROT2004:R.Raymath.Vector2Rotate(v, 1)|}; } }

class WpfLook { void M(W.PerspectiveCamera c) { {|ROT2004:c.LookDirection.Normalize()|}; } }

class WpfMatrix { void M(W.MatrixTransform3D t, W.Quaternion q) { {|ROT2004:t.Matrix.Rotate(q)|}; } }

class WpfMatrix2D { void M(System.Windows.Media.MatrixTransform t) { {|ROT2004:t.Matrix.RotateAt(30, 0, 0)|}; } }

class MathematicsNormalize { void M(ref U.float3 v) { {|ROT2004:U.math.normalize(v)|}; } }

class SkiaNormalize { void M(ref SkiaSharp.SKPoint p) { {|ROT2004:SkiaSharp.SKPoint.Normalize(p)|}; } }

class TopologyRotate { void M(ref NetTopologySuite.Mathematics.Vector2D v) { {|ROT2004:v.Rotate(1)|}; } }

class AvaloniaNormalize { void M(ref Avalonia.Vector v) { {|ROT2004:v.Normalize()|}; } }

class OwnPure
{
    struct Vec
    {
        public float X, Y;
        public Vec Normalize() { float n = MathF.Sqrt(X * X + Y * Y); return new Vec { X = X / n, Y = Y / n }; }
    }
    float M(Vec v) { {|ROT2004:v.Normalize()|}; return v.X; }
}

class OwnPureChecked
{
    struct Vec
    {
        public float X, Y;
        public Vec Normalized() { float n = MathF.Sqrt(X * X + Y * Y); if (n == 0) return this; return new Vec { X = X / n, Y = Y / n }; }
    }
    float M(Vec v) { {|ROT2004:v.Normalized()|}; return v.X; }
}

static class OwnExtension
{
    static Vector2 Rotate(this Vector2 v, float a)
    {
        float c = Mathf.Cos(a), s = Mathf.Sin(a), x = v.x;
        v.x = c * x - s * v.y;
        v.y = s * x + c * v.y;
        return v;
    }
    static Vector2 M(Vector2 v) { {|ROT2004:v.Rotate(1)|}; return v; }
}

partial class Generated { [UnitQuaternion] partial struct Attitude { } void M(ref Attitude a) { {|ROT2004:a.Inverse()|}; } }

class PositionSet : MonoBehaviour { void M() { {|ROT2004:transform.position.Set(0, 1, 0)|}; } }

class InverseDropped { Quaternion M(Quaternion q) { {|ROT2004:Quaternion.Inverse(q)|}; return q; } }

class ConjugateProperty { X.Quaternion Turn { get; set; } void M() { {|ROT2004:Turn.Conjugate()|}; } }

class GodotVelocityNormalized { void M(G.CharacterBody2D b) { if (b.Velocity.Length() > 1) {|ROT2004:b.Velocity.Normalized()|}; } }

class UnityRotateTowardsVector { void M(Transform t, Vector3 to) { {|ROT2004:Vector3.RotateTowards(t.forward, to, 0.1f, 0)|}; } }

class InterfaceList { void M(IList<X.Vector3> all) { {|ROT2004:all[1].Normalize()|}; } }
