using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

internal enum SideUse
{
    Read,
    Created,
    Overwritten,
}

/// <summary>Finds where one side of a conversion method keeps its numbers.</summary>
internal sealed class SideReader(IMethodSymbol method, Compilation compilation)
{
    private readonly Viewpoint viewpoint = new(compilation, method.ContainingType);

    /// <summary>Null with no problem of its own if the side is a rotation type that has one.</summary>
    public Side? Read(Slot slot, Meaning meaning, SideUse use, Problems problems)
    {
        if (slot.Apart is not { } apart)
        {
            return ReadOne(slot, meaning, use, problems);
        }

        PoseDescription pose = meaning.Description!.Pose!;
        Description vector = VectorReader.Description with { Members = PositionFinder.CoordinatesIn(apart.Type, pose.Members, compilation), MembersPlace = pose.MembersPlace };
        if (ReadOne(slot, meaning with { Description = meaning.Description with { Pose = null } }, use, problems) is not { } rotation
            || ReadOne(apart, new Meaning(vector, null), use, problems) is not { } position)
        {
            return null;
        }

        new PoseChecks(meaning, slot.Place, problems).CheckApart(slot, apart);
        Rotation type = rotation.Type with { Position = new Position(pose.Inverted, pose.MetersPerUnit, position.Type.Floats, IsImplied: false) };
        return new Side(type, rotation.Layout, Declared: null, IsCarried: true) { Apart = position.Layout };
    }

    private Side? ReadOne(Slot slot, Meaning meaning, SideUse use, Problems problems)
    {
        ITypeSymbol type = slot.Type;
        Description description = meaning.Description ?? VectorReader.Description;
        if (Obstacle(type, use) is { } remedy)
        {
            MethodReader.Refuse(method, slot.Place, remedy, problems);
            return null;
        }

        if (type.IsRotationTypeOf(compilation) && use != SideUse.Overwritten)
        {
            if (DeclarationReader.Read((INamedTypeSymbol)type, compilation, new Problems()) is not { } declared)
            {
                return null;
            }

            if (KeepsItsMembers(slot, description, declared) && KeepsItsPosition(slot, description, declared))
            {
                Rotation own = declared.Rotation with
                {
                    Representation = description.Representation,
                    Axes = meaning.Axes?.Axes,
                    Tolerance = description.Tolerance,
                    Position = Position.Of(description.Pose, declared.Layout.Position),
                };
                return new Side(own, declared.Layout, declared.Rotation, IsCarried: false);
            }
        }

        if (new ForeignStorage(type, description, viewpoint, slot.Place).Read(problems, isCreated: use == SideUse.Created) is not { } storage)
        {
            return null;
        }

        if (use == SideUse.Overwritten && WhyNotWritable(storage.Placement!, slot.Parameter!.RefKind) is { } advice)
        {
            MethodReader.Refuse(method, slot.Place, advice, problems);
            return null;
        }

        if (!type.IsRotationTypeOf(compilation))
        {
            new PoseChecks(meaning, slot.Place, problems).Check(storage);
        }

        // A type's own description is checked where it stands.
        if (slot.Kinds.Any())
        {
            new ContradictingNames(description, meaning.Axes?.Axes, slot.Place, problems).CheckMembers(type, storage, slot.Parameter?.Name);
        }

        Rotation rotation = Rotation.Of(type, codec: "", description, storage, meaning.Axes?.Axes);
        return new Side(rotation, storage.Layout with { IsPacked = meaning.IsPacked }, null, IsCarried: type.IsRefLikeType || use == SideUse.Overwritten);
    }

    // Then the type's own codec serves, which can reach its private and generated members.
    private static bool KeepsItsMembers(Slot slot, Description description, DeclaredType declared)
    {
        bool namesMembers = slot.Kinds.Any(each => each.Attribute.NamedArguments.Any(argument => argument.Key == "Members"));

        // Angles that were found by the names of their axes are found anew for another order.
        bool followsOrder = declared.Rotation.Kind == Kind.Euler && description.Members is null && !declared.NeedsFields
            && description.Representation.Order is { } order && order != declared.Rotation.Representation.Order
            && !MemberNames.Match(declared.Layout.Reads[0].TrimStart('.'), Kind.Euler.Components[0]);
        return description.Kind.KernelValue == declared.Rotation.Kind.KernelValue && !namesMembers && !followsOrder;
    }

    private static bool KeepsItsPosition(Slot slot, Description description, DeclaredType declared)
    {
        if (slot.Apart is not null)
        {
            // The method itself then reads and creates the value.
            return declared.NeedsFields || KernelSet.Holds(declared.Rotation.Codec);
        }

        if (description.Pose is null)
        {
            return true;
        }

        bool namesMembers = PoseDescription.AttributeIn(slot.Attributes)?.NamedArguments.Any(argument => argument.Key == "Members") == true;
        bool movesTranslation = declared.Layout.HasBorder && description.Representation.Convention != declared.Rotation.Representation.Convention;
        return declared.Rotation.Position is not null && !namesMembers && !movesTranslation;
    }

    private static string? Obstacle(ITypeSymbol type, SideUse use) => type switch
    {
        { IsRefLikeType: true } when use == SideUse.Created => "a span cannot be made for a result, so write 'void M(S source, Span<…> destination)'",
        { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } => "generated code is not unsafe, so take a span in place of the pointer",
        { TypeKind: TypeKind.TypeParameter or TypeKind.Dynamic } or { IsStatic: true } => "name a concrete type",
        { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => "remove the '?': no rotation converts to null",
        _ when Reach.Of(type).IsForbidden => "this type is obsolete, so name its replacement",
        _ => null,
    };

    private string? WhyNotWritable(Placement placement, RefKind passing) => placement.All.FirstOrDefault(path => !viewpoint.CanSet(path)) is { } locked
        ? $"'{locked.Code}' of the destination cannot be set, so return a new value"
        : placement.All.Select(path => LostWrites.Find(path, passing)).FirstOrDefault(remedy => remedy is not null);
}
