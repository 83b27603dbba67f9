using Microsoft.CodeAnalysis.CSharp;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>Gives the sides of one type's conversion methods their codecs, in a nested class that sees all that the methods see.</summary>
internal sealed class MethodCodecs(MethodOwner owner, Features features, IReadOnlyList<MethodPlan> plans)
{
    private readonly Dictionary<(Side Side, bool InSingles, string View), Rotation> known = [];

    /// <summary>The name here of each position's codec, by the name that it would have beside its type's own codec.</summary>
    private readonly Dictionary<string, string> positionCodecs = [];
    private readonly HashSet<string> names = [owner.CodecsName];
    private readonly List<Action<CodeWriter>> writers = [];

    /// <summary>Only a method for many at once brings the kernels for spans.</summary>
    private readonly Features available = features with { Spans = plans.Any(each => each.Shape == MethodShape.Many) };

    /// <summary>Those of the class and of the types in it.</summary>
    public IReadOnlyCollection<string> NestedNames => names;

    /// <summary>The two types that the kernels convert, and the calls that do it.</summary>
    public (Rotation From, Rotation To, IConversionCalls Calls) Of(MethodPlan plan)
    {
        bool inSingles = Route.Between(plan.Source.Type, plan.Target.Type).InSingles;
        Frame frame = plan.Target.Type.Frame;
        (Rotation from, Rotation seen, Rotation to) = (Stored(plan.Source, inSingles), Seen(plan.Source, inSingles, frame), Stored(plan.Target, inSingles));
        if (!to.IsPose)
        {
            return (from, to, new Route(seen, to) { SourceName = plan.Parameters[0] });
        }

        AddPosition(plan.Source, from, inSingles);
        AddPosition(plan.Target, to, inSingles);

        var route = new PoseRoute(seen, PositionSeen(plan.Source, from, seen, frame), to, sourceName: plan.Parameters[0])
        {
            Local = MethodBody.Local("rotation", plan),
        };
        return (from, to, route);
    }

    public void Write(CodeWriter code)
    {
        if (writers.Count == 0)
        {
            return;
        }

        code.Paragraph(MemberWriter.Summary("What connects the conversion methods to RotationGen's kernels."), Marks.Code, $"private static class {owner.CodecsName}");
        var inside = new CodeWriter();
        writers.ForEach(write => write(inside));
        code.Body(inside.ToString().TrimEnd().Replace($"{owner.FullName}.{owner.CodecsName}.", ""));
    }

    private static Layout LayoutOf(Side side, Rotation stored) => side.IsCarried ? Carrier.LayoutOf(stored, side) : side.Layout;

    private string PositionSeen(Side side, Rotation stored, Rotation seen, Frame frame)
    {
        string key = stored.PositionCodec(frame);
        if (key == stored.PositionCodec())
        {
            return key;
        }

        if (!positionCodecs.TryGetValue(key, out string name))
        {
            positionCodecs[key] = name = NewName($"{Stem(side)}Position{new FrameChange(stored.Frame, frame).PositionSuffix}");
            writers.Add(code => PositionCodecWriter.WriteView(code, name, stored, seen, frame));
        }

        return name;
    }

    private void AddPosition(Side side, Rotation stored, bool inSingles)
    {
        if (stored != side.Declared && !positionCodecs.ContainsKey(stored.PositionCodec()))
        {
            positionCodecs[stored.PositionCodec()] = stored.PositionCodec();
            writers.Add(code => new PositionCodecWriter(code, stored, LayoutOf(side, stored)).Write(inSingles, available, side.Declared));
        }
    }

    private Rotation Seen(Side side, bool inSingles, Frame frame)
    {
        Rotation stored = Stored(side, inSingles);
        if (View.Of(stored, frame) is not { } view)
        {
            return stored;
        }

        string suffix = new FrameChange(stored.Frame, frame).RotationSuffix;
        return Once((side, inSingles, suffix), () =>
        {
            View named = view with { Seen = view.Seen with { Codec = NewName(Stem(side) + suffix.Replace("_", "")) } };
            Layout layout = ViewAccess.LayoutOf(view, LayoutOf(side, stored));
            writers.Add(code => new CodecWriter(code, named.Seen, layout, inSingles, available, named).Write());
            return named.Seen;
        });
    }

    private Rotation Stored(Side side, bool inSingles) => side.Type == side.Declared ? side.Type : Once((side, inSingles, ""), () =>
    {
        (Rotation type, Layout layout) = side.IsCarried ? Carried(side) : (side.Type, side.Layout);
        type = type with { Codec = NewName(Stem(side) + "Codec") };
        View? relabelled = side.Declared is null ? null : View.Relabelled(side.Declared, type);
        writers.Add(code => new CodecWriter(code, type, layout, inSingles, available, relabelled).Write());
        return type;
    });

    private (Rotation, Layout) Carried(Side side)
    {
        string name = NewName(side.Type.Kind.KernelName + "Numbers");
        Rotation carrier = side.Type with { FullName = name, Name = Names.Simple(name), IsClass = false };
        Layout layout = Carrier.LayoutOf(carrier, side);
        writers.Add(code => Carrier.Declare(code, carrier, layout));
        return (carrier, layout);
    }

    private Rotation Once((Side, bool, string) key, Func<Rotation> create) => known.TryGetValue(key, out Rotation found) ? found : known[key] = create();

    // A tuple, an array or a span is called after what it holds.
    private static string Stem(Side side) => SyntaxFacts.IsValidIdentifier(side.Type.Name) && !side.IsCarried ? side.Type.Name : side.Type.Kind.KernelName;

    private string NewName(string stem)
    {
        string name = stem;
        for (int number = 2; !names.Add(name); number++)
        {
            name = stem + number;
        }

        return $"{owner.FullName}.{owner.CodecsName}.{name}";
    }
}
