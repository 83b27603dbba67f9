using Microsoft.CodeAnalysis;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>The bodies of one type's conversion methods, and the codecs that they share.</summary>
internal static class MethodsFile
{
    private const string Unserved = "throw new global::System.NotSupportedException(\"RotationGen cannot serve this method. Its build error says why.\")";

    public static void Add(SourceProductionContext context, MethodGroup group)
    {
        var code = new CodeWriter();
        List<MethodPlan> rotations = [.. group.Methods.Select(method => method.Plan).OfType<MethodPlan>().Where(each => each.Vectors is null)];
        int depth = code.OpenAll(group.Owner.Scope.Headers);
        var codecs = new MethodCodecs(group.Owner, group.Features, rotations);
        foreach (ConversionMethod method in group.Methods)
        {
            MethodBody body = method.Plan switch
            {
                null => new MethodBody([], Unserved),
                { Vectors: { } change } plan => new VectorBody(plan, change).Write(),
                var plan => new RotationBody(plan, codecs).Write(),
            };
            Write(code, method, body);
        }

        codecs.Write(code);
        code.CloseAll(depth);
        context.AddSource(group.FileName, SourceFile.Of(group.Owner.Scope, code.ToString(), ShortNamesIn(group, codecs), group.Features));
    }

    private static ShortNames ShortNamesIn(MethodGroup group, MethodCodecs codecs)
    {
        IEnumerable<string> types = group.Methods.Select(method => method.Plan).OfType<MethodPlan>()
            .SelectMany(plan => new[] { plan.Source.Type, plan.Target.Type })
            .SelectMany(type => new[] { type.FullName, type.Codec });
        return new ShortNames(group.Owner.Scope, group.Owner.FullName, codecs.NestedNames, types);
    }

    // The two parts of a partial method share their attributes, and may not repeat one.
    private static void Write(CodeWriter code, ConversionMethod method, MethodBody body)
    {
        string?[] attributes =
        [
            Hover.OnMethod(method),
            Marks.Except(method.Attributes),
            method.Attributes.Contains("MethodImplAttribute") ? null : body.Attribute,
        ];
        if (body.Result is not null)
        {
            code.Function(attributes, method.Signature, body.Statements, body.Result);
            return;
        }

        code.Paragraph([.. attributes, method.Signature]);
        code.Body(body.Statements);
    }
}
