namespace RotationGen.Declarations;

/// <summary>The members that release 1.0.0 did not generate. Each gives way to the user's own use of its name.</summary>
internal static class NewerMembers
{
    private static readonly Dictionary<string, Modifier> All = new()
    {
        ["Align"] = Modifier.Static,
        ["BodyRateTo"] = Modifier.Instance,
        ["CreateRandom"] = Modifier.Static,
        ["IntegrateBody"] = Modifier.Instance,
        ["IntegrateWorld"] = Modifier.Instance,
        ["LookRotation"] = Modifier.Static,
        ["Mean"] = Modifier.Static,
        ["Power"] = Modifier.Instance,
        ["Spline"] = Modifier.Static,
        ["WithRotation"] = Modifier.Instance,
        ["WorldRateTo"] = Modifier.Instance,
    };

    private enum Modifier
    {
        Instance,
        Static,
    }

    public static bool Contains(string name) => All.ContainsKey(name);

    /// <summary>Whether `using static` brings the member into scope.</summary>
    public static bool IsStatic(string name) => All.TryGetValue(name, out Modifier modifier) && modifier == Modifier.Static;
}
