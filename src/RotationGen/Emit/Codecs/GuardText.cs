using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>A guard as a condition in code. `is null` calls no == of the user's.</summary>
internal static class GuardText
{
    public static string Passes(Guard guard, string value) => guard is SizeGuard size
        ? $"{value}{size.Access} {(size.IsExact ? "==" : ">=")} {size.Size}"
        : $"!({Fails(guard, value)})";

    public static string Fails(Guard guard, string value) => guard switch
    {
        SizeGuard size => $"{value}{size.Access} {(size.IsExact ? "!=" : "<")} {size.Size}",
        NullGuard { IsWrapped: true } => $"{value}{guard.Access}.IsDefault",
        _ => $"{value}{guard.Access} is null",
    };
}
