using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Angles;

/// <summary>
/// Says which members are visibly about angles. Two units are compared only if one of them is visible: it is in the body at
/// hand, or in such a member. The other is then followed wherever it leads. This is a limit of the analysis and holds with the
/// filter off too. Without it, every sum of two fields would have the whole project bound.
/// </summary>
internal sealed class AngleSigns(ProjectContext project)
{
    private static readonly MemberQuestion IsVisibleMember =
        new((member, project, cancellation) => Of(project).IsVisible(member, cancellation));

    private static readonly MemberQuestion MayHaveUnitMember =
        new((member, project, cancellation) => Of(project).MayHaveUnit(member, cancellation));

    private readonly DeclaredUnits declared = DeclaredUnits.Of(project);
    private readonly ConversionSides sides = ConversionSides.Of(project);
    private readonly ConcurrentDictionary<ISymbol, Sight> members = new(SymbolEqualityComparer.Default);
    private readonly AngleMentions mentions = new(project.Compilation);

    private enum Sight
    {
        Unrelated,
        Followed,
        Visible,
    }

    public static AngleSigns Of(ProjectContext project) => project.Service(static project => new AngleSigns(project));

    /// <summary>Whether a method, field or property has a declared unit, or source that is read for one.</summary>
    public bool MayHaveUnit(ISymbol member, CancellationToken cancellation) => SightOf(member, cancellation) != Sight.Unrelated;

    /// <summary>Whether it has a declared unit, or its name or its own source speaks of angles.</summary>
    public bool IsVisible(ISymbol member, CancellationToken cancellation) => SightOf(member, cancellation) == Sight.Visible;

    /// <summary>Whether the source behind a parameter or member of the project is read for the unit that it needs.</summary>
    public bool IsLookedInto(ISymbol slot, CancellationToken cancellation)
    {
        // In Draw(Vector2 position, float rotation), the position is no pair of angles.
        var (type, owner) = (slot.ValueType(), slot.OwningMember());
        if (type.Components().Length == 2)
        {
            return HasDeclaredUnit(slot) || mentions.IsInName(slot.Name) || mentions.IsInName(owner.NameInCode());
        }

        if (type.IsVector() && VectorNames.IsNoDirection(slot.Name))
        {
            return HasDeclaredUnit(slot) || mentions.IsInName(slot.Name);
        }

        return type.HoldsFractions() || IsVisible(owner, cancellation);
    }

    /// <summary>
    /// For a filter: whether any value in the body can have, or be expected in, a visible unit. Whatever counts as evidence or as
    /// an expectation within one body must count here.
    /// </summary>
    public bool MayBeIn(BodyOutline body, CancellationToken cancellation)
    {
        if (body.Members.Any(IsVisibleMember, cancellation))
        {
            return true;
        }

        // What is wrapped at 360 needs radians to meet, and only other source is left to have them.
        if (Array.Exists(body.Numbers, number => number % 90 == 0 && number <= 360) && body.Members.Any(MayHaveUnitMember, cancellation))
        {
            return true;
        }

        return Array.Exists(body.Numbers, AngleMentions.IsPiOrFactor)
            || Array.Exists(body.TextsAfterNumbers, text => PrintedUnits.UnitStarting(text) is not null)
            || Array.Exists(body.Variables, HasDeclaredUnit)
            || HasDeclaredUnit(body.Owner);
    }

    // v.X, v[0] and new Vector3(x, y, z), which the flow sees through.
    private static bool OnlyHoldsComponents(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => member.ContainingType.IsVector()
            && constructor.Parameters.All(parameter => VectorTypes.ComponentIndex(parameter.Name) is not null),
        IPropertySymbol { IsIndexer: true } => true,
        _ => VectorTypes.ComponentIndex(member.Name) is not null,
    };

    private Sight SightOf(ISymbol member, CancellationToken cancellation) =>
        members.TryGetValue(member, out var sight) ? sight : members[member] = Look(member, cancellation);

    private Sight Look(ISymbol member, CancellationToken cancellation)
    {
        if (sides.HasAngles(member))
        {
            return Sight.Visible;
        }

        var slots = Array.FindAll(member.Slots(), slot => slot.ValueType().CanHoldAngles());
        if (slots.Length == 0)
        {
            return Sight.Unrelated;
        }

        var role = project.Apis.RoleOf(member);
        if (role is Role.ToDegrees or Role.ToRadians || Array.Exists(slots, HasDeclaredUnit) || IsTellingConstant(member, cancellation))
        {
            return Sight.Visible;
        }

        // What Abs or Dot does is known without its source. A Sin of the project's own may take either unit.
        var hasSource = member.IsInSource() || member.ContainingType is { IsRecord: true };
        if (!hasSource || role is not (Role.None or Role.Sine or Role.Cosine) || OnlyHoldsComponents(member))
        {
            return Sight.Unrelated;
        }

        if (mentions.IsInNamesOf(member))
        {
            return Sight.Visible;
        }

        // With no such name, an integer is a count, and a vector is hardly ever three angles.
        if (!Array.Exists(slots, slot => slot.ValueType().HoldsFractions()))
        {
            return Sight.Unrelated;
        }

        // A const is a number wherever it is used, so a tolerance gains nothing from standing beside a Sin.
        var isJudgedByName = member is IFieldSymbol { IsConst: true } || Array.TrueForAll(slots, slot => slot.ValueType().IsVector());
        return !isJudgedByName && mentions.IsInSourceOf(member) ? Sight.Visible : Sight.Followed;
    }

    private bool HasDeclaredUnit(ISymbol slot) =>
        slot.ValueType().CanHoldAngles() && (declared.Stated(slot) ?? declared.Claimed(slot)) is not null;

    // A factor, a π or a turn that is static readonly, and no const.
    private bool IsTellingConstant(ISymbol member, CancellationToken cancellation) =>
        member is { IsStatic: true, Kind: not SymbolKind.Method } and not IFieldSymbol { IsConst: true }
        && member.ValueType().IsFractional()
        && project.Constants.ValueOf(member, Limits.ConstantDepth, cancellation) is { } number
        && AngleMentions.IsTelling(Math.Abs(number));
}
