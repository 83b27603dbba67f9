using Microsoft.CodeAnalysis.Operations;

namespace RotationGen.Analysis.Flow;

/// <summary>A test that cannot be split further, and its outcome.</summary>
internal sealed record Condition(Value Test, bool Holds)
{
    /// <summary>Splits a path condition at its ands, ors and nots, and looks into Boolean variables.</summary>
    public static List<Condition> AllOf(PathCondition? pathCondition, Resolver resolver)
    {
        var conditions = new List<Condition>();
        var opened = new HashSet<Value>();
        AddAll(pathCondition);
        return conditions;

        void AddAll(PathCondition? known)
        {
            for (; known is not null; known = known.Earlier)
            {
                Add(known.Test, known.Holds);
            }
        }

        void Add(Value test, bool holds)
        {
            switch (resolver.StripAliases(test))
            {
                case Negation not:
                    Add(not.Operand, !holds);
                    break;
                case Binary both when both.Kind == (holds ? BinaryOperatorKind.And : BinaryOperatorKind.Or):
                    Add(both.Left, holds);
                    Add(both.Right, holds);
                    break;
                case Phi phi when opened.Add(phi):
                    var possible = phi.Paths.Where(path => resolver.NumberOf(path.Value) != (holds ? 0 : 1)).ToList();
                    if (possible.Count == 1)
                    {
                        Add(possible[0].Value, holds);
                        AddAll(possible[0].PathCondition);
                    }
                    else
                    {
                        conditions.Add(new Condition(test, holds));
                    }

                    break;
                default:
                    conditions.Add(new Condition(test, holds));
                    break;
            }
        }
    }
}
