using System.Numerics;
using System.Runtime.InteropServices;

namespace RotationGen.Tests;

public class SpanTests
{
    [Theory]
    [MemberData(nameof(Subjects.Types), MemberType = typeof(Subjects))]
    public void EveryElementGetsTheBitsThatItWouldGetAlone(Type type) => Assert.All(Subjects.Sources, source => CompareWithSingleCalls(source, Subjects.Of(type), [int.MaxValue]));

    [Theory]
    [InlineData(typeof(Mat), typeof(Rad))]
    [InlineData(typeof(MatF), typeof(TurnF))]
    [InlineData(typeof(Stamped), typeof(ColumnMajor))]
    [InlineData(typeof(Vec), typeof(ScalarFirst))]
    [InlineData(typeof(QuatF), typeof(Zyx))]
    public void EveryLengthWorks(Type source, Type target) => CompareWithSingleCalls(Subjects.Of(source), Subjects.Of(target), [.. Enumerable.Range(0, 36), 63, 64, 65, 129]);

    [Fact]
    public void AShortDestinationIsRefusedBeforeAnythingIsWritten()
    {
        Mat[] source = [.. Enumerable.Repeat(Mat.Identity, 40)];
        var destination = new Turn[39];
        Assert.Throws<ArgumentException>("destination", () => Turn.From(source, destination));
        Assert.Throws<ArgumentException>("destination", () => Turn.Track(source, destination));
        Assert.Throws<ArgumentException>("destination", () => Turn.From(new Rad[40], destination));
        Assert.All(destination, each => Assert.Equal(default, each));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 7)]
    [InlineData(7, 0)]
    public void OverlapIsRefused(int sourceStart, int destinationStart)
    {
        Quat[] memory = [.. Enumerable.Repeat(Quat.Identity, 16)];
        Assert.Throws<ArgumentException>("destination", () => Rad.From(memory.AsSpan(sourceStart, 8), MemoryMarshal.Cast<Quat, Rad>(memory.AsSpan(destinationStart, 8))));
        Assert.Throws<ArgumentException>("destination", () => Quat.Track(memory.AsSpan(sourceStart, 8), memory.AsSpan(destinationStart, 8)));
        Assert.All(memory, each => Assert.Equal(Quat.Identity, each));

        Rad.From(memory.AsSpan(0, 8), MemoryMarshal.Cast<Quat, Rad>(memory.AsSpan(8)));
        Assert.Equal(new Quat(1, 0, 0, 0), memory[8]);
    }

    [Fact]
    public void OverlapIsRefusedForTypesThatHoldReferences()
    {
        var memory = new Stamped[4];
        Assert.Throws<ArgumentException>("destination", () => Stamped.From(memory.AsSpan(0, 3), memory.AsSpan(1)));
    }

    [Fact]
    public void SpansOfVectorsRotateAsSingleOnesDo()
    {
        QuatF q = new Turn(1, 2, 3, 50).ToQuatF();
        Mat m = q.ToMat();
        for (int length = 0; length < 36; length++)
        {
            Vector3[] vectors = [.. Enumerable.Range(0, length).Select(i => new Vector3(i, 1 - i, i * i))];
            var results = new Vector3[length];
            q.Rotate(vectors, results);
            Assert.Equal(vectors.Select(q.Rotate), results);
            m.InverseRotate(vectors, results);
            Assert.Equal(vectors.Select(m.InverseRotate), results);
            vectors.CopyTo(results);
            q.InverseRotate(results);
            Assert.Equal(vectors.Select(q.InverseRotate), results);
            vectors.CopyTo(results);
            m.Rotate(results);
            Assert.Equal(vectors.Select(m.Rotate), results);
        }

        Assert.Throws<ArgumentException>("destination", () => q.Rotate(new Vector3[2], new Vector3[1]));
    }

    // The values begin with a run of ordinary ones, then mix in every kind that the vector code must hand over.
    internal static void CompareWithSingleCalls(Subject source, Subject target, int[] lengths)
    {
        var families = new Families(seed: 4, source.Floats);
        List<object> values = [.. Enumerable.Range(0, 70).Select(_ => source.Create(families.Generic())), .. families.Sample(10).Select(each => source.Create(each.Rotation))];
        double[] numbers = source.Components(values[0]);
        values.Insert(75, source.Create([.. numbers.Select(number => number * 1e4)]));
        values.Insert(90, source.Create([double.NaN, .. numbers[1..]]));
        IEnumerable<long> Bits(IEnumerable<object> results) => results.SelectMany(target.Components).Select(part => double.IsNaN(part) ? 0 : BitConverter.DoubleToInt64Bits(part));
        foreach (object[] run in lengths.SelectMany(length => new[] { values.Take(length).ToArray(), [.. values.Skip(68).Take(length)] }))
        {
            Assert.Equal(Bits(run.Select(target.From)), Bits(target.Many("From", source, run)));
        }
    }
}
