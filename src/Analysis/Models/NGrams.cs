using System.Runtime.InteropServices;
using BrandSafe.Analysis.Text;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Models;

/// <summary>A document as words, pairs of words, and runs of three to five letters.</summary>
internal static class NGrams
{
    private const uint WordKind = 1,
        PairKind = 2,
        TitleKind = 3,
        LetterKind = 4,
        SymbolKind = 5,
        ChannelKind = 6;

    /// <summary>Letter runs are most of the cost, and add little for words that hardly count.</summary>
    private const float LeastWeightForLetters = 0.3f;

    public static List<Feature> Of(Document document)
    {
        var words = document.Words;
        var counted = new Dictionary<uint, Feature>(words.Length * 3);
        uint previous = 0;
        for (var i = 0; i < words.Length; i++)
        {
            var (hash, passage) = (FeatureHash.Of(words[i].Text), words[i].Passage);
            Count(FeatureHash.Mix(WordKind, hash), passage.Weight, 1, i);
            if (passage.Place.Field is TextField.Title or TextField.ChannelTitle)
            {
                Count(FeatureHash.Mix(passage.Place.Field == TextField.Title ? TitleKind : ChannelKind, hash), passage.Weight / 2, 1, i);
            }

            if (i > 0 && words[i - 1].Position + 1 == words[i].Position)
            {
                Count(FeatureHash.Mix(FeatureHash.Mix(PairKind, previous), hash), passage.Weight * 0.7f, 2, i - 1);
            }

            previous = hash;
        }

        foreach (var passage in document.Passages.Where(passage => passage.Place.Field == TextField.Title))
        {
            foreach (var symbol in passage.Tokens.Where(token => !token.IsWord))
            {
                Count(FeatureHash.Mix(SymbolKind, FeatureHash.Of(symbol.Text)), 0.5f, 0, -1);
            }
        }

        var features = new List<Feature>(counted.Count * 4);
        foreach (var feature in counted.Values)
        {
            var value = feature.Value <= 1 ? feature.Value : 1 + (MathF.Log(feature.Value) / 2);
            features.Add(feature with { Value = value });
            if (
                feature.Count == 1
                && words[feature.First].Passage.Weight >= LeastWeightForLetters
                && feature.Key == FeatureHash.Mix(WordKind, FeatureHash.Of(words[feature.First].Text))
            )
            {
                AddLetters(words[feature.First].Text, value, feature.First, features);
            }
        }

        return features;

        void Count(uint key, float weight, byte count, int first)
        {
            ref var feature = ref CollectionsMarshal.GetValueRefOrAddDefault(counted, key, out var seen);
            var stronger = !seen || (first >= 0 && feature.First >= 0 && words[first].Passage.Weight > words[feature.First].Passage.Weight);
            feature = new Feature(key, feature.Value + weight, FeatureGroup.Words, count, stronger ? first : feature.First);
        }
    }

    public static Feature Fact(string name, float value, int first = -1, int count = 0) =>
        new(FeatureHash.Mix(0, FeatureHash.Of(name)), value, FeatureGroup.Facts, (byte)Math.Min(count, byte.MaxValue), first);

    private static void AddLetters(string word, float value, int index, List<Feature> features)
    {
        ReadOnlySpan<char> padded = $" {word} ";
        for (var start = 0; start + 3 <= padded.Length; start++)
        {
            var hash = FeatureHash.Of(padded.Slice(start, 2));
            for (var end = start + 2; end < Math.Min(start + 5, padded.Length); end++)
            {
                hash = FeatureHash.Add(hash, padded[end]);
                features.Add(new Feature(FeatureHash.Mix(LetterKind, hash), value, FeatureGroup.Letters, 1, index));
            }
        }
    }
}
