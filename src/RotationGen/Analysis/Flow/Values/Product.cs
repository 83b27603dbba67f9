using Microsoft.CodeAnalysis.Operations;
using RotationGen.Analysis.Model;

namespace RotationGen.Analysis.Flow;

/// <summary>One factor of a product, with its number if it is constant.</summary>
internal sealed class Factor(Value value, bool divides, double? number)
{
    public Value Value { get; } = value;

    public bool Divides { get; } = divides;

    /// <summary>What a constant factor multiplies the product by.</summary>
    public double Effect => Divides ? 1 / number!.Value : number!.Value;
}

/// <summary>A chain of multiplications, divisions and negations, flattened so that order and brackets do not matter.</summary>
internal sealed class Product
{
    private Product()
    {
    }

    public List<Factor> Constants { get; } = [];

    public List<Factor> Variables { get; } = [];

    /// <summary>The multiplications and divisions that were flattened.</summary>
    public List<Binary> Operations { get; } = [];

    public int Sign { get; private set; } = 1;

    public double Coefficient => Constants.Aggregate((double)Sign, (product, factor) => product * factor.Effect);

    /// <summary>The only factor that is not constant, if it multiplies.</summary>
    public Value? SoleVariable => Variables.Count == 1 && !Variables[0].Divides ? Variables[0].Value : null;

    /// <summary>Flattens one expression as it is written. A variable is a single factor, whatever it holds.</summary>
    public static Product AsWritten(Value value, Resolver resolver) => Of(value, resolver, Resolver.StripTemporaries);

    /// <summary>Flattens through variables too.</summary>
    public static Product AsComputed(Value value, Resolver resolver) => Of(value, resolver, resolver.StripAliases);

    /// <summary>The terms of a chain of additions and subtractions, through variables.</summary>
    public static List<(Value Value, int Sign)> TermsOf(Value sum, Resolver resolver)
    {
        var terms = new List<(Value, int)>();
        Add(sum, 1);
        return terms;

        void Add(Value value, int sign)
        {
            if (resolver.StripAliases(value) is Binary { IsSum: true } binary)
            {
                Add(binary.Left, sign);
                Add(binary.Right, binary.Kind == BinaryOperatorKind.Add ? sign : -sign);
            }
            else
            {
                terms.Add((value, sign));
            }
        }
    }

    public Product Without(IEnumerable<Factor> factors)
    {
        var rest = new Product { Sign = Sign };
        rest.Constants.AddRange(Constants.Except(factors));
        rest.Variables.AddRange(Variables.Except(factors));
        return rest;
    }

    private static Product Of(Value root, Resolver resolver, Func<Value, Value> open)
    {
        var product = new Product();
        Add(root, divides: false);
        return product;

        // A divisor stays whole: in arc / (sweep * Deg2Rad) the factor converts the sweep and not the arc. So does a dot product.
        bool CanSplit(Binary binary, bool divides) =>
            (!divides || resolver.NumberOf(binary) is not null) && resolver.RoleOf(binary) == Role.None;

        void Add(Value value, bool divides)
        {
            resolver.Budget.Spend();
            switch (open(value))
            {
                case Binary { IsProduct: true } binary when CanSplit(binary, divides):
                    product.Operations.Add(binary);
                    Add(binary.Left, divides);
                    Add(binary.Right, divides ^ (binary.Kind == BinaryOperatorKind.Divide));
                    break;
                case Negation negation:
                    product.Sign = -product.Sign;
                    Add(negation.Operand, divides);
                    break;
                default:
                    var number = value.Type.IsVector() ? null : resolver.NumberOf(value);
                    (number is null ? product.Variables : product.Constants).Add(new Factor(value, divides, number));
                    break;
            }
        }
    }
}
