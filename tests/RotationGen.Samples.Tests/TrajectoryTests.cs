using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CliWrap.Buffered;

namespace RotationGen.Samples.Tests;

public sealed class TrajectoryTests : IDisposable
{
    private readonly string file = Path.GetTempFileName();

    public void Dispose() => File.Delete(file);

    [Fact]
    public async Task WithNoFileItFollowsTwoTurnsOfItsOwn()
    {
        string output = await Sample.Output("Trajectory");

        Assert.Equal(Enumerable.Range(0, 25).Select(step => 30.0 * step), Sample.Rows(output).Select(row => row[4]));
        Assert.Contains("length of the path: 12.000 m", output);
        Assert.InRange(double.Parse(Regex.Match(output, @"worst round-trip error: (\S+)").Groups[1].Value, CultureInfo.InvariantCulture), 0, 2e-15);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task ItPassesAHalfTurnAndASignJumpInAFileFromWindows(string encoding)
    {
        // 90°, 180°, 240° and 360° about z.
        string[] lines = ["time,tx,ty,tz,qx,qy,qz,qw", "0,0,0,0,0,0,0.7071,0.7071", "1,0,0,0,0,0,-1,0", "2,0,0,0,0,0,0.8660,-0.5", "3,0,0,0,0,0,0,1"];
        await File.WriteAllTextAsync(file, string.Join("\r\n", lines), Encoding.GetEncoding(encoding));

        string output = await Sample.Output("Trajectory", file);

        Assert.Equal([90, 180, 240, 360], Sample.Rows(output).Select(row => Math.Round(row[4], 2)));
        Assert.All(Sample.Rows(output), row => Assert.Equal([0, 0, 1], row[1..4]));
        Assert.Contains("largest step of the angle: 120.00 degrees\nlargest size of the angle: 360.00 degrees", output);
    }

    [Fact]
    public async Task ABadLineStopsItBeforeAnyOutput()
    {
        await File.WriteAllTextAsync(file, "0 0 0 0 0 0 0 1\n1 0 0 0 0 0 x 1\n");

        BufferedCommandResult result = await Sample.Run("Trajectory", file);

        Assert.Equal((1, "", $"{file}: line 2: 'x' is not a finite number."), (result.ExitCode, result.StandardOutput, result.StandardError.Trim()));
    }

    [Fact]
    public async Task AMissingFileGetsOneLine()
    {
        BufferedCommandResult result = await Sample.Run("Trajectory", file + ".missing");

        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith(file + ".missing: ", Assert.Single(result.StandardError.Trim().Split('\n')), StringComparison.Ordinal);
    }
}
