using RotationGen;

namespace Robot;

/// <summary>A pose as Universal Robots gives it: metres, and a rotation vector in radians.</summary>
[RotationVector(Members = [nameof(Rx), nameof(Ry), nameof(Rz)]), Pose(MetersPerUnit = 1)]
internal readonly partial record struct UrPose(double X, double Y, double Z, double Rx, double Ry, double Rz);

/// <summary>A pose as KUKA gives it: millimetres, and degrees about z, y and x.</summary>
[EulerAngles(EulerOrder.ZYX, Units.Degrees, Members = [nameof(A), nameof(B), nameof(C)]), Pose(MetersPerUnit = 0.001)]
internal readonly partial record struct KukaFrame(double X, double Y, double Z, double A, double B, double C);

/// <summary>The forward kinematics of a six-axis arm with the sizes of a UR5e.</summary>
internal static class Arm
{
    // Denavit and Hartenberg's numbers: along the joint's axis, then along and about the link's x.
    private static readonly (double Offset, double Length, double TwistRadians)[] Links =
    [
        (0.1625, 0, Math.PI / 2),
        (0, -0.425, 0),
        (0, -0.3922, 0),
        (0.1333, 0, Math.PI / 2),
        (0.0997, 0, -Math.PI / 2),
        (0.0996, 0, 0),
    ];

    /// <summary>The tool flange as the base sees it.</summary>
    public static UrPose Flange(IEnumerable<double> jointDegrees)
    {
        UrPose pose = UrPose.Identity;
        foreach (((double offset, double length, double twistRadians), double degrees) in Links.Zip(jointDegrees))
        {
            var joint = new UrPose(0, 0, offset, 0, 0, double.DegreesToRadians(degrees));
            var link = new UrPose(length, 0, 0, twistRadians, 0, 0);

            // A point of this link goes through the link, then its joint, then all that carries them.
            pose = link.Then(joint).Then(pose);
        }

        return pose;
    }
}
