using Microsoft.CodeAnalysis;
using RotationGen.Declarations;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class MarkingTests
{
    private const string Exclusion = "ExcludeFromCodeCoverageAttribute";

    private static readonly Build Project = Target.Optimized.Generate("""
        [EulerAngles(EulerOrder.ZYX, Units.Degrees)] public readonly partial struct Look { public double Bearing() => (First + 360) % 360; }
        [AxisAngle(Precision = Precision.Single)] public readonly partial struct Turn { public bool IsNone => Angle == 0; }
        [RotationMatrix] public partial struct Pose { public double M11, M12, M13, M14, M21, M22, M23, M24, M31, M32, M33, M34; }
        """);

    [Fact]
    public void EveryTypeOfOursIsMarked()
    {
        INamedTypeSymbol[] types = [.. TypesIn(Project.Type("RotationGen.Units").ContainingNamespace)];

        Assert.All(types, type => Assert.True(type.IsMarkedAsOurs(), type.Name));
        Assert.All(
            types.Where(type => type.TypeKind is TypeKind.Class or TypeKind.Struct && type.ContainingNamespace.Name != "RotationGen"),
            type => Assert.NotNull(type.FindAttribute(Exclusion)));
        Assert.Contains(types, type => type.Name == KernelSet.Name);
    }

    [Theory]
    [InlineData("Look")]
    [InlineData("Turn")]
    [InlineData("Pose")]
    public void OnlyOurMembersOfTheUsersTypeAreMarked(string name)
    {
        INamedTypeSymbol type = Project.Type(name);
        ISymbol[] members = [.. type.GetMembers().Where(member => !member.IsImplicitlyDeclared && member is not IMethodSymbol { AssociatedSymbol: not null })];

        Assert.False(type.IsMarkedAsOurs() || type.FindAttribute(Exclusion) is not null);
        Assert.All(members, member => Assert.Equal(member.IsOurOutput(), member.IsMarkedAsOurs()));
        Assert.All(members, member => Assert.Equal(member.IsOurOutput() && member is not IFieldSymbol, member.FindAttribute(Exclusion) is not null));
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) => space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
