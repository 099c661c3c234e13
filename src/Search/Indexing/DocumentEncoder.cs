using System.Runtime.InteropServices;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Native;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Indexing;

/// <summary>Turns a video into the row, words and tags of native/search/shard.h.</summary>
internal sealed class DocumentEncoder
{
    /// <summary>Between two tags or two names: wider than the widest NEAR.</summary>
    public const int Gap = 64;

    private readonly SearchDocument document;
    private readonly List<string> spellings;

    public DocumentEncoder(SearchDocument document)
    {
        this.document = document;
        Text = new IndexedText(document.Text, document.Entities, document.Assessment.Language);

        // Suggestions are shown under any policy, so an unsafe video's words are not among them.
        spellings =
            document.Assessment.Verdict == Verdict.Unsafe
                ? []
                : [.. Text[SearchField.Title][0].Select(word => word.Text).Where(word => word.Length > 2 && char.IsLetter(word[0]))];
    }

    /// <summary>The caller stems it before <see cref="Write"/>.</summary>
    public IndexedText Text { get; }

    public void Write(MessageWriter message)
    {
        var facts = document.Facts;
        double?[] row =
        [
            document.CreatedAt,
            document.Assessment.SafetyScore,
            document.Views,
            facts.PublishedAt?.ToUnixTimeSeconds(),
            facts.DurationSeconds,
            StableHash.Of(document.ShardKey),
            StableHash.Of(document.Id.Value),
            facts.Location?.Latitude,
            facts.Location?.Longitude,
            Text.Stemmer,
            document.ViewsPerHour,
            document.MeasuredAt?.ToUnixTimeSeconds(),
            document.Reception.ToxicComments,
            document.Reception.SpamComments,
            document.Reception.Likes,
            .. IndexedText.Fields.Select(field => (double?)Text.Length(field)),
        ];
        Array.ForEach(row, number => message.Real(number ?? double.NaN));
        message.Nested(Words()).Nested(TagTerms().Aggregate(new MessageWriter(), (tags, tag) => tags.Text(tag)));
    }

    private MessageWriter Words()
    {
        var message = new MessageWriter();
        var postings = new Dictionary<string, List<int>>(StringComparer.Ordinal);
        foreach (var field in IndexedText.Fields)
        {
            var position = 0;
            foreach (var words in Text[field])
            {
                foreach (var word in words)
                {
                    position += word.Overlaps ? 0 : 1;
                    (CollectionsMarshal.GetValueRefOrAddDefault(postings, word.Text, out _) ??= new List<int>(1)).Add(position);
                }

                position += Gap;
            }

            foreach (var (stem, positions) in postings)
            {
                message.Text(stem).Number((int)field).Number(positions.Count);
                for (var i = 0; i < positions.Count; i++)
                {
                    message.Number(positions[i] - (i == 0 ? 0 : positions[i - 1]));
                }
            }

            postings.Clear();
        }

        return message;
    }

    private IEnumerable<string> TagTerms()
    {
        var (assessment, facts) = (document.Assessment, document.Facts);
        return
        [
            Tags.Language(assessment.Language),
            Tags.Verdict(assessment.Verdict),
            .. Tags.Of(PolicyFacts.Of(document.Id, facts, assessment).Traits | document.Traits),
            .. assessment
                .Risks.AtLeast(RiskLevel.Low)
                .SelectMany(category =>
                    Enumerable.Range(1, (int)assessment.Risks[category].Level).Select(level => Tags.Risk(category, (RiskLevel)level))
                ),
            .. assessment.Segments.Select(segment => Tags.Segment(segment.Name)),
            .. facts.RegionRestriction?.Allowed?.Select(Tags.AllowedIn).Append(Tags.HasAllowedRegions) ?? [],
            .. facts.RegionRestriction?.Blocked?.Select(Tags.BlockedIn) ?? [],
            .. Ratings.AdultsOnlyIn(facts.Ratings)?.Select(Tags.AdultsOnlyIn) ?? [],
            .. document.PopularIn.Count == 0 ? [] : document.PopularIn.Select(Tags.PopularIn).Append(Tags.HasAudience),
            .. document.CopyrightChecked ? new[] { Tags.CopyrightChecked } : [],
            .. facts.ChannelId is { } channel ? new[] { Tags.Channel(channel) } : [],
            .. WordScanner.Scan(document.Text.ChannelTitle ?? "").Select(word => Tags.ChannelWord(word.Text)),
            .. spellings.Select(word => Tags.SpellingPrefix + word),
        ];
    }
}
