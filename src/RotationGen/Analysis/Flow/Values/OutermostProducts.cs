namespace RotationGen.Analysis.Flow;

internal static class OutermostProducts
{
    /// <summary>The body's products, flattened through variables, but for those that are only a part of another.</summary>
    public static List<(Binary Whole, Product Product)> In(BodyFlow flow, Resolver resolver)
    {
        var found = new List<(Binary, Product)>();
        var inner = new HashSet<Value>();
        for (var i = flow.Steps.Count - 1; i >= 0; i--)
        {
            if (flow.Steps[i].Value is Binary { IsProduct: true } whole && !inner.Contains(whole))
            {
                var product = Product.AsComputed(whole, resolver);
                inner.UnionWith(product.Operations);
                found.Add((whole, product));
            }
        }

        found.Reverse();
        return found;
    }
}
