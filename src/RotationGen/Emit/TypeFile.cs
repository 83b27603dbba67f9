using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>The generated half of one rotation type.</summary>
internal static class TypeFile
{
    public static void Add(SourceProductionContext context, TypeInSet member)
    {
        DeclaredType type = member.Type;
        var code = new CodeWriter();
        EquatableArray<string> headers = type.Scope.Headers;
        int depth = code.OpenAll(headers.Take(headers.Count - 1));
        var members = new MemberWriter(code, type, member.Vectors, member.Features);
        var storage = new StorageMembers(members, type, member.Features);
        code.Paragraph([Hover.OnType(type), .. storage.TypeAttributes, headers[headers.Count - 1] + storage.BaseList]);
        code.Open();
        storage.Write();
        new OperationMembers(members, type.Rotation, type.Layout, member.Features).Write();
        if (type.Rotation.IsPose)
        {
            new PoseMembers(members, type).Write();
        }

        foreach (Rotation other in member.Others)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            new ConversionMembers(members, type, other, member.Features).Write();
        }

        if (KernelSet.Holds(type.Rotation.Codec))
        {
            string fileName = member.FileName.Replace(GeneratedFiles.Suffix, GeneratedFiles.CodecSuffix);
            context.AddSource(fileName, CodecFile.Of(member.Features, outside => WriteCodecs(outside, member)));
        }
        else
        {
            WriteCodecs(code, member);
        }

        code.CloseAll(depth + 1);
        context.AddSource(member.FileName, SourceFile.Of(type.Scope, code.ToString(), ShortNamesIn(member), member.Features, members.Aliases));
    }

    private static void WriteCodecs(CodeWriter code, TypeInSet member)
    {
        (Rotation type, Layout layout) = (member.Type.Rotation, member.Type.Layout);
        CodecWriter.WriteWithViews(code, type, layout, type.Floats, member.Others.Select(other => other.Frame).Distinct(), member.Features);
        if (member.UsesPosition)
        {
            IEnumerable<Frame> poses = member.Others.Where(type.SharesPositionWith).Select(other => other.Frame);
            PositionCodecWriter.WriteWithViews(code, type, layout, type.Floats, poses, member.Features);
        }
    }

    private static ShortNames ShortNamesIn(TypeInSet member)
    {
        Rotation self = member.Type.Rotation;
        IEnumerable<string> types =
        [
            .. member.Others.SelectMany(other => new[] { other.FullName, other.Codec, Route.Seen(other, self).Codec }),
            .. member.Vectors.Select(vector => vector.FullName),
        ];
        return new ShortNames(member.Type.Scope, self.FullName, [Names.Simple(self.Codec)], types);
    }
}
