using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Reads what the user wrote in and around a rotation type, so that generated members can give way to it.</summary>
internal static class WrittenPartReader
{
    // A property with one of these has been placed in or out of the serialized form by the user.
    private static readonly string[] SerializerAttributes =
        ["DataMemberAttribute", "IgnoreDataMemberAttribute", "JsonPropertyAttribute", "JsonRequiredAttribute"];

    public static WrittenPart Read(INamedTypeSymbol type, Storage storage, Compilation compilation)
    {
        List<IMethodSymbol> constructors = [.. type.OwnConstructors().Where(constructor => !constructor.IsImplicitlyDeclared)];
        return new WrittenPart(
            type.OwnMembers().Where(member => !member.IsImplicitlyDeclared).Select(Signature).ToEquatable(),
            NamesInUse.Of(type, compilation).ToEquatable(),
            type.GetAttributes().Select(attribute => attribute.AttributeClass?.Name ?? "").ToEquatable(),
            Properties(type).ToEquatable(),
            Printed(type, storage).ToEquatable(),
            HasJsonConstructor: constructors.Exists(constructor => constructor.FindAttribute("JsonConstructorAttribute") is not null),
            HasPublicConstructor: constructors.Exists(constructor => constructor.DeclaredAccessibility == Accessibility.Public),
            HasRemarks: type.Declarations().Any(part => !GeneratedFiles.IsOurs(part.SyntaxTree) && part.GetLeadingTrivia().ToFullString().Contains("<remarks")));
    }

    // `in` is left out, because a twin that differs only by it would hide the user's method from most calls.
    private static string Signature(ISymbol member)
    {
        if (member is not IMethodSymbol method)
        {
            return member.Name;
        }

        IEnumerable<string> parameters = method.Parameters
            .Select(parameter => (parameter.RefKind is RefKind.Out or RefKind.Ref ? "out " : "") + parameter.Type.FullName());
        return $"{method.Name}{(method.IsGenericMethod ? "<>" : "")}({string.Join(", ", parameters)})";
    }

    private static IEnumerable<WrittenProperty> Properties(INamedTypeSymbol type) =>
        from property in type.DataMembers().OfType<IPropertySymbol>()
        where IsPublicAndPlain(property) && !property.IsOurOutput()
        where !property.GetAttributes().Any(IsForNewtonsoft)
        select new WrittenProperty(property.Name, property.Type.FullName());

    private static bool IsForNewtonsoft(AttributeData attribute) =>
        SerializerAttributes.Contains(attribute.AttributeClass?.Name)
        || attribute.AttributeClass?.ToDisplayString() == "Newtonsoft.Json.JsonIgnoreAttribute";

    private static bool IsPublicAndPlain(ISymbol member)
    {
        ISymbol? reader = member is IPropertySymbol property ? property.GetMethod : member;
        return reader?.DeclaredAccessibility == Accessibility.Public
            && member.ValueType() is { IsRefLikeType: false, TypeKind: not (TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Error) }
            && !member.IsForbidden();
    }

    private static IEnumerable<PrintedMember> Printed(INamedTypeSymbol type, Storage storage)
    {
        bool formatsItself = type.AllInterfaces.Any(each => each.FullName() == "global::System.IFormattable")
            || type.OwnMembers().Any(member => member is { Name: nameof(ToString) or "PrintMembers", IsImplicitlyDeclared: false });
        if (formatsItself)
        {
            return [];
        }

        List<string> numbers = [.. storage.Layout.Reads.Concat(storage.Layout.BorderReads.OfType<string>()).Union(storage.Layout.Position?.Reads ?? default)];
        if (storage.NeedsFields)
        {
            return numbers.Select(access => new PrintedMember(access, IsNumber: true));
        }

        // The members stand in the order of their declaration, as in a record's own ToString.
        List<PrintedMember> printed = [];
        foreach (ISymbol member in type.DataMembers())
        {
            string access = Step.To(member, type).Access;
            List<string> inside = numbers.FindAll(number => number.StartsWith(access, StringComparison.Ordinal) && IsBoundary(number, access.Length));
            printed.AddRange(inside.Select(number => new PrintedMember(number, IsNumber: true)));
            if (inside.Count == 0 && type.IsRecord && member.IsStored() && IsPublicAndPlain(member))
            {
                printed.Add(new PrintedMember(access, member.ValueType().IsReal()));
            }
        }

        return printed;
    }

    private static bool IsBoundary(string access, int position) => position == access.Length || access[position] is '.' or '[';
}
