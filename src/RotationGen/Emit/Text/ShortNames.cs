using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using RotationGen.Declarations;

namespace RotationGen.Emit;

/// <summary>
/// The writers qualify every name from global::, which is always right. This shortens the names of one file wherever that
/// cannot change their meaning.
/// </summary>
/// <param name="owner">The full name of the type whose part the file is, if any.</param>
/// <param name="nested">The simple names of the types that the file declares inside it.</param>
/// <param name="types">The full names of the user's types that the file mentions.</param>
internal sealed class ShortNames(FileScope scope, string? owner, IReadOnlyCollection<string> nested, IEnumerable<string> types)
{
    private const string Global = "global::";

    private readonly HashSet<string> taken = [.. scope.TakenNames, .. nested];
    private readonly HashSet<string> knownTypes = [.. types];
    private readonly Dictionary<string, string> shortened = [];
    private readonly HashSet<LibraryName> used = [];
    private bool usesKernels;

    /// <summary>The directives that the names shortened so far need.</summary>
    public IEnumerable<string> Usings =>
    [
        .. used.Where(name => !name.IsNamespace).Select(name => name.Namespace).Distinct()
            .OrderBy(space => !space.StartsWith("System", StringComparison.Ordinal)).ThenBy(space => space, StringComparer.Ordinal)
            .Select(space => $"using {Global}{space};"),
        .. usesKernels && scope.Namespace != KernelSet.Namespace ? [$"using static {KernelSet.FullName};"] : Array.Empty<string>(),
        .. LibraryName.All.Where(name => name.IsNamespace && used.Contains(name)).Select(name => $"using {name.Name} = {Global}{name.FullName};"),
    ];

    public string Shorten(string code)
    {
        if (owner is not null)
        {
            code = nested.Aggregate(code, (text, name) => text.Replace($"{owner}.{name}", name));
        }

        var result = new StringBuilder(code.Length);
        int done = 0;
        while (code.IndexOf(Global, done, StringComparison.Ordinal) is >= 0 and int start)
        {
            int end = EndOfName(code, start + Global.Length);
            string name = code.Substring(start, end - start);
            if (!shortened.TryGetValue(name, out string simple))
            {
                shortened[name] = simple = OfKernel(name) ?? OfLibrary(name) ?? OfUser(name) ?? name;
            }

            result.Append(code, done, start - done).Append(simple);
            done = end;
        }

        return result.Append(code, done, code.Length - done).ToString();
    }

    private static int EndOfName(string code, int index)
    {
        while (index < code.Length && (code[index] is '.' or '@' || SyntaxFacts.IsIdentifierPartCharacter(code[index])))
        {
            index++;
        }

        return index;
    }

    private string? OfKernel(string name)
    {
        if (!KernelSet.Holds(name))
        {
            return null;
        }

        usesKernels |= !scope.UsesKernelPrefix;
        return scope.UsesKernelPrefix ? name : name.Substring(KernelSet.FullName.Length + 1);
    }

    private string? OfLibrary(string name)
    {
        LibraryName? library = LibraryName.All.FirstOrDefault(each => (name + ".").StartsWith($"{Global}{each.FullName}.", StringComparison.Ordinal));
        if (library is null || taken.Contains(library.Name) || taken.Contains(library.ShortName))
        {
            return null;
        }

        used.Add(library);
        string rest = name.Substring(Global.Length + library.FullName.Length);
        if (!library.IsNamespace)
        {
            return library.ShortName + rest;
        }

        return $"{library.Name}::{LibraryName.WithoutSuffix(rest.Substring(1))}";
    }

    // Only the whole name of a type is shortened: where C# expects a type, no member or parameter can hide it.
    private string? OfUser(string name)
    {
        if (name == owner)
        {
            return Names.Simple(name);
        }

        string prefix = scope.Namespace is null ? Global : $"{Global}{scope.Namespace}.";
        if (!knownTypes.Contains(name) || !name.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        string relative = name.Substring(prefix.Length);
        return taken.Contains(relative.Split('.')[0].TrimStart('@')) ? null : relative;
    }
}
