using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using BrandSafe.Analysis.Models;

namespace BrandSafe.Training.Learners;

/// <param name="Start">The logit that the trees are to correct.</param>
internal sealed record TreeExample(float[] Row, bool Truth, float Start, float Weight);

/// <summary>Trains with LightGBM's C API, which unlike its ML.NET wrapper offers starting scores and monotone inputs.</summary>
/// <param name="risingInputs">This many leading inputs may only raise the score.</param>
internal sealed partial class TreeLearner(int rounds, int leaves, int risingInputs)
{
    private const string Library = "lib_lightgbm";
    private const int Float32 = 0,
        Float64 = 1;

    public TreeEnsemble Fit(IReadOnlyList<TreeExample> examples)
    {
        if (examples.Select(example => example.Truth).Distinct().Count() < 2)
        {
            return new TreeEnsemble([], []);
        }

        var width = examples[0].Row.Length;
        var parameters =
            $"objective=binary learning_rate=0.06 num_leaves={leaves} max_depth=5 min_data_in_leaf=30 lambda_l2=20 max_bin=63 "
            + $"feature_fraction=0.6 bagging_fraction=0.8 bagging_freq=1 deterministic=true force_row_wise=true num_threads=1 verbosity=-1 "
            + $"seed={Workshop.Seed} "
            + $"monotone_constraints={string.Join(',', Enumerable.Range(0, width).Select(i => i < risingInputs ? 1 : 0))}";
        Check(
            CreateDataset([.. examples.SelectMany(example => example.Row)], Float32, examples.Count, width, 1, parameters, 0, out var data)
        );
        Check(SetField(data, "label", Bytes(example => example.Truth ? 1f : 0), examples.Count, Float32));
        Check(SetField(data, "weight", Bytes(example => example.Weight), examples.Count, Float32));
        Check(SetField(data, "init_score", Bytes(example => (double)example.Start), examples.Count, Float64));
        Check(CreateBooster(data, parameters, out var booster));
        for (int round = 0, finished = 0; round < rounds && finished == 0; round++)
        {
            Check(Boost(booster, out finished));
        }

        Check(Save(booster, 0, -1, 0, 0, out var length, []));
        var model = new byte[length];
        Check(Save(booster, 0, -1, 0, length, out _, model));
        Check(FreeBooster(booster));
        Check(FreeDataset(data));
        return Parse(Encoding.UTF8.GetString(model));

        byte[] Bytes<T>(Func<TreeExample, T> value)
            where T : unmanaged => MemoryMarshal.AsBytes(examples.Select(value).ToArray().AsSpan()).ToArray();
    }

    // In LightGBM's text, a tree is parallel arrays over its splits; a negative child is the complement of a leaf's index.
    private static TreeEnsemble Parse(string model)
    {
        const int DefaultLeft = 2,
            MissingTypeShift = 2,
            MissingIsNaN = 2;
        var (roots, nodes) = (new List<int>(), new List<TreeNode>());
        foreach (var tree in model.Split("end of trees")[0].Split("\nTree=").Skip(1))
        {
            var fields = tree.Split('\n')
                .Select(line => line.Split('='))
                .Where(parts => parts.Length == 2)
                .ToDictionary(parts => parts[0], parts => parts[1]);
            var (root, splits) = (nodes.Count, Numbers("split_feature").Length);
            roots.Add(root);
            for (var i = 0; i < splits; i++)
            {
                var (kind, threshold) = ((int)Numbers("decision_type")[i], Numbers("threshold")[i]);
                var (left, right) = (Child(Numbers("left_child")[i]), Child(Numbers("right_child")[i]));
                var missingLeft = kind >> MissingTypeShift == MissingIsNaN ? (kind & DefaultLeft) != 0 : threshold >= 0;
                nodes.Add(
                    new TreeNode(
                        (int)Numbers("split_feature")[i],
                        (float)threshold,
                        (float)Numbers("internal_value")[i],
                        left,
                        right,
                        missingLeft ? left : right
                    )
                );
            }

            nodes.AddRange(Numbers("leaf_value").Select(value => new TreeNode(-1, 0, (float)value, 0, 0, 0)));

            int Child(double index) => root + (index >= 0 ? (int)index : splits + ~(int)index);

            double[] Numbers(string name) =>
                [
                    .. fields[name]
                        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                        .Select(text => text == "inf" ? double.MaxValue : double.Parse(text, CultureInfo.InvariantCulture)),
                ];
        }

        return new TreeEnsemble([.. roots], [.. nodes]);
    }

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new InvalidOperationException($"LightGBM: {Marshal.PtrToStringUTF8(LastError())}");
        }
    }

    [LibraryImport(Library, EntryPoint = "LGBM_GetLastError")]
    private static partial nint LastError();

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetCreateFromMat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int CreateDataset(
        ReadOnlySpan<float> cells,
        int type,
        int rows,
        int columns,
        int rowMajor,
        string parameters,
        nint reference,
        out nint data
    );

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetSetField", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetField(nint data, string name, ReadOnlySpan<byte> values, int count, int type);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterCreate", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int CreateBooster(nint data, string parameters, out nint booster);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterUpdateOneIter")]
    private static partial int Boost(nint booster, out int finished);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterSaveModelToString")]
    private static partial int Save(nint booster, int first, int count, int importance, long capacity, out long length, Span<byte> text);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterFree")]
    private static partial int FreeBooster(nint booster);

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetFree")]
    private static partial int FreeDataset(nint data);
}
