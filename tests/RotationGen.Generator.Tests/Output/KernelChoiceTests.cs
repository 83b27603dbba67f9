using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A project pays in build time only for the kernels that it can use.</summary>
public class KernelChoiceTests
{
    [Fact]
    public void AProjectWithNoRotationTypeGetsOnlyTheAttributes() =>
        Assert.Equal(["EmbeddedAttribute.g.cs", "RotationGen.Attributes.g.cs"], Target.Optimized.Generate("class Unrelated { }").Generated.Keys);

    [Fact]
    public void AProjectOfFloatsGetsNoVectorsOfDoubles()
    {
        Build build = Target.Optimized.Generate("[AxisAngle(Precision = Precision.Single)] partial struct T { }");

        Assert.Equal(["RotationGen.Kernels.Singles.Bits512.g.cs"], build.Generated.Keys.Where(name => name.Contains("Bits512")));
        Assert.NotEmpty(build.Image());
    }

    [Fact]
    public void AnUnoptimizedBuildHasNoVectorCodeAndGivesTheSameBits()
    {
        const string Program = """
            using System.Linq;
            using System.Numerics;
            using System.Runtime.InteropServices;

            [RotationMatrix] partial struct M { }
            [AxisAngle(Units.Degrees)] partial struct T { }
            [AxisAngle(Precision = Precision.Single)] partial struct F { }
            static class P
            {
                public static object Run()
                {
                    var random = new Random(1);
                    M[] matrices = [.. Enumerable.Range(0, 100).Select(_ => M.CreateRandom(random))];
                    Quaternion[] quaternions = [.. matrices.Select(each => each.ToQuaternion())];
                    Vector3[] vectors = [.. quaternions.Select(each => new Vector3(each.X, each.Y, each.Z))];
                    var (doubles, floats) = (new T[100], new F[100]);
                    T.From(matrices, doubles);
                    F.From(quaternions, floats);
                    floats[0].Rotate(vectors);
                    return (byte[])[.. Bytes(doubles), .. Bytes(floats), .. Bytes(vectors)];
                }

                static byte[] Bytes<U>(U[] values) where U : struct => MemoryMarshal.AsBytes<U>(values.AsSpan()).ToArray();
            }
            """;
        Build debug = Target.Newest.Generate(Program), release = Target.Optimized.Generate(Program);

        Assert.DoesNotContain(debug.Generated.Keys, name => name.Contains("Bits"));
        Assert.Equal(6, release.Generated.Keys.Count(name => name.Contains("Bits")));
        Assert.Equal((byte[])release.Run()!, (byte[])debug.Run()!);
    }
}
