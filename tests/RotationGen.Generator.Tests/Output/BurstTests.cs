using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;
using Mono.Cecil.Cil;
using RotationGen.Generator.Tests.Harness;

namespace RotationGen.Generator.Tests;

/// <summary>Walks the IL that single conversions and operations reach, for what the manual of Unity's Burst compiler forbids.</summary>
public class BurstTests
{
    private const string Types = """
        using RotationGen;
        [RotationMatrix(Precision = Precision.Single)] public partial struct Mat { }
        [RotationMatrix] public partial struct WideMat { }
        [AxisAngle(Units.Degrees, Precision = Precision.Single)] public partial struct Turn { }
        [RotationVector] public partial struct Vec { }
        [UnitQuaternion(Precision = Precision.Single)] public partial struct Quat { }
        [EulerAngles(EulerOrder.YXZ)] public partial struct Yxz { }
        [ModifiedRodrigues] public partial struct Mrp { }
        [RotationVector, Axes("ENU", Body = "FLU")] public partial struct Pose { public double X, Y, Z, Time; }
        [UnitQuaternion(Tolerance = 1e-3), Pose(MetersPerUnit = 1), Axes("RUF")] public partial struct Placement { }
        [RotationMatrix, Pose(Inverted = true, MetersPerUnit = 0.001), Axes("RDF")] public partial struct View { }
        public struct V3 { public float x, y, z; }
        public struct Q4 { public float x, y, z, w; }
        public static partial class Methods
        {
            [RotationConversion] [return: EulerAngles(EulerOrder.YXZ, Members = new[] { "y", "x", "z" }), Axes("RUF")]
            public static partial V3 Angles([UnitQuaternion, Axes("ENU", Body = "FLU")] Q4 q);
            [RotationConversion] public static partial bool Try([RotationVector] V3 v, [UnitQuaternion] out Q4 q);
            [RotationConversion] [return: Axes("RUF")] public static partial V3 Position([Axes("FLU")] V3 p);
        }
        """;

    private const string Attribute = "namespace Unity.Burst { public sealed class BurstDiscardAttribute : System.Attribute { } }";

    private static readonly Target Unity = Target.Standard21;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SingleCallsReachNothingThatBurstForbids(bool referencesUnity)
    {
        Target target = referencesUnity ? Unity.With(MetadataReference.CreateFromImage(Unity.Library(Attribute))) : Unity;
        using ModuleDefinition module = ModuleDefinition.ReadModule(new MemoryStream(target.Generate(Types).Image()));
        MethodDefinition[] members = [.. module.Types.Where(type => type.IsPublic).SelectMany(type => type.Methods).Where(IsSingleCall)];

        BurstWalk walk = new(module, members);

        Assert.Equal("", string.Join('\n', walk.Faults));
        Assert.Empty("From TryFrom ToMat Then Slerp About Power Spline RelativeTo TransformPoint WithPosition".Split(' ').Except(members.Select(each => each.Name)));
        Assert.Contains(walk.Reached, method => method.Name == "NearestRotation");
        Assert.Equal(!referencesUnity, module.GetType("Unity.Burst.BurstDiscardAttribute") is not null);
    }

    [Theory]
    [InlineData("typeof(float) == typeof(double)", "ldtoken")]
    [InlineData("Named(\"a\")", "ldstr")]
    [InlineData("double.IsNaN(1)", "IsNaN")]
    [InlineData("new int[1].Length > 0", "newarr")]
    public void TheWalkFindsWhatIsForbidden(string expression, string fault)
    {
        string source = $"class C {{ static bool M() => N(); static bool N() => {expression}; static bool Named(string s) => true; }}";
        using ModuleDefinition module = ModuleDefinition.ReadModule(new MemoryStream(Unity.Library(source)));

        Assert.Contains(new BurstWalk(module, [module.GetType("C").Methods[0]]).Faults, each => each.Contains(fault));
    }

