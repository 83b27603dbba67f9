using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using RotationGen.Analysis.Rules;

namespace RotationGen.Analysis;

/// <summary>The rules that can report in a file. The compiler skips an analyzer only when all of its ids are off.</summary>
internal sealed class EnabledRules(CompilationOptions options, AnalyzerConfigOptionsProvider configuration)
{
    private static readonly Dictionary<DiagnosticDescriptor, string> CategoryKeys =
        UsageRules.All.ToDictionary(rule => rule, rule => $"dotnet_analyzer_diagnostic.category-{rule.Category}.severity");

    private readonly ConcurrentDictionary<SyntaxTree, Rule[]> byFile = new();

    public Rule[] In(SyntaxTree file) => byFile.TryGetValue(file, out var rules) ? rules : byFile[file] = Find(file);

    private Rule[] Find(SyntaxTree file) => Array.FindAll(UsageRules.Rules, rule => rule.Descriptors.Any(each => !IsOff(each, file)));

    // In the compiler's order: the command line, the file's .editorconfig, the global one, and then the settings for many rules.
    private bool IsOff(DiagnosticDescriptor rule, SyntaxTree file)
    {
        var isOnCommandLine = options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var severity);
        if (isOnCommandLine && severity != ReportDiagnostic.Default)
        {
            return severity == ReportDiagnostic.Suppress;
        }

        var files = options.SyntaxTreeOptionsProvider;
        if (files?.TryGetDiagnosticValue(file, rule.Id, default, out severity) == true
            || files?.TryGetGlobalDiagnosticValue(rule.Id, default, out severity) == true)
        {
            return severity == ReportDiagnostic.Suppress;
        }

        var settings = configuration.GetOptions(file);
        var isSetForMany = settings.TryGetValue(CategoryKeys[rule], out var setting)
            || settings.TryGetValue("dotnet_analyzer_diagnostic.severity", out setting);
        return !isOnCommandLine && isSetForMany && string.Equals(setting, "none", StringComparison.OrdinalIgnoreCase);
    }
}
