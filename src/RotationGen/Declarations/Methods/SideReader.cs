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

            if (KeepsItsMembers(slot, description, declared.Rotation.Kind))
            {
                Rotation own = declared.Rotation with
                {
                    Representation = description.Representation,
                    Axes = meaning.Axes?.Axes,
                    Tolerance = description.Tolerance,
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

        // A type's own description is checked where it stands.
        if (slot.Kinds.Any())
        {
            new ContradictingNames(description, meaning.Axes?.Axes, slot.Place, problems).CheckMembers(type, storage);
        }

        Rotation rotation = Rotation.Of(type, codec: "", description, storage.Floats, meaning.Axes?.Axes);
        return new Side(rotation, storage.Layout with { IsPacked = meaning.IsPacked }, null, IsCarried: type.IsRefLikeType || use == SideUse.Overwritten);
    }

    // Then the type's own codec serves, which can reach its private and generated members.
    private static bool KeepsItsMembers(Slot slot, Description description, Kind declared) =>
        description.Kind.KernelValue == declared.KernelValue
        && slot.Kinds.All(each => each.Attribute.NamedArguments.All(argument => argument.Key != "Members"));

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
