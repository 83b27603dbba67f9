using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>Warns of attributes and options that stand where the generator does not read them.</summary>
internal static class UnreadAttributes
{
    private static readonly string[] OfSides = [AxesReader.Attribute, PoseDescription.Attribute, .. Kind.All.Select(kind => kind.Attribute)];

    /// <summary>The names of the attributes that a conversion method and its sides can have.</summary>
    public static IReadOnlyList<string> OfMethods { get; } = [MethodReader.Attribute, .. OfSides];

    public static bool DescribesSide(AttributeData attribute) => OfSides.Any(name => Description.Is(attribute, name));

    public static string Bracketed(AttributeData attribute) => $"[{LibraryName.WithoutSuffix(attribute.AttributeClass!.Name)}]";

    /// <summary>True for [Degrees], false for [Radians], and null for any other attribute.</summary>
    public static bool? SaysDegrees(AttributeData attribute) =>
        Description.Is(attribute, "Degrees") ? true : Description.Is(attribute, "Radians") ? false : null;

    /// <summary>For a slot that takes its description from a side. It may repeat that side's attributes.</summary>
    public static void CheckSilent(Slot slot, Slot side, string remedy, Problems problems)
    {
        HashSet<string?> repeated = [.. side.Attributes.Select(attribute => attribute.ToString())];
        foreach (AttributeData stray in slot.Attributes.Where(attribute => DescribesSide(attribute) && !repeated.Contains(attribute.ToString())))
        {
            problems.Warn(DeclarationWarnings.NotRead, stray.Place(), Bracketed(stray), remedy);
        }
    }

    /// <summary>[Degrees] and [Radians] inform the analyzers. They do not set the unit of a rotation.</summary>
    public static void CheckUnitMarks(Slot slot, Representation representation, Problems problems)
    {
        foreach (AttributeData mark in slot.Attributes)
        {
            if (SaysDegrees(mark) is not { } degrees || (representation.Kind.HasAngles && degrees == representation.Degrees))
            {
                continue;
            }

            string remedy = representation.Kind.HasAngles
                ? $"the unit comes from the rotation attribute, so write Units.{(degrees ? "Degrees" : "Radians")} in [{representation.Kind}]"
                : $"the side is {representation.Kind.Meaning(representation)}, which holds no angle, so remove it";
            problems.Warn(DeclarationWarnings.NotRead, mark.Place(), Bracketed(mark), remedy);
        }
    }

    public static void CheckUnitMarksOfVectors(Slot source, Slot target, Problems problems)
    {
        bool? ofSource = source.Attributes.Select(SaysDegrees).FirstOrDefault(degrees => degrees is not null);
        if (target.Attributes.FirstOrDefault(mark => ofSource is not null && SaysDegrees(mark) == !ofSource) is { } other)
        {
            const string Remedy = "a method between vectors changes only their axes, so give both sides one unit and convert it yourself";
            problems.Warn(DeclarationWarnings.NotRead, other.Place(), Bracketed(other), Remedy);
        }
    }

    /// <summary>For the attributes of a type or a side that is no rotation.</summary>
    public static void CheckPoseAlone(IEnumerable<AttributeData> attributes, Problems problems)
    {
        if (PoseDescription.AttributeIn(attributes) is { } pose)
        {
            const string Remedy = "it goes beside a rotation attribute, such as [UnitQuaternion], so add one or remove it";
            problems.Warn(DeclarationWarnings.NotRead, pose.Place(), Bracketed(pose), Remedy);
        }
    }

    /// <summary>A rotation attribute describes its side anew, so an option that it leaves out has its default, and not the type's value.</summary>
    /// <param name="ofType">What the type says of itself.</param>
    public static void CheckRestated(AttributeData attribute, Description own, ITypeSymbol type, Description? ofType, Problems problems)
    {
        if (ofType?.Representation is not { } original || original.Kind != own.Kind)
        {
            return;
        }

        // A bare [RotationMatrix] is the way to say that a Matrix4x4 holds column vectors.
        bool isForAnotherPurpose = own.Tolerance is not null || own.Pose is not null;
        (string Option, string Value, bool IsLost)[] lost =
        [
            ("Units", "Units.Degrees", original.Degrees),
            ("Extrinsic", "Extrinsic = true", original.Extrinsic && original.Order == own.Representation.Order),
            ("Convention", $"Convention = MatrixConvention.{original.Convention}", original.IsTransposed && isForAnotherPurpose),
        ];
        var options = new Options(attribute, problems);
        foreach ((string option, string value, _) in lost.Where(each => each.IsLost && !options.IsWritten(each.Option)))
        {
            string remedy = $"this attribute describes it anew, as {own.Kind.Meaning(own.Representation)}, so write {value}, or the {option} that you mean";
            problems.Warn(DeclarationWarnings.NotRead, attribute.Place(), $"The {option} of '{type.ShortName()}'", remedy);
        }
    }

    public static void CheckPrecision(Slot side, Problems problems)
    {
        foreach ((AttributeData attribute, _) in side.Kinds)
        {
            Warn(new Options(attribute, problems), "Precision", "it is for generated fields, and a side has the precision of its type, so remove it", problems);
        }
    }

    public static void CheckTarget(Slot target, Problems problems)
    {
        foreach ((AttributeData attribute, _) in target.Kinds)
        {
            Warn(new Options(attribute, problems), "Tolerance", "it tests the source, so put it in the source's rotation attribute", problems);
        }
    }

    /// <param name="kind">Null for a vector.</param>
    public static void CheckInteropOptions(Options options, Kind? kind, Problems problems)
    {
        (string Option, bool IsRead)[] uses =
        [
            ("Units", kind?.HasAngles == true),
            ("Convention", kind == Kind.Matrix),
            ("Order", kind == Kind.Euler),
            ("Extrinsic", kind == Kind.Euler),
            ("Tolerance", kind is not null),
            .. PoseDescription.InteropOptions.Select(option => (option, kind is not null)),
        ];
        foreach ((string option, _) in uses.Where(use => !use.IsRead))
        {
            Warn(options, option, $"{kind?.Attribute ?? "a vector"} has no such option, so remove it or correct Kind", problems);
        }
    }

    private static void Warn(Options options, string option, string remedy, Problems problems)
    {
        if (options.Find(option) is not null)
        {
            problems.Warn(DeclarationWarnings.NotRead, options.PlaceOf(option), $"'{option}'", remedy);
        }
    }
}
