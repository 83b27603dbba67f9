using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RotationGen.Analysis.Common;
using RotationGen.Analysis.Model;
using RotationGen.CodeFixes.Usage.Editing;

namespace RotationGen.CodeFixes.Usage.Units;

/// <summary>Recognises the first value of a member that an inspector, a file or other code then sets.</summary>
internal static class Defaults
{
    /// <summary>The member, if converting this value would leave its others as they are, and so end the warning but not the bug.</summary>
    public static ISymbol? SettingStartedBy(ExpressionSyntax value, AngleUnit to, Scope scope)
    {
        if (MemberStartedBy(value, scope) is not { } member || StatesUnit(member, to))
        {
            return null;
        }

        // A serializer calls constructors too.
        if (member is IParameterSymbol parameter)
        {
            return parameter.ContainingSymbol.DeclaredAccessibility == Accessibility.Private ? null : member;
        }

        return IsOpenToSerializers(member) || IsGivenOtherValues(member, value, scope) ? member : null;
    }

    /// <summary>Whoever sets tiltRadians has been told its unit.</summary>
    public static bool StatesUnit(ISymbol member, AngleUnit unit) =>
        member.HasOurAttribute($"{unit}Attribute") || UnitNames.UnitIn(member.Name, member.ValueType()) == (unit, false);

    private static ISymbol? MemberStartedBy(ExpressionSyntax value, Scope scope)
    {
        var whole = value.Ancestors().OfType<ExpressionSyntax>().TakeWhile(outer => HoldsAsItIs(outer, scope)).LastOrDefault() ?? value;
        var member = whole.Parent switch
        {
            EqualsValueClauseSyntax { Parent: { } declaration } => scope.Model.GetDeclaredSymbol(declaration),
            AssignmentExpressionSyntax assignment when SetsDefault(assignment) && scope.Model.GetConstantValue(value).HasValue =>
                scope.Model.GetSymbolInfo(assignment.Left).Symbol,
            _ => null,
        };
        var canBeSetting = member is IFieldSymbol { IsConst: false } or IPropertySymbol
            or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } };
        return canBeSetting && member!.IsInSource() ? member : null;
    }

    // (float)45, or new Vector3(0, 45, 0)
    private static bool HoldsAsItIs(ExpressionSyntax outer, Scope scope) => outer is CastExpressionSyntax or ParenthesizedExpressionSyntax
        || (outer is BaseObjectCreationExpressionSyntax && scope.TypeOf(outer).IsVector());

    // Unity calls Reset for a component's defaults.
    private static bool SetsDefault(AssignmentExpressionSyntax assignment)
    {
        var member = assignment.EnclosingMember();
        var name = (member as MethodDeclarationSyntax)?.Identifier.ValueText ?? "";
        var givesDefaults = member is ConstructorDeclarationSyntax || Words.Of(name).Exists(word => word is "reset" or "default" or "defaults");
        return givesDefaults && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && assignment.Parent is not InitializerExpressionSyntax;
    }

    // [SerializeField], [Export] and their kin open a private member too.
    private static bool IsOpenToSerializers(ISymbol member)
    {
        if (member.IsFixed())
        {
            return false;
        }

        var access = ((member as IPropertySymbol)?.SetMethod ?? member).DeclaredAccessibility;
        var backingField = member.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Where(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member));
        return access != Accessibility.Private
            || backingField.Append(member).SelectMany(holder => holder.GetAttributes()).Any(attribute => !attribute.IsOurs());
    }

    // tilt = config.Tilt, but not tilt = Wrap(tilt + step), and not a constant, which gets a warning of its own.
    private static bool IsGivenOtherValues(ISymbol member, ExpressionSyntax value, Scope scope)
    {
        var code = member.ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes());
        return code.Any(node => node switch
        {
            ArgumentSyntax argument => argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword) && NamesIt(argument.Expression),
            AssignmentExpressionSyntax write when write.IsKind(SyntaxKind.SimpleAssignmentExpression) && NamesIt(write.Left) =>
                !write.Contains(value) && !IsConstant(write.Right) && !write.Right.DescendantNodesAndSelf().Any(NamesIt),
            _ => false,
        });

        bool NamesIt(SyntaxNode node) => node is IdentifierNameSyntax or MemberAccessExpressionSyntax
            && node.GetLastToken().ValueText == member.Name
            && (node.SyntaxTree != value.SyntaxTree || member.IsDeclaredLike(scope.Model.GetSymbolInfo(node).Symbol ?? member));

        bool IsConstant(ExpressionSyntax other) => other.SyntaxTree == value.SyntaxTree && scope.Model.GetConstantValue(other).HasValue;
    }
}
