using static RotationGen.Analysis.Model.AngleRange;
using static RotationGen.Analysis.Model.ApiRow;

namespace RotationGen.Analysis.Model;

/// <summary>What the analyzers know of libraries: units, axes, ranges and what a member computes. Another takes only rows here.</summary>
internal static partial class ApiTable
{
    public static Library[] Libraries { get; } =
    [
        new(".NET", "System",
        [
            .. Trigonometry("Math MathF Double Single Half Numerics.ITrigonometricFunctions`1"),
            new("Math MathF Double Single Half Numerics.IFloatingPointIeee754`1", "Atan2", Role.ArcTangent)
            {
                Radians = Result, Range = Signed,
            },
            new("Math MathF Double Single Half Numerics.ITrigonometricFunctions`1", "SinCos", Role.SineAndCosine) { Radians = Inputs },
            new("Random", "Next NextDouble NextSingle", Role.Random),
            new("Linq.Enumerable", "Range", Role.Random),
            new("DateTime DateTimeOffset TimeOnly TimeSpan", "Hour Hours") { Traits = ApiTrait.HourOfClock },
            new("DateTime DateTimeOffset TimeOnly TimeSpan", "Minute Minutes Second Seconds") { Traits = ApiTrait.MinuteOfClock },
            new("Numerics.Plane", "DotNormal", Role.Dot),
            new("Numerics.Vector2 Numerics.Vector3 Numerics.Vector4", "Sin Cos SinCos") { Radians = Inputs },
            new("Numerics.Complex", "FromPolarCoordinates") { Radians = "phase" },
            new("Numerics.Complex", "Phase") { Radians = Result, Range = Signed },
            new("Numerics.Matrix3x2", "CreateRotation CreateSkew") { Radians = "radians radiansX radiansY" },
            new("Numerics.Matrix4x4", "CreatePerspectiveFieldOfViewLeftHanded") { Radians = "fieldOfView" },
            .. XnaFamily("Numerics.Matrix4x4", "Numerics.Quaternion"),
        ]),
        new("Unity", "UnityEngine",
        [
            .. Trigonometry("Mathf"),
            new("Mathf", "Atan2", Role.ArcTangent) { Radians = Result, Range = Signed },
            new("Mathf", "LerpAngle DeltaAngle MoveTowardsAngle SmoothDampAngle") { Degrees = "a b current target maxDelta return" },
            new("Mathf", "DeltaAngle") { Range = Signed },
            new("Random", "Range", Role.Random),
            new("Random", "value") { Traits = ApiTrait.GivesFraction },
            new("Quaternion", "AngleAxis") { Degrees = "angle", AnyAxis = "axis" },
            new("Quaternion", "Euler") { Degrees = Inputs },
            new("Quaternion", "ToAngleAxis RotateTowards") { Degrees = "angle maxDegreesDelta" },
            new("Vector2 Vector3 Quaternion", "Angle") { Degrees = Result, Range = Unsigned },
            new("Vector2 Vector3", "SignedAngle") { Degrees = Result, Range = Signed },
            new("Vector3", "RotateTowards") { Radians = "maxRadiansDelta" },
            new("Matrix4x4", "Perspective") { Degrees = "fov" },
            new("Transform Quaternion", "eulerAngles localEulerAngles") { Degrees = Result, Range = FullTurn },
            new("Transform", "Rotate") { Degrees = "eulers eulerAngles xAngle yAngle zAngle angle", AnyAxis = "axis" },
            new("Transform", "RotateAround") { Degrees = "angle", AnyAxis = "axis", ParameterCount = 3 },
            new("Camera", "fieldOfView") { Degrees = Result },
            new("Camera", "VerticalToHorizontalFieldOfView HorizontalToVerticalFieldOfView")
            {
                Degrees = "verticalFieldOfView horizontalFieldOfView return",
            },
            new("Light", "spotAngle innerSpotAngle") { Degrees = Result },
            new("Rigidbody", "angularVelocity") { Radians = Result },
            new("Rigidbody2D", "rotation angularVelocity") { Degrees = Result },
            new("Rigidbody2D", "MoveRotation SetRotation") { Degrees = "angle" },
            new("CharacterController", "slopeLimit") { Degrees = Result },
            new("GUIUtility", "RotateAroundPivot") { Degrees = "angle" },
            new("Physics2D", "BoxCast BoxCastAll BoxCastNonAlloc CapsuleCast CapsuleCastAll CapsuleCastNonAlloc") { Degrees = "angle" },
            new("Physics2D", "OverlapBox OverlapBoxAll OverlapBoxNonAlloc") { Degrees = "angle" },
            new("Physics2D", "OverlapCapsule OverlapCapsuleAll OverlapCapsuleNonAlloc") { Degrees = "angle" },
            new("ContactFilter2D", "minNormalAngle maxNormalAngle SetNormalAngle") { Degrees = "minNormalAngle maxNormalAngle return" },
            new("HingeJoint SliderJoint2D JointSuspension2D", "angle") { Degrees = Result },
            new("HingeJoint2D", "jointAngle referenceAngle") { Degrees = Result },
            new("JointLimits JointAngleLimits2D", "min max") { Degrees = Result },
            new("JointSpring", "targetPosition") { Degrees = Result },
            new("AreaEffector2D", "forceAngle") { Degrees = Result },
            new("WheelCollider", "steerAngle") { Degrees = Result },
            new("JointMotor", "targetVelocity") { Degrees = Result },
            new("ParticleSystem.ShapeModule", "angle arc") { Degrees = Result },
            new("ParticleSystem.Particle", "rotation rotation3D") { Degrees = Result },
            new("Gizmos", "DrawFrustum") { Degrees = "fov" },
            new("Compass LocationInfo", "trueHeading magneticHeading latitude longitude") { Degrees = Result },
            new("Gyroscope Touch", "rotationRate rotationRateUnbiased azimuthAngle altitudeAngle") { Radians = Result },

            // These are obsolete because they take radians, and older games still call them.
            new("Quaternion", "EulerAngles EulerRotation SetEulerAngles SetEulerRotation") { Radians = Inputs },
            new("Quaternion Vector3", "ToEuler ToEulerAngles AngleBetween") { Radians = Result },
            new("AI.NavMeshAgent", "angularSpeed") { Degrees = Result },
        ]),
        new("Unity Editor", "UnityEditor",
        [
            new("Handles", "DrawWireArc DrawSolidArc") { Degrees = "angle" },
        ]),
        new("Unity.Mathematics", "Unity.Mathematics",
        [
            .. Trigonometry("math", lowerCase: true),
            new("math", "atan2", Role.ArcTangent) { Radians = Result, Range = Signed },
            new("math", "sincos", Role.SineAndCosine) { Radians = Inputs },
            new("math", "radians", Role.ToRadians),
            new("math", "degrees", Role.ToDegrees),
            new("math", "angle") { Radians = Result, Range = Unsigned },
            new("math", "Euler EulerXYZ EulerXZY EulerYXZ EulerYZX EulerZXY EulerZYX") { Radians = Result },
            new("quaternion float3x3 float4x4 RigidTransform", "AxisAngle RotateX RotateY RotateZ")
            {
                Radians = "angle", UnitAxis = "axis",
            },
            new("quaternion float3x3 float4x4 RigidTransform", "Euler EulerXYZ EulerXZY EulerYXZ EulerYZX EulerZXY EulerZYX")
            {
                Radians = "x y z xyz",
            },
            new("float3x3 float4x4 RigidTransform", ".ctor") { Traits = ApiTrait.NeedsUnitQuaternion },
            new("float2x2", "Rotate") { Radians = "angle" },
            new("float4x4", "PerspectiveFov") { Radians = "verticalFov" },
        ]),
        new("Unity Entities", "Unity.Transforms",
        [
            new("LocalTransform", "RotateX RotateY RotateZ") { Radians = "angle" },
        ]),
        new("DOTween", "DG.Tweening",
        [
            new("ShortcutExtensions DOTweenModulePhysics DOTweenModulePhysics2D", "DORotate DOLocalRotate") { Degrees = "endValue" },
        ]),
        new("Godot 3", "Godot",
        [
            new("Basis Quat", ".ctor SetAxisAngle SetEuler") { Radians = "phi angle eulerYXZ", UnitAxis = "axis" },
            new("Basis Vector3 Transform", "Rotated") { Radians = "phi angle", UnitAxis = "axis" },
            new("Vector2 Transform2D", "Rotated") { Radians = "phi" },
            new("Transform2D", ".ctor") { Radians = "rot" },
            new("Quat", "GetEuler") { Radians = Result, Range = Signed },
            new("Quat", "AngleTo") { Radians = Result, Range = Unsigned },
            new("Spatial", "Rotation") { Radians = Result },
            new("Spatial", "RotationDegrees") { Degrees = Result },
            new("Spatial", "Rotate GlobalRotate RotateObjectLocal RotateX RotateY RotateZ") { Radians = "angle", UnitAxis = "axis" },
            new("KinematicBody KinematicBody2D", "MoveAndSlide MoveAndSlideWithSnap") { Radians = "floorMaxAngle" },
            new("RigidBody VehicleBody VehicleWheel", "AngularVelocity Steering") { Radians = Result },
            new("Camera SpotLight Control", "Fov SetPerspective SpotAngle RectRotation") { Degrees = "fov return" },
        ]),
        new("Godot", "Godot",
        [
            .. Trigonometry("Mathf"),
            new("Mathf", "Atan2", Role.ArcTangent) { Radians = Result, Range = Signed },
            new("Mathf", "SinCos", Role.SineAndCosine) { Radians = Inputs },
            new("Mathf", "LerpAngle AngleDifference RotateToward") { Radians = "from to delta return" },
            new("GD", "RandRange Randf", Role.Random),
            new("RandomNumberGenerator", "RandfRange RandiRange Randf", Role.Random),
            new("Basis Quaternion", ".ctor FromEuler") { Radians = "angle euler eulerYXZ", UnitAxis = "axis" },
            new("Basis Vector3 Transform3D", "Rotated") { Radians = "angle", UnitAxis = "axis" },
            new("Transform3D", "RotatedLocal") { Radians = "angle", UnitAxis = "axis" },
            new("Basis", ".ctor") { Traits = ApiTrait.NeedsNonZeroQuaternion },
            new("Basis Quaternion", "GetEuler") { Radians = Result, Range = Signed },
            new("Quaternion", "GetAngle") { Radians = Result },
            new("Quaternion Vector3", "AngleTo") { Radians = Result, Range = Unsigned },
            new("Vector2", "Angle AngleTo AngleToPoint") { Radians = Result, Range = Signed },
            new("Vector2", "Rotated FromAngle") { Radians = "angle" },
            new("Vector3 Mathf Node2D", "SignedAngleTo AngleDifference GetAngleTo") { Radians = Result, Range = Signed },
            new("Transform2D", ".ctor Rotated RotatedLocal") { Radians = "angle rotation skew" },
            new("Transform2D", "Rotation Skew") { Radians = Result },
            new("Node2D Node3D Control CanvasLayer", "Rotation") { Radians = Result },
            new("Node2D Node3D Control", "RotationDegrees") { Degrees = Result },
            new("Node2D Node3D", "GlobalRotation") { Radians = Result, Range = Signed },
            new("Node2D Node3D", "GlobalRotationDegrees") { Degrees = Result, Range = Signed },
            new("Node2D", "Skew GlobalSkew") { Radians = Result },
            new("Node2D", "Rotate") { Radians = "radians" },
            new("Node3D", "Rotate GlobalRotate RotateObjectLocal RotateX RotateY RotateZ") { Radians = "angle", UnitAxis = "axis" },
            new("CanvasItem", "DrawArc DrawSetTransform") { Radians = "startAngle endAngle rotation" },
            new("CharacterBody2D CharacterBody3D", "FloorMaxAngle WallMinSlideAngle GetFloorAngle") { Radians = Result },
            new("KinematicCollision2D KinematicCollision3D", "GetAngle") { Radians = Result },
            new("RigidBody2D RigidBody3D", "AngularVelocity") { Radians = Result },
            new("VehicleBody3D VehicleWheel3D", "Steering") { Radians = Result },
            new("Camera3D", "Fov") { Degrees = Result },
            new("Camera3D", "SetPerspective") { Degrees = "fov" },
            new("Projection", "CreatePerspective CreatePerspectiveHmd") { Degrees = "fovyDegrees" },
            new("Projection", "GetFov GetFovy") { Degrees = "fovx return" },
            new("SpotLight3D", "SpotAngle") { Degrees = Result },
            new("Light3D", "LightAngularDistance") { Degrees = Result },
            new("Polygon2D", "TextureRotation") { Radians = Result },
            new("PinJoint2D", "AngularLimitLower AngularLimitUpper MotorTargetVelocity") { Radians = Result },
            new("PhysicalBone3D", "JointRotation AngularVelocity") { Radians = Result },
            new("PhysicsDirectBodyState2D PhysicsDirectBodyState3D", "AngularVelocity") { Radians = Result },
            new("StaticBody2D StaticBody3D", "ConstantAngularVelocity") { Radians = Result },
            new("Curve3D", "GetPointTilt SetPointTilt") { Radians = "tilt return" },
            new("CpuParticles2D CpuParticles3D ParticleProcessMaterial", "Spread AngleMin AngleMax") { Degrees = Result },
            new("CpuParticles2D CpuParticles3D ParticleProcessMaterial", "AngularVelocityMin AngularVelocityMax") { Degrees = Result },
            new("CpuParticles3D ParticleProcessMaterial", "EmissionRingConeAngle") { Degrees = Result },
            new("NavigationMesh", "AgentMaxSlope") { Degrees = Result },
            new("TextureProgressBar", "RadialInitialAngle") { Degrees = Result },
            new("GltfCamera", "Fov") { Radians = Result },
        ]),
        new("MonoGame", "Microsoft.Xna.Framework",
        [
            .. XnaFamily("Matrix", "Quaternion"),
            new("MathHelper", "WrapAngle") { Radians = "angle return", Range = Signed },
            new("Vector2", "Rotate RotateAround") { Radians = "radians" },
            new("Graphics.SpriteBatch", "Draw DrawString") { Radians = "rotation" },
        ]),
        new("Stride", "Stride.Core.Mathematics",
        [
            .. DirectXFamily,
            new("Quaternion", "RotationX RotationY RotationZ RotateTowards") { Radians = "angle" },
            new("Quaternion", "AngleBetween") { Radians = Result, Range = Unsigned },
            new("Quaternion", "YawPitchRoll") { Radians = Result, Range = Signed },
            new("Matrix", "Decompose") { Radians = "yaw pitch roll" },
            new("Vector3", "RotateAround") { Radians = "angle", AnyAxis = "axis" },
        ]),
        new("Stride.Engine", "Stride.Engine",
        [
            new("CameraComponent", "VerticalFieldOfView") { Degrees = Result },
            new("TransformComponent", "RotationEulerXYZ") { Radians = Result },
        ]),
        new("SharpDX", "SharpDX",
        [
            .. DirectXFamily,
            new("Matrix3x3", "RotationAxis RotationX RotationY RotationZ RotationYawPitchRoll")
            {
                Radians = "angle yaw pitch roll", UnitAxis = "axis",
            },
            new("Matrix3x2", "Rotation Transformation Skew") { Radians = "angle angleX angleY" },
        ]),
        new("OpenTK", "OpenTK OpenTK.Mathematics",
        [
            new("Matrix2 Matrix2d Matrix3x2 Matrix3x2d", "CreateRotation") { Radians = "angle" },
            new("Matrix3 Matrix3d Matrix4 Matrix4d Matrix3x4 Matrix3x4d Matrix4x3 Matrix4x3d",
                "CreateFromAxisAngle CreateRotationX CreateRotationY CreateRotationZ")
            {
                Radians = "angle", AnyAxis = "axis",
            },
            new("Matrix4 Matrix4d", "CreatePerspectiveFieldOfView") { Radians = "fovy" },
            new("Quaternion Quaterniond", "FromAxisAngle ToAxisAngle") { Radians = "angle", AnyAxis = "axis" },
            new("Quaternion Quaterniond", ".ctor FromEulerAngles") { Radians = "pitch yaw roll eulerAngles" },
            new("Vector3 Vector3d", "CalculateAngle") { Radians = Result, Range = Unsigned },
            new("Matrix3 Matrix3d Matrix4 Matrix4d Matrix3x4 Matrix3x4d Matrix4x3 Matrix4x3d", "CreateFromQuaternion")
            {
                Traits = ApiTrait.NeedsNonZeroQuaternion,
            },
            new("Graphics.OpenGL.GL", "Rotate") { Degrees = "angle" },
        ]),
        new("OpenTK 4", "OpenTK.Mathematics",
        [
            .. Trigonometry("MathHelper"),
            new("MathHelper", "Atan2", Role.ArcTangent) { Radians = Result, Range = Signed },
            new("Quaternion Quaterniond", "ToEulerAngles") { Radians = "angles return" },
        ]),
        new("OpenTK 3 and 4", "OpenTK OpenTK.Mathematics",
        [
            new("Quaternion Quaterniond", ".ctor") { Radians = "rotationX rotationY rotationZ" },
        ]),
        new("Silk.NET", "Silk.NET.Maths",
        [
            .. Trigonometry("Scalar"),
            new("Scalar", "Atan2", Role.ArcTangent) { Radians = Result, Range = Signed },
            .. XnaFamily("Matrix4X4", "Quaternion`1 Matrix3X3 Matrix2X3"),
            new("Matrix3X3", "CreateRotationX CreateRotationY CreateRotationZ") { Radians = "radians" },
            new("Matrix3X2", "CreateRotation CreateSkew") { Radians = "radians radiansX radiansY" },
        ]),
        new("Raylib", "Raylib_cs",
        [
            new("Raymath", "Vector2Angle Vector2LineAngle") { Radians = Result },
            new("Raymath", "Vector3Angle") { Radians = Result, Range = Unsigned },
            new("Raymath", "QuaternionToEuler") { Radians = Result, Range = Signed },
            new("Raymath", "Vector3RotateByAxisAngle MatrixRotate QuaternionFromAxisAngle") { Radians = "angle", AnyAxis = "axis" },
            new("Raymath", "Vector2Rotate MatrixRotateX MatrixRotateY MatrixRotateZ MatrixRotateXYZ MatrixRotateZYX")
            {
                Radians = "angle ang",
            },
            new("Raymath", "QuaternionFromEuler MatrixPerspective") { Radians = "pitch yaw roll fovy" },
            new("Raymath", "LerpAngle DeltaAngle MoveTowardsAngle") { Degrees = "a b current target maxDelta return" },
            new("Raymath", "Vector3DotProduct Vector2DotProduct", Role.Dot),
            new("Raymath", "QuaternionAdd", Role.Add),
            new("Raymath", "QuaternionSubtract", Role.Subtract),
            new("Raymath", "QuaternionScale", Role.Multiply),
            new("Raymath", "Vector3CrossProduct", Role.Cross),
            new("Raymath", "Vector3Normalize Vector2Normalize", Role.Normalize),
            new("Raylib", "DrawModelEx DrawModelWiresEx DrawCircle3D") { Degrees = "rotationAngle", AnyAxis = "rotationAxis" },
            new("Raylib", "DrawRectanglePro DrawPoly DrawPolyLines DrawPolyLinesEx") { Degrees = "rotation" },
            new("Raylib", "DrawTextureEx DrawTexturePro DrawTextPro DrawBillboardPro") { Degrees = "rotation" },
            new("Raylib", "DrawCircleSector DrawCircleSectorLines DrawRing DrawRingLines") { Degrees = "startAngle endAngle" },
            new("Raylib", "CameraYaw CameraPitch CameraRoll") { Radians = "angle" },
            new("Rlgl", "Rotatef") { Degrees = "angle" },
            new("Camera2D", ".ctor Rotation") { Degrees = "rotation return" },
            new("Camera3D", ".ctor FovY") { Degrees = "fovY return" },
        ]),
        new("SkiaSharp", "SkiaSharp",
        [
            new("SKCanvas", "RotateDegrees RotateRadians DrawArc") { Degrees = "degrees startAngle sweepAngle", Radians = "radians" },
            new("SKMatrix SKRotationScaleMatrix", "CreateRotation CreateRotationDegrees") { Degrees = "degrees", Radians = "radians" },
            new("SKMatrix44", "CreateRotation CreateRotationDegrees") { Degrees = "degrees", Radians = "radians" },

            // Version 2 normalizes the axis.
            new("SKMatrix44", "CreateRotation CreateRotationDegrees") { UnitAxis = "x y z", SinceVersion = 3 },
            new("SKPath", "AddArc ArcTo") { Degrees = "startAngle sweepAngle xAxisRotate" },
            new("SKShader", "CreateSweepGradient") { Degrees = "startAngle endAngle" },
        ]),
        new("System.Drawing", "System.Drawing",
        [
            new("Graphics Pen TextureBrush Drawing2D.LinearGradientBrush Drawing2D.PathGradientBrush", "RotateTransform")
            {
                Degrees = "angle",
            },
            new("Graphics", "DrawArc DrawPie FillPie") { Degrees = "startAngle sweepAngle" },
            new("Drawing2D.GraphicsPath", "AddArc AddPie") { Degrees = "startAngle sweepAngle" },
            new("Drawing2D.Matrix", "Rotate RotateAt") { Degrees = "angle" },
            new("Drawing2D.LinearGradientBrush", ".ctor") { Degrees = "angle" },
        ]),
        new("WPF", "System.Windows",
        [
            new("Vector", "AngleBetween") { Degrees = Result, Range = Signed },
            new("Media.Media3D.Vector3D", "AngleBetween") { Degrees = Result, Range = Unsigned },
            new("Media.Media3D.Matrix3D Media.Media3D.Quaternion", "Rotate Slerp") { Traits = ApiTrait.NeedsNonZeroQuaternion },
            new("Media.Matrix", "Rotate RotateAt RotatePrepend RotateAtPrepend") { Degrees = "angle" },
            new("Media.RotateTransform", ".ctor Angle") { Degrees = "angle return" },
            new("Media.SkewTransform", ".ctor AngleX AngleY") { Degrees = "angleX angleY return" },
            new("Media.ArcSegment", ".ctor RotationAngle") { Degrees = "rotationAngle return" },
            new("Media.Media3D.Quaternion", ".ctor Angle") { Degrees = "angleInDegrees return", AnyAxis = "axisOfRotation" },
            new("Media.Media3D.AxisAngleRotation3D", ".ctor Angle") { Degrees = "angle return", AnyAxis = "axis" },
            new("Media.Media3D.PerspectiveCamera", ".ctor FieldOfView") { Degrees = "fieldOfView return" },
        ]),
        new("Avalonia", "Avalonia",
        [
            new("Matrix", "CreateRotation CreateSkew") { Radians = "radians xAngle yAngle" },
            new("Media.RotateTransform", ".ctor Angle") { Degrees = "angle return" },
            new("Media.SkewTransform Media.Rotate3DTransform", ".ctor AngleX AngleY AngleZ") { Degrees = "angleX angleY angleZ return" },
            new("Media.ArcSegment Media.ConicGradientBrush", "RotationAngle Angle") { Degrees = Result },
            new("Controls.Shapes.Arc Controls.Shapes.Sector", "StartAngle SweepAngle") { Degrees = Result },

            // The XML docs of version 11.3 say radians.
            new("Media.StreamGeometryContext Platform.IGeometryContext", "ArcTo PreciseArcTo") { Degrees = "rotationAngle" },
        ]),
        new("MAUI Graphics", "Microsoft.Maui.Graphics",
        [
            new("ICanvas CanvasExtensions PathF", "DrawArc FillArc AddArc") { Degrees = "startAngle endAngle" },
            new("ICanvas PathF", "Rotate") { Degrees = "degrees angleAsDegrees" },
            new("GeometryUtil", "RotatePoint") { Degrees = "angle" },
        ]),
        new("OpenCvSharp", "OpenCvSharp",
        [
            new("Cv2 Mat", "GetRotationMatrix2D Ellipse Ellipse2Poly") { Degrees = "angle startAngle endAngle arcStart arcEnd" },
            new("Cv2 Mat", "HoughLines HoughLinesP GetGaborKernel") { Radians = "theta" },
            new("Cv2", "CalibrationMatrixValues") { Degrees = "fovx fovy" },
            new("RotatedRect KeyPoint", ".ctor Angle") { Degrees = "angle return" },
            new("LineSegmentPolar", ".ctor Theta") { Radians = "theta return" },
        ]),
        new("Rhino", "Rhino.Geometry",
        [
            new("Vector3d", "VectorAngle") { Range = Unsigned, ParameterCount = 2 },

            // Given a plane or a normal as well, it measures all the way round.
            new("Vector3d", "VectorAngle") { Radians = Result, Range = FullTurn },
            new("Vector3d", "IsParallelTo IsPerpendicularTo") { Radians = "angleTolerance" },
            new("Vector2d Vector3d GeometryBase Plane Circle", "Rotate") { Radians = "angle angleRadians" },
            new("Transform Quaternion", "Rotation SetRotation GetRotation") { Radians = "angle angleRadians" },
            new("Transform Quaternion", "RotationZYX CreateFromRotationZYX GetYawPitchRoll") { Radians = "yaw pitch roll" },
            new("Transform Quaternion", "RotationZYZ CreateFromRotationZYZ GetEulerZYZ") { Radians = "alpha beta gamma" },
            new("Arc", ".ctor StartAngle EndAngle Angle") { Radians = "angleRadians return" },
            new("Arc", "StartAngleDegrees EndAngleDegrees AngleDegrees") { Degrees = Result },
        ]),
        new("NetTopologySuite", "NetTopologySuite",
        [
            new("Algorithm.AngleUtility", "InteriorAngle") { Radians = Result },
            new("Algorithm.AngleUtility", "Angle AngleBetweenOriented") { Radians = Result, Range = Signed },
            new("Algorithm.AngleUtility", "AngleBetween Diff") { Radians = Result, Range = Unsigned },
            new("Algorithm.AngleUtility", "Normalize NormalizePositive Diff") { Radians = "angle ang1 ang2 return" },
            new("Algorithm.AngleUtility", "GetTurn Project") { Radians = "angle ang1 ang2" },
            new("Geometries.LineSegment Mathematics.Vector2D", "Angle AngleTo") { Radians = Result, Range = Signed },
            new("Geometries.Utilities.AffineTransformation", "RotationInstance SetToRotation Rotate") { Radians = "theta" },
            new("Mathematics.Vector2D", "Rotate") { Radians = "angle" },
            new("Utilities.GeometricShapeFactory", "CreateArc CreateArcPolygon Rotation") { Radians = "startAng angExtent return" },
        ]),
        new("UnitsNet", "UnitsNet",
        [
            new("Angle RotationalSpeed", "Degrees DegreesPerSecond") { Degrees = Result },
            new("Angle RotationalSpeed", "Radians RadiansPerSecond") { Radians = Result },
        ]),
    ];

