using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Programs depend on every line of PublicSurface.txt, and stored data on the order of its fields. Lines may only be added.</summary>
public class PublicSurfaceTests
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeModifiers | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeParamsRefOut | SymbolDisplayParameterOptions.IncludeDefaultValue,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private static readonly string[] Declarations =
        ["RotationMatrix", "AxisAngle", "RotationVector(Units.Degrees)", "UnitQuaternion(Precision = Precision.Single)", "EulerAngles(EulerOrder.ZYX)", "ModifiedRodrigues", "UnitQuaternion, Pose"];

    [Fact]
    public void TheSurfaceIsAsRecorded()
    {
        IEnumerable<string> attributes = Target.Newest.Generate("").Type("RotationGen.Units").ContainingNamespace.GetTypeMembers()
            .OrderBy(type => type.Name, StringComparer.Ordinal).SelectMany(type => Describe(type.Name, type));
        IEnumerable<string> kinds = Declarations.SelectMany(attribute => Describe($"[{attribute}] T", Target.Newest.Generate($"[{attribute}] public partial struct T {{ }}").Type("T")));
        IEnumerable<string> rules = typeof(RotationGenerator).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
            .SelectMany(type => ((DiagnosticAnalyzer)Activator.CreateInstance(type)!).SupportedDiagnostics)
            .Select(rule => $"{rule.Id} {rule.DefaultSeverity}").Distinct().Order(StringComparer.Ordinal);
        string[] surface = [.. attributes, .. kinds, .. rules];

        // After adding to the surface, copy this file over the recorded one.
        File.WriteAllLines(Path.Combine(AppContext.BaseDirectory, "PublicSurface.txt"), surface);
        Assert.Equal(File.ReadAllLines(Path.Combine(Build.RepositoryRoot, "src", "RotationGen", "PublicSurface.txt")), surface);
    }

    private static IEnumerable<string> Describe(string heading, INamedTypeSymbol type)
    {
        ILookup<bool, string> members = type.GetMembers()
            .Where(member => member is { DeclaredAccessibility: Accessibility.Public } and not IMethodSymbol { AssociatedSymbol: not null } && (!member.IsImplicitlyDeclared || type.IsReferenceType))
            .ToLookup(member => member is IFieldSymbol, member => "    " + member.ToDisplayString(Format));
        IEnumerable<string> traits = type.TypeKind == TypeKind.Struct
            ? type.Interfaces.Select(each => " : " + each.ToDisplayString(Format))
            : type.GetAttributes().Where(each => each.AttributeClass!.Name == nameof(AttributeUsageAttribute)).Select(each => " " + each.ToString()!.Replace("System.", ""));
        return [heading + string.Concat(traits), .. members[true], .. members[false].Order(StringComparer.Ordinal), ""];
    }
}
