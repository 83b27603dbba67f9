using Microsoft.CodeAnalysis;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>A kind is one description and its kernels. These tests find any part that is missing.</summary>
public class KindTests
{
    public static TheoryData<string> Attributes => [.. Kind.All.Select(kind => kind.Attribute)];

    [Fact]
    public void TheAttributesAndTheEnumNameEveryKindAndNoOther()
    {
        INamedTypeSymbol choices = Target.Lean.Generate("").Type("RotationGen.RotationKind");
        IEnumerable<string> withMembers = choices.ContainingNamespace.GetTypeMembers()
            .Where(type => type.MemberNames.Contains("Precision")).Select(type => type.Name).Order();

        Assert.Equal(["Automatic", .. Kind.All.Select(kind => kind.Attribute)], choices.MemberNames);
        Assert.Equal(Kind.All.Select(kind => kind.Attribute + "Attribute").Order(), withMembers);
    }

    [Theory]
    [MemberData(nameof(Attributes))]
    public void AKindWorksAloneAndBringsNoOthersKernels(string attribute)
    {
        Kind kind = Kind.All.Single(each => each.Attribute == attribute);
        Build build = Target.Lean.Generate($$"""
            [{{attribute}}({{Order(kind)}}Precision = Precision.Single)] partial struct T { }
            static class P { public static object Run() => T.Between(1, 0, 0, 0, 1, 0).Inverse().Rotate(0f, 1, 0).X; }
            """);

        Assert.Equal(1, (float)build.Run()!, 1e-6);
        string generated = string.Concat(build.Generated.Values);
        Assert.All(Kind.All.Except([.. kind.Family, Kind.Matrix, Kind.Quaternion]), other =>
        {
            Assert.DoesNotContain("class " + other.CarefulClass, generated);
            Assert.DoesNotContain("class " + other.FormulasClass, generated);
        });
    }

    [Theory]
    [MemberData(nameof(Attributes))]
    public void AKindServesAnotherLibrarysTypeInVectorCode(string attribute)
    {
        Kind kind = Kind.All.Single(each => each.Attribute == attribute);
        Build build = Target.Optimized.Generate($$"""
            [assembly: RotationInterop(typeof(Other), Kind = RotationKind.{{attribute}}{{(attribute == "EulerAngles" ? ", Order = EulerOrder.ZYX" : "")}})]
            struct Other { public double {{string.Join(", ", kind.Components)}}; }
            [UnitQuaternion] partial struct Q { }
            static class P
            {
                public static object Run()
                {
                    var (others, back) = (new Other[16], new Q[16]);
                    Array.Fill(others, new Q(0.6, 0, 0, 0.8).ToOther());
                    Q.From(others, back);
                    return back[0].X;
                }
            }
            """);

        Assert.Equal(0.6, (double)build.Run()!, 1e-15);
    }

    [Theory]
    [MemberData(nameof(Attributes))]
    public void AKindHasAWordAndAKernelFieldForEachComponent(string attribute)
    {
        Kind kind = Kind.All.Single(each => each.Attribute == attribute);
        var representation = new Representation(kind, Order: "ZYX");

        Assert.Equal(kind.Components.Count, kind.Components.Select((_, i) => kind.ComponentMeaning(representation, i)).Distinct().Count());
        Assert.Equal((kind.Components.Count, kind.Components.Count), (kind.Identity.Count, kind.KernelFields.Count));
        Assert.Single(Kind.All, each => each.Meaning(representation with { Kind = each }) == kind.Meaning(representation));
    }

    private static string Order(Kind kind) => kind == Kind.Euler ? "EulerOrder.ZYX, " : "";
}
