using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>Recognises the project's own methods that do nothing but convert, whatever they are called.</summary>
internal sealed class Converters(ProjectContext project)
{
    private readonly SummaryCache<Role> roles = new(project, Limits.ConstantDepth);

    /// <param name="method">Any method.</param>
    /// <param name="depth">How many more constants may be followed. A factor's initializer can call the method that uses it.</param>
    /// <param name="cancellation">Ends the search.</param>
    public Role RoleOf(IMethodSymbol method, int depth, CancellationToken cancellation) =>
        depth > 0 && HasSignatureOfOne(method) ? Find(method, depth, cancellation) : Role.None;

    private static bool HasSignatureOfOne(IMethodSymbol method) =>
        method is { Parameters.Length: 1, IsVirtual: false, IsOverride: false }
        && method.MethodKind is MethodKind.Ordinary or MethodKind.LocalFunction or MethodKind.AnonymousFunction
        && method.ReturnType.IsReal()
        && method.Parameters[0].Type.IsNumber();

    private Role Find(IMethodSymbol method, int depth, CancellationToken cancellation) =>
        roles.Get(method, depth, () => Read(method, depth, cancellation));

    // double Turn(double a) => a * Math.PI / 180;
    private Role Read(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (project.Bodies.ExitOf(method, cancellation) is not { Returns.Count: 1 } exit)
        {
            return Role.None;
        }

        var resolver = new Resolver(project, depth - 1, cancellation);
        var conversion = UnitConversion.Of(resolver.StripAliases(exit.Returns[0].Value), resolver);
        if (conversion is not { IsUnmistakable: true, Halves: false, Operand: { Coefficient: 1, SoleVariable: { } operand } })
        {
            return Role.None;
        }

        if (!resolver.StripAliases(operand).IsReadOf(method.OriginalDefinition.Parameters[0]))
        {
            return Role.None;
        }

        return conversion.To == AngleUnit.Radians ? Role.ToRadians : Role.ToDegrees;
    }
}
