using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RotationGen.Declarations;

/// <summary>Turns an attributed type into its model, or into the reasons why it has none.</summary>
internal static class DeclarationReader
{
    public static DeclaredType? Read(INamedTypeSymbol type, Compilation compilation, Problems problems)
    {
        List<(AttributeData Attribute, Kind Kind)> kinds = [.. Description.KindsOf(type)];
        if (kinds.Count == 0 || type.TypeKind is not (TypeKind.Struct or TypeKind.Class) || !Containers.AreWellFormed(type))
        {
            return null;
        }

        CheckForm(type, compilation, problems);
        foreach ((AttributeData attribute, Kind kind) in kinds.Where(each => each.Kind != kinds[0].Kind))
        {
            problems.Add(DeclarationRules.TwoKinds, attribute.Place(), type.Name, kinds[0].Kind, kind);
        }

        StatedAxes? axes = AxesReader.Read(type.GetAttributes(), problems);
        if (axes?.VectorOption is { } option)
        {
            problems.Add(DeclarationRules.BadOption, axes.Place, option, "it is for vectors, and this is a rotation, so remove it");
        }

        PoseDescription? pose = PoseDescription.Read(type.GetAttributes(), problems);
        if (Description.Read(kinds[0].Attribute, kinds[0].Kind, problems) is not { } description || problems.Found.Count > 0)
        {
            return null;
        }

        description = description with { Pose = pose };

        UnrealAxes.Check(description, axes, place: null, problems);
        string codec = type.FullName() + "." + Containers.FreeName(type, "RotationCodec");
        var viewpoint = new Viewpoint(compilation, type);
        if (new DeclaredStorage(type, description, viewpoint, codec).Read(problems) is not { } storage)
        {
            return null;
        }

        if (CodecPlacement.CanStandOutside(type, storage, compilation))
        {
            codec = KernelSet.CodecOf(type);
        }

        var names = new ContradictingNames(description, axes?.Axes, type.Locations[0], problems);
        names.CheckMembers(type, storage);
        names.WarnsOfUnit(type.Name);
        new PoseChecks(new Meaning(description, axes), type.Locations[0], problems).Check(storage);
        OtherData? otherData = storage.Placement is { } placement
            ? new OtherData(type, viewpoint, placement, pose is null ? placement.Components : placement.All)
            : null;
        return new DeclaredType(
            Rotation.Of(type, codec, description, storage, axes?.Axes) with { ToName = "To" + type.Name },
            storage.Layout,
            ScopeReader.Read(type, compilation),
            type.IsRecord,
            storage.NeedsFields,
            storage.Constructor,
            storage.WholeConstructor,
            otherData?.Plan(),
            WrittenPartReader.Read(type, storage, compilation))
        {
            HoldsOnlyPose = pose is not null && otherData?.IsAbsent() != false,
        };
    }

    private static void CheckForm(INamedTypeSymbol type, Compilation compilation, Problems problems)
    {
        if (!compilation.Speaks(LanguageVersion.CSharp7_3))
        {
            problems.Add(DeclarationRules.OldLanguage, type.Locations[0], type.Name);
        }

        if (type.TypeKind == TypeKind.Class)
        {
            problems.Add(DeclarationRules.NotStruct, Containers.Parts(type).First().Keyword.GetLocation(), type.Name, "class");
        }

        foreach (SyntaxToken modifier in Containers.Modifiers(type, "ref"))
        {
            problems.Add(DeclarationRules.NotStruct, modifier.GetLocation(), type.Name, "ref struct");
        }

        foreach (INamedTypeSymbol level in Containers.Nesting(type))
        {
            foreach (TypeDeclarationSyntax declaration in Containers.NotPartial(level))
            {
                problems.Add(DeclarationRules.NotPartial, declaration.Identifier.GetLocation(), level.Name, type.Name);
            }

            if (Containers.Parts(level).FirstOrDefault()?.TypeParameterList is { } parameters)
            {
                problems.Add(DeclarationRules.Generic, parameters.GetLocation(), type.Name, level.Name);
            }

            foreach (SyntaxToken modifier in Containers.Modifiers(level, "file"))
            {
                problems.Add(DeclarationRules.FileLocal, modifier.GetLocation(), type.Name);
            }
        }
    }
}
