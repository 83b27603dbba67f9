using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace RotationGen.Declarations;

/// <summary>
/// Finds where a position goes in and zero comes out, because something is not marked as a pose. The warning's additional locations
/// are what to mark: a type's rotation attribute, a RotationInterop line, a parameter, or a method for its result.
/// </summary>
internal sealed class DroppedPositions(Conversions conversions)
{
    public static bool IsCarried(Conversion conversion) => (conversion.Source.Position, conversion.Target.Position)
        is (HeldPosition.Pose, HeldPosition.Pose or HeldPosition.Implied) or (HeldPosition.Implied, HeldPosition.Pose);

    public Diagnostic? Check(Use use)
    {
        var flow = new PositionFlow(conversions);
        if (!flow.GivesZero(use) || !flow.MayTakePosition(use) || flow.OnlyRotationIsUsed(use.Operation))
        {
            return null;
        }

        ConversionSide own = conversions.OwnerOf(use.Method);
        Conversion conversion = conversions.Of(use.Method) ?? new Conversion(own, own, IsDeclared: false);
        List<ITypeSymbol> types = [.. ToMark(conversion, preferred: own.Type).Select(side => side.Type).Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)];
        return Warning(use.Place, use.Name, conversion, types.Select(type => ($"'{type.ShortName()}'", DeclarationOf(type, use.Method.ContainingAssembly))));
    }

    public Diagnostic? Check(IMethodSymbol method)
    {
        if (conversions.Of(method) is not { Source.Position: not HeldPosition.None, Target.Position: not (HeldPosition.None or HeldPosition.Pose) } conversion
            || IsCarried(conversion))
        {
            return null;
        }

        (string, Location?) Mark(ConversionSide side) =>
            side.Parameter is { } parameter ? ($"'{parameter.Name}'", parameter.Locations[0]) : ("the result", method.Locations[0]);
        return Warning(method.Locations[0], method.Name, conversion, ToMark(conversion, preferred: conversion.Source.Type).Select(Mark));
    }

    // Of two matrices, one is enough.
    private static IEnumerable<ConversionSide> ToMark(Conversion conversion, ITypeSymbol preferred)
    {
        ConversionSide[] sides = [conversion.Source, conversion.Target];
        return Array.TrueForAll(sides, side => side.Position == HeldPosition.Implied)
            ? [sides.First(side => SymbolEqualityComparer.Default.Equals(side.Type, preferred))]
            : sides.Where(side => side.Position == HeldPosition.Unmarked);
    }

    private static Location? DeclarationOf(ITypeSymbol type, IAssemblySymbol project) =>
        (InteropReader.LineFor(type, project) ?? Description.KindsOf(type).FirstOrDefault().Attribute)?.Place();

    private static Diagnostic Warning(Location place, string member, Conversion conversion, IEnumerable<(string Name, Location? Place)> marks)
    {
        string names = string.Join(" and ", marks.Select(mark => mark.Name));
        bool hasOneType = SymbolEqualityComparer.Default.Equals(conversion.Source.Type, conversion.Target.Type);
        List<Location> places = marks.All(mark => mark.Place is { IsInSource: true }) ? [.. marks.Select(mark => mark.Place!)] : [];
        return Diagnostic.Create(
            UseWarnings.PositionDropped,
            place,
            places,
            ImmutableDictionary<string, string?>.Empty.Add(Problems.Suggestion, names),
            member,
            conversion.Source.Type.ShortName(),
            hasOneType ? names : names + ", with MetersPerUnit on both sides if their units differ");
    }
}
