namespace RotationGen.Samples.Tests;

public class OutputTests
{
    [Fact]
    public async Task QuickstartShowsBothSignsAndWhereTheTextbookFails()
    {
        string output = await Sample.Output("Quickstart");

        Assert.Equal([0.9330127019, 0.0669872981, 0.3535533906], Sample.Rows(output)[0]);
        Assert.Contains(" 30 degrees about (0.7071, 0.7071, 0)", output);
        Assert.Contains("-30 degrees about (-0.7071, -0.7071, 0)", output);
        Assert.Contains("RotationGen    180 degrees about (0, 0.7071, 0.7071)\n  textbook acos  180 degrees about (0, 0, 0)", output);
        Assert.Contains("RotationGen    1E-07 degrees about (0, 0, 1)\n  textbook acos  0 degrees about (NaN", output);
    }

    [Fact]
    public async Task RobotFollowsTheCommandedAngleWithinItsTwoSensorsNoise()
    {
        double[][] rows = [.. Sample.Rows(await Sample.Output("Robot")).Where(row => row.Length == 4)];

        Assert.Contains(rows, row => row[0] >= 1080);
        Assert.Contains(rows, row => row[0] < -180);
        Assert.All(rows, row => Assert.Equal(row[0], row[3], 0.45));
    }

    [Fact]
    public async Task RobotCorrectsItsGyroscopesDrift()
    {
        double[][] rows = [.. Sample.Rows(await Sample.Output("Robot")).Where(row => row.Length == 3)];

        Assert.InRange(rows[^1][1], 15, 40);
        Assert.All(rows, row => Assert.InRange(row[2], 0, 1));
    }

    /// <summary>The figures are NumPy's product of the links' 4×4 matrices, with SciPy's rotation vector and angles.</summary>
    [Fact]
    public async Task RobotGivesItsFlangeInBothMakersNumbers()
    {
        string output = await Sample.Output("Robot");

        Assert.Contains("UrPose { X = -0.8172, Y = -0.2329, Z = 0.0628, Rx = 1.5708,", output);
        Assert.Contains("UrPose { X = -0.5059, Y = -0.4853, Z = 0.3028, Rx = 2.2173, Ry = 1.7014, Rz = -0.0643 }", output);
        Assert.Contains("KukaFrame { X = -505.9, Y = -485.3, Z = 302.8, A = 73.2, B = 14.0, C = 165.6 }", output);
        Assert.Contains("tool tip: -480.21, -529.75, 161.87 mm", output);
    }

    [Fact]
    public async Task GodotAgreesWithTheEnginesOwnMaths()
    {
        string output = await Sample.Output("Godot");

        Assert.Contains("(x, y, z): (20.00, 30.00, 10.00)", output);
        Assert.Contains("A scaled basis: 100.00 degrees about (0.00, -1.00, 0.00)", output);
        Assert.Contains("about up: -100.00 degrees about (0.00, 1.00, 0.00)", output);
        Assert.Contains("A slight turn: 0.01 degrees about (1.00, 0.00, 0.00)", output);
    }
}
