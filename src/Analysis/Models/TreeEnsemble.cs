namespace BrandSafe.Analysis.Models;

/// <param name="Feature">Negative in a leaf.</param>
/// <param name="Value">The mean output of the training rows that reached this node.</param>
/// <param name="Missing">The child that an unknown value goes to.</param>
internal readonly record struct TreeNode(int Feature, float Threshold, float Value, int Left, int Right, int Missing);

/// <summary>Gradient-boosted trees, as LightGBM trained them. Walking them here needs no native library, and can explain itself.</summary>
internal sealed class TreeEnsemble(int[] roots, TreeNode[] nodes)
{
    public static TreeEnsemble Read(BinaryReader reader) => new(reader.ReadArray<int>(), reader.ReadArray<TreeNode>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(roots);
        writer.WriteArray(nodes);
    }

    public float Predict(ReadOnlySpan<float> features)
    {
        var sum = 0f;
        foreach (var root in roots)
        {
            var at = root;
            while (nodes[at].Feature >= 0)
            {
                at = Next(in nodes[at], features);
            }

            sum += nodes[at].Value;
        }

        return sum;
    }

    /// <summary>Credits each step down a tree to the feature that it tested; the credits sum to the prediction less its mean.</summary>
    public void Attribute(ReadOnlySpan<float> features, Span<float> credits)
    {
        foreach (var root in roots)
        {
            for (var at = root; nodes[at].Feature >= 0;)
            {
                var next = Next(in nodes[at], features);
                credits[nodes[at].Feature] += nodes[next].Value - nodes[at].Value;
                at = next;
            }
        }
    }

    private static int Next(in TreeNode node, ReadOnlySpan<float> features) =>
        features[node.Feature] is var value && float.IsNaN(value) ? node.Missing
        : value <= node.Threshold ? node.Left
        : node.Right;
}
