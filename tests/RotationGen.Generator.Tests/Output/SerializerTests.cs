using System.Globalization;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

public class SerializerTests
{
    private const string Types = """
        using RotationGen;
        [RotationMatrix] public readonly partial struct Mat3 { }
        [AxisAngle(Units.Degrees)] public readonly partial struct Turn { }
        [RotationVector(Precision = Precision.Single)] public readonly partial record struct Spin;
        [UnitQuaternion] public partial struct Versor { public double Twice => 2 * W; }
        [EulerAngles(EulerOrder.ZYX)] public partial struct Heading { public Heading(double yaw) : this(yaw, 0, 0) { } }
        [RotationVector, Pose] public readonly partial struct Target { }
        [AxisAngle] public readonly partial struct Hinge { public double Twice => 2 * Angle; }
        [RotationVector, System.Serializable, System.Runtime.Serialization.DataContract] public readonly partial struct Marked { }
        """;

    private const string Spin = "[RotationVector] public readonly partial struct Spin { }";

    private const string Unity = """
        namespace UnityEngine
        {
            public class Object { }
            public class SerializeField : Attribute { }
            public static class JsonUtility { public static string ToJson(object value) => ""; }
        }
        """;

    // Neither library references Newtonsoft.Json, and the second has no System.Text.Json either.
    private static readonly Lazy<Assembly> Modern = new(() => Assembly.Load(Target.Newest.Library(Types)));
    private static readonly Lazy<Assembly> Standard = new(() => Assembly.Load(Target.Lean.Library(Types)));