    [Fact]
    public void OutsideBurstAMessageKeepsItsCause() => Assert.Contains("quaternion is zero", (string)Unity.Generate(Types + """
        static class P
        {
            public static object Run()
            {
                try { return default(Quat).ToTurn(); }
                catch (System.ArgumentException e) when (e.ParamName == "source") { return e.Message; }
            }
        }
        """).Run()!);

    [Fact]
    public void ATypeNamedUnityKeepsItsName() =>
        Assert.NotEmpty(Unity.Generate("[RotationGen.UnitQuaternion] public partial struct Unity { }").Image());

    // Text, equality, and members that take a span or an object are for managed code.
    private static bool IsSingleCall(MethodDefinition method) =>
        method.IsPublic
        && method.Name is not ("ToString" or "TryFormat" or "Equals" or "GetHashCode" or "op_Equality" or "op_Inequality")
        && method.Parameters.All(parameter => !parameter.ParameterType.Name.Contains("Span") && parameter.ParameterType.Name != "Random");

    /// <summary>Follows every call, and takes a call through an interface to reach each method of that name in a struct.</summary>
    private sealed class BurstWalk
    {
        private static readonly Code[] Managed =
        [
            Code.Ldstr, Code.Ldtoken, Code.Box, Code.Unbox, Code.Unbox_Any, Code.Isinst, Code.Castclass, Code.Newarr,
            Code.Ldftn, Code.Ldvirtftn, Code.Ldsfld, Code.Ldsflda, Code.Stsfld, Code.Throw,
        ];

        private readonly ModuleDefinition module;

        public BurstWalk(ModuleDefinition module, IEnumerable<MethodDefinition> roots)
        {
            this.module = module;
            roots.ToList().ForEach(Visit);
        }

        public HashSet<MethodDefinition> Reached { get; } = [];

        public SortedSet<string> Faults { get; } = [];

        private static bool IsDiscarded(MethodDefinition method) =>
            method.ReturnType.MetadataType == MetadataType.Void
            && method.CustomAttributes.Any(each => each.AttributeType.FullName == "Unity.Burst.BurstDiscardAttribute");

        // Structs of plain numbers are made by their constructors. Of all else in System, the manual lists only Math.
        private static bool IsAllowedInSystem(MethodReference method) =>
            method.DeclaringType.FullName == "System.Math" || (method.Name == ".ctor" && method.DeclaringType.IsValueType);

        private void Visit(MethodDefinition method)
        {
            if (IsDiscarded(method) || !Reached.Add(method))
            {
                return;
            }

            if (method.DeclaringType.IsInterface)
            {
                module.GetTypes().Where(type => type.IsValueType && type.HasInterfaces).SelectMany(type => type.Methods)
                    .Where(each => each is { IsVirtual: true, HasBody: true } && each.Name == method.Name).ToList().ForEach(Visit);
                return;
            }

            bool holdsObjects = method.DeclaringType.Fields
                .Any(field => field.FieldType.MetadataType is MetadataType.String or MetadataType.Class);
            if (holdsObjects || method.Body.HasExceptionHandlers)
            {
                Faults.Add($"{method}: a managed field or a handler");
            }

            foreach (Instruction instruction in method.Body.Instructions)
            {
                Check(method, instruction);
            }
        }

        private void Check(MethodDefinition method, Instruction instruction)
        {
            if (Managed.Contains(instruction.OpCode.Code))
            {
                Faults.Add($"{method}: {instruction.OpCode} {instruction.Operand}");
            }

            if (instruction.Operand is not MethodReference called)
            {
                return;
            }

            bool isOurs = called.DeclaringType.Scope == module;
            bool makesObject = instruction.OpCode.Code == Code.Newobj && !called.DeclaringType.IsValueType;
            if (makesObject || (!isOurs && !IsAllowedInSystem(called)))
            {
                Faults.Add($"{method}: {called}");
            }
            else if (isOurs)
            {
                Visit(called.Resolve());
            }
        }
    }
}
