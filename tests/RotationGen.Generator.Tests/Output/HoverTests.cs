using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>What is added to a conversion method's documentation never takes away what the user wrote.</summary>
public class HoverTests
{
    private static readonly Build Project = Target.Newest.Generate("""
        using System.Numerics;
        static partial class C
        {
            /// <summary>Gives a <see cref="Matrix4x4"/>.</summary>
            /// <param name="q">Any quaternion.</param>
            /// <remarks>
            /// Mine.
            /// </remarks>
            [RotationConversion] internal static partial Matrix4x4 Remarked(Quaternion q);

            /** <summary>In a block.</summary> */
            [RotationConversion] internal static partial Matrix4x4 Block(Quaternion q);

            /// <summary>Like <see cref="Turn.ToQuaternion"/>.</summary>
            [RotationConversion] internal static partial Quaternion NamesGenerated(Turn turn);
        }
        [AxisAngle] partial struct Turn { }
        """);

    [Fact]
    public void TheUsersWordsStayBesideOurs()
    {
        XElement comment = CommentOn("Remarked");

        Assert.NotEmpty(Project.Image());
        Assert.Equal("T:System.Numerics.Matrix4x4", comment.Element("summary")!.Element("see")!.Attribute("cref")!.Value);
        Assert.Equal("Any quaternion.", comment.Element("param")!.Value);
        Assert.Matches(@"Mine\.\s+Converts a Hamilton quaternion", comment.Elements("remarks").Single().Value);
        Assert.Equal(["summary", "remarks"], CommentOn("Block").Elements().Select(element => element.Name.LocalName));
    }

    [Fact]
    public void ACommentThatCannotBeRepeatedIsLeftAlone() =>
        Assert.StartsWith("M:Turn.ToQuaternion", CommentOn("NamesGenerated").Descendants("see").Single().Attribute("cref")!.Value);

    private static XElement CommentOn(string method) => XElement.Parse(Project.Type("C").GetMembers(method).Single().GetDocumentationCommentXml()!);
}
