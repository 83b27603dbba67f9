namespace RotationGen
{
    using System;

    /// <summary>States where +x, +y and +z point. A conversion between two sides that both state their axes changes them.</summary>
    [AttributeUsage(
        AttributeTargets.Struct | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.ReturnValue, Inherited = false)]
    internal sealed class AxesAttribute : Attribute
    {
        /// <summary>States the axes.</summary>
        /// <param name="axes">
        /// One of <see cref="AxisConvention"/>, or a letter for each axis: R or L, U or D, F or B. E, W, N and S mean R, L, F and B.
        /// </param>
        public AxesAttribute(string axes)
        {
            Axes = axes;
        }

        /// <summary>The world's axes.</summary>
        public string Axes { get; }

        /// <summary>The rotated object's own axes, where they differ from the world's. Both must have the same handedness.</summary>
        public string Body { get; set; }

        /// <summary>For a vector: it is an angular velocity or a torque, which also changes sign with the handedness.</summary>
        public bool Angular { get; set; }

        /// <summary>For a vector: it is a scale or an extent, whose components change places and are never negated.</summary>
        public bool Size { get; set; }
    }

    /// <summary>The axes of well-known systems. The letters say where +x, +y and +z point.</summary>
    internal static class AxisConvention
    {
        /// <summary>Right, up, forward. Left-handed.</summary>
        public const string Unity = "RUF";

        /// <summary>Right, up, back, as its camera and nodes see it. Its models face the other way, as in <see cref="Gltf"/>.</summary>
        public const string Godot = "RUB";

        /// <summary>Right, up, back, as its camera sees it.</summary>
        public const string OpenGL = "RUB";

        /// <summary>Left, up, forward, as a model sees it. Its cameras are as in <see cref="OpenGL"/>.</summary>
        public const string Gltf = "LUF";

        /// <summary>Forward, right, up. Left-handed. Its yaw, pitch and roll need <see cref="UnrealRotator"/>.</summary>
        public const string Unreal = "FRU";

        /// <summary>Forward, right, down. For the yaw, pitch and roll of Unreal and CARLA, as <see cref="EulerOrder.ZYX"/>.</summary>
        public const string UnrealRotator = "FRD";

        /// <summary>Right, forward, up, with +y as north. To agree with its glTF exporter, use <see cref="BlenderToGltf"/>.</summary>
        public const string Blender = "RFU";

        /// <summary>Left, back, up: Blender's world as its glTF exporter reads it, opposite <see cref="Gltf"/>.</summary>
        public const string BlenderToGltf = "LBU";

        /// <summary>Right, down, forward, as its camera sees it.</summary>
        public const string OpenCV = "RDF";

        /// <summary>Right, up, back.</summary>
        public const string OpenXR = "RUB";

        /// <summary>Right, up, back.</summary>
        public const string ARKit = "RUB";

        /// <summary>Right, up, back.</summary>
        public const string ARCore = "RUB";

        /// <summary>Forward, left, up.</summary>
        public const string Ros = "FLU";

        /// <summary>North, east, down.</summary>
        public const string Ned = "NED";

        /// <summary>East, north, up.</summary>
        public const string Enu = "ENU";
    }
}
