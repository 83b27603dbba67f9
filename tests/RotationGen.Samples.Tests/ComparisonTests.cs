using CliWrap.Buffered;
using Trajectory;

namespace RotationGen.Samples.Tests;

public sealed class ComparisonTests : IDisposable
{
    private const string Reference = """
        #timestamp [ns],p_RS_R_x [m],p_RS_R_y [m],p_RS_R_z [m],q_RS_w [],q_RS_x [],q_RS_y [],q_RS_z []
        1400000000000000000,0,0,1,1,0,0,0
        1400000000500000000,0.5,0,1,0.995,0,0,0.1
        1400000001000000000,1,0.2,1.1,0.98,0.05,0,0.19
        1400000002000000000,1.8,0.9,1.3,0.92,0.08,0.04,0.38
        1400000003000000000,2.1,1.9,1.2,0.8,0.02,0.1,0.59
        1400000004000000000,1.7,2.8,0.9,0.62,-0.05,0.12,0.77
        """;

    // The same path with noise, in another frame and on another clock. Its fourth pose has no partner.
    private const string Estimate = """
        1400000000.002 4.937 -3.299 2.960 0.140 -0.086 0.524 0.836
        1400000000.996 5.262 -2.441 3.391 0.155 -0.094 0.677 0.714
        1400000002.000 4.998 -1.539 3.888 0.138 -0.072 0.807 0.570
        1400000002.500 9 9 9 0 0 0 1
        1400000003.003 4.199 -0.783 4.077 0.022 -0.073 0.926 0.370
        1400000003.999 3.213 -0.685 3.765 -0.074 -0.123 0.980 0.135
        """;

    private readonly string reference = Path.GetTempFileName(), estimate = Path.GetTempFileName();

    public void Dispose()
    {
        File.Delete(reference);
        File.Delete(estimate);
    }

    /// <summary>The figures are NumPy's, from 4×4 matrices and an alignment by singular value decomposition.</summary>
    [Fact]
    public async Task TwoFilesGiveTheErrorsThatNumPyGives()
    {
        await File.WriteAllTextAsync(reference, Reference);
        await File.WriteAllTextAsync(estimate, Estimate);

        Assert.Equal(
            "pairs of poses: 5\n"
                + "absolute error after alignment (root mean square): 0.035543 m, 2.181439 degrees\n"
                + "relative error of each step (root mean square): 0.066329 m, 1.955916 degrees\n",
            await Sample.Output("Trajectory", reference, estimate));
    }

    // A square's corners, and the same square a tenth larger, turned by 90° and moved. Each side is 0.2 too long.
    [Fact]
    public void PosesWithNoTimesArePairedByLine()
    {
        (double X, double Y)[] corners = [(1, 1), (-1, 1), (-1, -1), (1, -1)];
        var comparison = new Comparison(
            PoseFile.Read(corners.Select(at => FormattableString.Invariant($"1 0 0 {at.X} 0 1 0 {at.Y} 0 0 1 0"))),
            PoseFile.Read(corners.Select(at => FormattableString.Invariant($"0 -1 0 {7 - (1.1 * at.Y)} 1 0 0 {1.1 * at.X} 0 0 1 3"))));

        Assert.Equal(0.1 * Math.Sqrt(2), comparison.Absolute().Meters, 1e-14);
        Assert.Equal(0, comparison.Absolute().Degrees, 1e-12);
        Assert.Equal(0.2, comparison.Relative().Meters, 1e-14);
    }

    [Theory]
    [InlineData("1 0 0 0 0 1 0 0 0 0 1 0", "it has 1 poses and the reference 6, with no times to pair them by.")]
    [InlineData("5 0 0 0 0 0 0 1", "only 0 of its poses have a partner in the reference, and aligning them needs 3.")]
    [InlineData("5 0 0 0 0 0 0 x", "line 1: 'x' is not a finite number.")]
    public async Task AnEstimateThatCannotBeComparedIsNamed(string text, string message)
    {
        await File.WriteAllTextAsync(reference, Reference);
        await File.WriteAllTextAsync(estimate, text);

        BufferedCommandResult result = await Sample.Run("Trajectory", reference, estimate);

        Assert.Equal((1, "", $"{estimate}: {message}"), (result.ExitCode, result.StandardOutput, result.StandardError.Trim()));
    }
}