    // Stride's maths began as SharpDX's. In both, only the quaternion normalises its axis.
    private static ApiRow[] DirectXFamily =>
    [
        new("Matrix", "RotationAxis RotationX RotationY RotationZ RotationYawPitchRoll")
        {
            Radians = "angle yaw pitch roll", UnitAxis = "axis",
        },
        new("Matrix", "PerspectiveFovLH PerspectiveFovRH") { Radians = "fov" },
        new("Matrix", "AffineTransformation2D Transformation2D") { Radians = "rotation" },
        new("Quaternion", "RotationAxis RotationYawPitchRoll") { Radians = "angle yaw pitch roll", AnyAxis = "axis" },
        new("Quaternion", "Angle") { Radians = Result, Range = FullTurn },
    ];

    private static ApiRow[] XnaFamily(string matrix, string others) =>
    [
        new(matrix + " " + others, "CreateFromAxisAngle CreateFromYawPitchRoll") { Radians = "angle yaw pitch roll", UnitAxis = "axis" },
        new(matrix, "CreateRotationX CreateRotationY CreateRotationZ CreatePerspectiveFieldOfView") { Radians = "radians fieldOfView" },
    ];

    private static IEnumerable<ApiRow> Trigonometry(string types, bool lowerCase = false) => new ApiRow[]
    {
        new(types, "Sin", Role.Sine) { Radians = Inputs },
        new(types, "Cos", Role.Cosine) { Radians = Inputs },
        new(types, "Tan", Role.Tangent) { Radians = Inputs },
        new(types, "Asin", Role.ArcSine) { Radians = Result, Range = SignedQuarter },
        new(types, "Acos", Role.ArcCosine) { Radians = Result, Range = Unsigned },
        new(types, "Atan", Role.ArcTangent) { Radians = Result, Range = SignedQuarter },
    }.Select(row => lowerCase ? row with { Members = row.Members.ToLowerInvariant() } : row);
}