    public static TheoryData<string, string> Shapes => new()
    {
        { "Mat3", """{"M11":1.5,"M12":2.5,"M13":3.5,"M21":4.5,"M22":5.5,"M23":6.5,"M31":7.5,"M32":8.5,"M33":9.5}""" },
        { "Turn", """{"X":1.5,"Y":2.5,"Z":3.5,"Angle":4.5}""" },
        { "Spin", """{"X":1.5,"Y":2.5,"Z":3.5}""" },
        { "Versor", """{"X":1.5,"Y":2.5,"Z":3.5,"W":4.5,"Twice":9.0}""" },
        { "Heading", """{"First":1.5,"Second":2.5,"Third":3.5}""" },
        { "Hinge", """{"X":1.5,"Y":2.5,"Z":3.5,"Angle":4.5,"Twice":9.0}""" },
        { "Target", """{"X":1.5,"Y":2.5,"Z":3.5,"Tx":4.5,"Ty":5.5,"Tz":6.5}""" },
        { "Marked", """{"X":1.5,"Y":2.5,"Z":3.5}""" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void GeneratedFieldsRoundTrip(string name, string json)
    {
        var camelCase = new JsonSerializerSettings { ContractResolver = new CamelCasePropertyNamesContractResolver() };
        foreach (object value in new[] { Create(Modern.Value, name), Create(Standard.Value, name) })
        {
            Assert.Equal(json, JsonConvert.SerializeObject(value));
            Assert.Equal(value, JsonConvert.DeserializeObject(json, value.GetType()));
            Assert.Equal(json.ToLowerInvariant(), JsonConvert.SerializeObject(value, camelCase));
            Assert.Equal(value, JsonConvert.DeserializeObject(json.ToLowerInvariant(), value.GetType(), camelCase));
            Assert.Equal(value, ThroughDataContract(value));
        }

        object modern = Create(Modern.Value, name);
        Assert.Equal(modern, System.Text.Json.JsonSerializer.Deserialize(System.Text.Json.JsonSerializer.Serialize(modern), modern.GetType()));
    }

    [Theory]
    [InlineData("cannot see the fields", "[[|JsonSerializable(typeof(Spin))|]] class C { }")]
    [InlineData("{ public double X { get; set; }", "record Pose(List<Spin?[]> Path); [[|JsonSerializable(typeof(Dictionary<string, Pose>))|]] class C { }")]
    [InlineData("{ public double X; public double Y;", "class C { object M() => [|new XmlSerializer(typeof(Spin))|]; }")]
    [InlineData("readonly fields", "class Base { public Spin S { get; set; } } class C : Base { XmlSerializer M() => [|new(typeof(C))|]; }")]
    [InlineData("readonly fields", "class C { public Spin[] S; object M(C c) => [|new XmlSerializer(c.GetType())|]; }")]
    [InlineData("[Serializable]", "class C : UnityEngine.Object { [UnityEngine.SerializeField] Spin [|spin|]; }")]
    [InlineData("[Serializable]", "class C { public Spin S; string M() => [|UnityEngine.JsonUtility.ToJson(this)|]; }")]
    [InlineData("[JsonConstructor]", """
        [RotationVector] partial struct Own { public Own(double x, double y, double z) => (X, Y, Z) = (x, y, z); }
        class C { Own M() => [|JsonSerializer.Deserialize<Own>("")|]; }
        """)]
    public void AUseThatLosesTheValueIsWarnedOf(string advice, string markup)
    {
        TestFileMarkupParser.GetSpan(WithUsings(markup), out string source, out TextSpan span);

        Diagnostic warning = Assert.Single(Target.Newest.Generate(source, Spin, Unity).Errors());

        Assert.Equal(("ROT0020", span), (warning.Id, warning.Location.SourceSpan));
        Assert.Contains(advice, warning.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void UsesThatKeepTheValueAreQuiet() => Assert.Empty(Target.Newest.Generate(
        WithUsings("""
            [RotationVector] public partial struct Own { public double X { get; set; } public double Y { get; set; } public double Z { get; set; } }
            public class Pose { [JsonIgnore, XmlIgnore] public Spin Cached { get; set; } public Own Kept { get; set; } Spin hidden; }
            public class Nest<T> { public Nest<Nest<T>> Deeper { get; set; } }
            [JsonSerializable(typeof(Pose)), JsonSerializable(typeof(Nest<int>))]
            class C { object M(Spin spin) => (new XmlSerializer(typeof(Pose)), JsonSerializer.Serialize(spin)); }
            """),
        Spin).Errors());

    [Fact]
    public void AnotherProjectsTypeIsJudgedByHowItWasBuilt()
    {
        string use = WithUsings("[JsonSerializable(typeof(Spin))] class C { string M(Spin spin) => JsonSerializer.Serialize(spin); }");
        IReadOnlyList<Diagnostic> With(Target library) => Target.Newest.With(MetadataReference.CreateFromImage(library.Library(Spin))).Generate(use).Errors();

        Assert.Empty(With(Target.Newest));
        Assert.Equal(2, With(Target.Lean).Count(warning => warning.GetMessage(CultureInfo.InvariantCulture).Contains("add that package to 'Library'")));
    }

    [Fact]
    public void AFormatAppliesToEachComponent() => Assert.Equal(
        [
            "Spin { X = 0.3, Y = 0.7, Z = 1.0 }", "Spin { X = 0.5, Y = 0, Z = 1 }", "Spin { X = 0,50, Y = 0,00, Z = 1,00 }", "Spin { X = 1, Y = 2, Z = 3 }",
            "Timed { Time = 7, Angle = 0.3, Axis.X = 0.0, Axis.Y = 0.0, Axis.Z = 1.0 }", "mine",
        ],
        (string[])Target.Newest.Generate(Spin, """
            [AxisAngle] partial record struct Timed(long Time, float Angle, System.Numerics.Vector3 Axis);
            [RotationVector] partial struct Mine { public override string ToString() => "mine"; }
            static class P
            {
                public static string[] Run()
                {
                    var comma = System.Globalization.CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
                    return
                    [
                        $"{new Spin(1 / 3.0, 2 / 3.0, 1):F1}", $"{new Spin(0.5, 0, 1)}", string.Format(comma, "{0:F2}", new Spin(0.5, 0, 1)),
                        new Spin(1.2, 2, 3).ToString("F0"), $"{new Timed(7, 0.26f, new(0, 0, 1)):F1}", $"{new Mine():F1}",
                    ];
                }
            }
            """).Run()!);

    private static string WithUsings(string source) =>
        "using System.Collections.Generic; using System.Text.Json; using System.Text.Json.Serialization; using System.Xml.Serialization;\n" + source;

    private static object Create(Assembly library, string name)
    {
        ConstructorInfo constructor = library.GetType(name)!.GetConstructors().MaxBy(each => each.GetParameters().Length)!;
        return constructor.Invoke([.. constructor.GetParameters().Select(parameter => Convert.ChangeType(parameter.Position + 1.5, parameter.ParameterType, null))]);
    }

    private static object? ThroughDataContract(object value)
    {
        var serializer = new DataContractSerializer(value.GetType());
        using var bytes = new MemoryStream();
        serializer.WriteObject(bytes, value);
        bytes.Position = 0;
        return serializer.ReadObject(bytes);
    }
}
