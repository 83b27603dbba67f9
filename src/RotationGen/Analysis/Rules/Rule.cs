using Microsoft.CodeAnalysis;
using RotationGen.Analysis.Flow;
using RotationGen.Analysis.Reporting;

namespace RotationGen.Analysis.Rules;

/// <summary>A check of one body at a time. It holds no state: what lasts for a compilation is a service of the project.</summary>
internal abstract class Rule
{
    public abstract DiagnosticDescriptor[] Descriptors { get; }

    /// <summary>Those of the descriptors that never come with a fix.</summary>
    public virtual DiagnosticDescriptor[] WithoutFix => [];

    /// <summary>The filter. False only for a body in which <see cref="Check"/> cannot report anything; when unsure, true.</summary>
    public abstract bool CanMatter(BodyOutline body, ProjectContext project, CancellationToken cancellation);

    /// <summary>The resolver, with its budget, and the reporter are this rule's alone.</summary>
    public abstract void Check(BodyFlow flow, Resolver resolver, Reporter reporter);
}

/// <summary>A rule that also finds faults of a method, field or property as a whole.</summary>
internal interface IDeclarationRule
{
    /// <summary>The filter, which is asked about every member of the project.</summary>
    bool CanMatter(ISymbol member, ProjectContext project);

    void CheckDeclaration(ISymbol member, Resolver resolver, Reporter reporter);
}
