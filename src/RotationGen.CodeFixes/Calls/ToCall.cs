using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;

namespace RotationGen.CodeFixes.Calls;

/// <summary>A use of a To… method that its receiver does not have.</summary>
internal sealed record ToCall(IdentifierNameSyntax Name, ITypeSymbol Receiver)
{
    public const string Prefix = "To";

    public string TargetName => Name.Identifier.ValueText.Substring(Prefix.Length);

    public static ToCall? At(SyntaxNode? node, SemanticModel model)
    {
        if (node is not IdentifierNameSyntax { Identifier.ValueText: { Length: > 2 } text } name || !text.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        bool isUnbound = model.GetSymbolInfo(name) is { Symbol: null, CandidateSymbols.IsEmpty: true };
        return isUnbound && ReceiverOf(name, model) is { } receiver ? new ToCall(name, receiver) : null;
    }

    private static ITypeSymbol? ReceiverOf(IdentifierNameSyntax name, SemanticModel model) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => model.GetTypeInfo(access.Expression).Type,
        MemberBindingExpressionSyntax binding when binding.Ancestors().OfType<ConditionalAccessExpressionSyntax>()
            .FirstOrDefault(each => each.WhenNotNull.SpanStart == binding.SpanStart) is { } access =>
            Symbols.WithoutNullable(model.GetTypeInfo(access.Expression).Type),
        InvocationExpressionSyntax => model.GetEnclosingSymbol(name.SpanStart)?.ContainingType,
        _ => null,
    };
}
