using System.Numerics.Tensors;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Meaning;

/// <param name="Embedding">Null until the deep tier has run.</param>
public sealed record Subject(VideoId Id, VideoText Text, float[]? Embedding);

/// <summary>What videos have in common, and what sets them apart.</summary>
public static class Likeness
{
    /// <summary>A query of the words that these videos' titles and tags use most.</summary>
    public static string KeyWords(IReadOnlyList<Subject> seeds) =>
        string.Join(
            ' ',
            seeds.SelectMany(WordsOf).CountBy(word => word).OrderByDescending(pair => pair.Value).Take(20).Select(pair => pair.Key)
        );

    public static float[] Centre(IEnumerable<float[]> vectors)
    {
        var sum = vectors.Aggregate((total, next) => [.. total.Zip(next, (a, b) => a + b)]);
        var length = Math.Max(1e-9f, TensorPrimitives.Norm(sum));
        return Array.ConvertAll(sum, value => value / length);
    }

    /// <summary>
    /// Spherical k-means, on the embeddings if all have one, and otherwise on the words of titles and tags. Largest first.
    /// </summary>
    public static List<Cluster> Clusters(IReadOnlyList<Subject> subjects, int count)
    {
        const int Rounds = 12,
            LabelWords = 3;
        if (subjects.Count == 0)
        {
            return [];
        }

        var words = subjects.Select(subject => WordsOf(subject).ToHashSet()).ToList();
        var spread = words.SelectMany(each => each).CountBy(word => word).ToDictionary();
        var shared = spread.Where(pair => pair.Value > 1).OrderByDescending(pair => pair.Value).Take(512).ToList();
        var vectors = subjects.All(subject => subject.Embedding is not null)
            ? subjects.Select(subject => subject.Embedding!).ToList()
            : words.ConvertAll(own =>
                Centre([
                    [1e-3f, .. shared.Select(pair => own.Contains(pair.Key) ? MathF.Log((float)subjects.Count / pair.Value) : 0)],
                ])
            );

        // Each new centre is the video least like those before it, which needs no random numbers.
        List<float[]> centres = [vectors[0]];
        while (centres.Count < Math.Min(count, subjects.Count))
        {
            centres.Add(vectors.MinBy(vector => centres.Max(centre => TensorPrimitives.Dot(centre, vector)))!);
        }

        var groups = Assign();
        for (var round = 0; round < Rounds; round++)
        {
            centres = groups.ConvertAll(members => Centre(members.Select(i => vectors[i])));
            groups = Assign();
        }

        return
        [
            .. groups
                .OrderByDescending(members => members.Count)
                .Select(members => new Cluster(Label(members), members.ConvertAll(i => subjects[i].Id.Value))),
        ];

        List<List<int>> Assign() =>
            [
                .. Enumerable
                    .Range(0, vectors.Count)
                    .GroupBy(i => centres.Index().MaxBy(centre => TensorPrimitives.Dot(centre.Item, vectors[i])).Index)
                    .Select(same => same.ToList()),
            ];

        // Common inside the cluster, and rare outside it.
        string Label(List<int> members) =>
            string.Join(
                ", ",
                members
                    .SelectMany(i => words[i])
                    .CountBy(word => word)
                    .OrderByDescending(pair => (double)pair.Value * pair.Value / spread[pair.Key])
                    .Take(LabelWords)
                    .Select(pair => pair.Key)
            );
    }

    private static IEnumerable<string> WordsOf(Subject subject) =>
        new[] { subject.Text.Title, subject.Text.Title }
            .Concat(subject.Text.Tags?.Take(10) ?? [])
            .SelectMany(text => WordScanner.Scan(text ?? ""))
            .Select(word => word.Text)
            .Where(word => word.Length > 1 && char.IsLetter(word[0]) && !StopWords.Contains(word));
}
