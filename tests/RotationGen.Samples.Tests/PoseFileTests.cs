using Trajectory;

namespace RotationGen.Samples.Tests;

public class PoseFileTests
{
    // Both hold the turn about z whose cosine is 0.28 and whose sine is 0.96, at (7, 8, 9).
    private const string Kitti = "0.28 -0.96 0 7 0.96 0.28 0 8 0 0 1 9";
    private const string Tum = "1.5 7 8 9 0 0 0.6 0.8";

    private const string Euroc = "#timestamp [ns],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],q_RS_z []";
    private const string EurocState = "#timestamp, p_RS_R_x [m], p_RS_R_y [m], p_RS_R_z [m], q_RS_w [], q_RS_x [], q_RS_y [], q_RS_z [], "
        + "v_RS_R_x [m s^-1], v_RS_R_y [m s^-1], v_RS_R_z [m s^-1], b_w_RS_S_x [rad s^-1], b_w_RS_S_y [rad s^-1], b_w_RS_S_z [rad s^-1], "
        + "b_a_RS_S_x [m s^-2], b_a_RS_S_y [m s^-2], b_a_RS_S_z [m s^-2]";

    [Theory]
    [InlineData(Kitti)]
    [InlineData(Tum)]
    [InlineData("2.8e-01 -9.6E-01 0 7 +.96 0.28 0 8 0 0 1 9")]
    [InlineData("1.5 7 8 9 0 0 −0.6 −0.8")]
    [InlineData("  1.5\t7\t8  9\t0\t0\t0.6\t0.8\t")]
    [InlineData("1.5,7,8,9,0,0,0.6,0.8")]
    [InlineData("1.5, 7, 8, 9, 0, 0, 0.6, 0.8,,")]
    [InlineData("\"1.5\",\"7\",\"8\",\"9\",\"0\",\"0\",\"0.6\",\"0.8\"")]
    [InlineData("1,5;7;8;9;0;0;0,6;0,8")]
    [InlineData("1,5\t7\t8\t9\t0\t0\t0,6\t0,8")]
    [InlineData("\uFEFF" + Tum)]
    [InlineData("# 1 0 0 0 0 0 0 1\n\n" + Tum + " # the only pose\n,,,\n#end")]
    [InlineData("Recorded 2020-01-02 10:30\ntime tx ty tz qx qy qz qw\n" + Tum)]
    [InlineData("r11,r12,r13,tx,r21,r22,r23,ty,r31,r32,r33,tz\n" + Kitti)]
    [InlineData("t,x,y,z,Q_W,Q_X,Q_Y,Q_Z\n1.5,7,8,9,0.8,0,0,0.6")]
    [InlineData("# t x y z qw qx qy qz\n# more words\n1.5 7 8 9 0.8 0 0 0.6")]
    [InlineData("# Format: time tx ty tz qx qy qz qw (in metres)\n" + Tum)]
    [InlineData("qw,qx,qy,qz,time,x,y,z,speed,remark\n0.8,0,0,0.6,1.5,7,8,9,2,checked")]
    [InlineData(Euroc + "\n1500000000,7,8,9,0.8,0,0,0.6")]
    [InlineData(EurocState + "\n1500000000,7,8,9,0.8,0,0,0.6,1,2,3,0.1,0.2,0.3,0.4,0.5,0.6")]
    public void EverySpellingGivesTheSamePose(string text)
    {
        KittiPose m = Assert.Single(PoseFile.Read(text.Split('\n'))).Pose.ToKittiPose();

        Assert.Equal(
            [0.28, -0.96, 0, 7, 0.96, 0.28, 0, 8, 0, 0, 1, 9],
            new[] { m.M11, m.M12, m.M13, m.M14, m.M21, m.M22, m.M23, m.M24, m.M31, m.M32, m.M33, m.M34 },
            (expected, actual) => Math.Abs(expected - actual) < 1e-15);
    }

    [Theory]
    [InlineData("# comment\n\n" + Tum + "\n2 7 8 9 0 0 O.6 0.8", "line 4: 'O.6' is not a finite number")]
    [InlineData(Tum + "\n2 7 8 9 0 0 0.6", "line 2: it has 7 numbers, and the first pose has 8")]
    [InlineData(Tum + "\n" + Kitti, "line 2: it has 12 numbers, and the first pose has 8")]
    [InlineData(Tum + "\nlost tracking", "line 2: 'lost'")]
    [InlineData("1 2 3\n" + Tum, "line 1: it has 3 numbers, and a pose has 12 (KITTI) or 8 (TUM)")]
    [InlineData("about 1.5,7,8,9,0,0,0.6,0.8\n" + Tum, "line 1: 'about 1.5'")]
    [InlineData("(1) (7) (8) (9) 0 0 (0.6) (0.8)\n" + Tum, "line 1: '(1)'")]
    [InlineData("#DIV/0!,7,8,9,0,0,0.6,0.8\n" + Tum, "line 1: '#DIV/0!'")]
    [InlineData("# Format: t x y z qw qx qy qz\n1.5 7 8 9 0.8 0 0 0.6", "line 2: it has 8 numbers, and the heading has 9 names")]
    [InlineData(EurocState + "\n1500000000,7,8,9,0.8,0,0,0.6", "line 2: it has 8 numbers, and the heading has 17 names")]
    [InlineData("time qx qy qz qw\n1.5 0 0 0.6 0.8", "line 2: the heading names no position")]
    [InlineData("1.5,7,,9,0,0,0.6,0.8", "line 1: '' is not")]
    [InlineData("1.5 7 8 9 NaN NaN NaN NaN", "line 1: 'NaN'")]
    [InlineData("1.5 7 8 9 0 0 0 0", "line 1: qx qy qz qw is not a unit quaternion")]
    [InlineData("1 0 0 7 0 1 0 8 0 0 -1 9", "line 1: R in [R t] is not a rotation matrix")]
    [InlineData("1 0 0 0 1 0 0 0 1 7 8 9", "line 1: R in [R t] is not a rotation matrix")]
    [InlineData("time tx ty tz qx qy qz qw", "no line holds")]
    [InlineData("", "no line holds")]
    public void ABadLineIsNamed(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<FormatException>(() => PoseFile.Read(text.Split('\n'))).Message, StringComparison.Ordinal);

    [Fact]
    public void ValuesRoundedToTwoDecimalsAreAccepted()
    {
        Placement pose = Assert.Single(PoseFile.Read(["0.71 -0.71 0 0 0.71 0.71 0 0 0 0 1 0"])).Pose;

        Assert.Equal(45, pose.ToTurn().Angle, 1e-12);
    }
}
