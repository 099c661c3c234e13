using System.Runtime.InteropServices;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Search.Native;
using BrandSafe.Search.Ranking;
using BrandSafe.Search.Words;

namespace BrandSafe.Search.Indexing;

/// <summary>Turns a video into the terms and values of native/search/shard.h.</summary>
internal sealed class DocumentEncoder
{
    /// <summary>Keeps a phrase from matching across two fields or two tags.</summary>
    private const int Gap = 32;

    private readonly SearchDocument document;
    private readonly (FieldWeight Weight, List<List<Word>> Texts)[] fields;

    public DocumentEncoder(SearchDocument document)
    {
        this.document = document;
        var text = document.Text;
        fields =
        [
            (Bm25F.Title, [WordScanner.Scan(text.Title ?? "")]),
            (Bm25F.Tags, [.. (text.Tags ?? []).Select(WordScanner.Scan)]),
            (Bm25F.Description, [WordScanner.Scan(text.Description ?? "")]),
            (Bm25F.Captions, [.. text.Captions.Select(track => track.Cues.SelectMany(cue => WordScanner.Scan(cue.Text)).ToList())]),
        ];
    }

    /// <summary>The caller stems these before <see cref="Write"/>, for a whole batch at once.</summary>
    public IEnumerable<List<Word>> Texts => fields.SelectMany(each => each.Texts);

    public void Write(MessageWriter message)
    {
        var postings = Postings();
        var filters = FilterTerms().ToList();
        message.Text(document.Id.Value).Number(postings.Count + filters.Count);
        foreach (var (term, (frequency, positions)) in postings)
        {
            message.Text(term).Number(Bm25F.Pack(frequency, document.Assessment.SafetyScore)).Number(positions.Count);
            for (var i = 0; i < positions.Count; i++)
            {
                message.Number(positions[i] - (i == 0 ? 0 : positions[i - 1]));
            }
        }

        filters.ForEach(term => message.Text(term).Number(0).Number(0));
        (ValueSlot Slot, long? Value)[] values =
        [
            (ValueSlot.TieBreak, -document.CreatedAt),
            (ValueSlot.Views, document.Views),
            (ValueSlot.PublishedAt, document.Facts.PublishedAt?.ToUnixTimeSeconds()),
        ];
        message.Number(values.Count(each => each.Value is not null));
        foreach (var (slot, value) in values.Where(each => each.Value is not null))
        {
            message.Number((int)slot).Real(value!.Value);
        }
    }

    private Dictionary<string, (double Frequency, List<int> Positions)> Postings()
    {
        var postings = new Dictionary<string, (double Frequency, List<int> Positions)>(StringComparer.Ordinal);
        var position = 0;
        foreach (var (weight, texts) in fields)
        {
            var perOccurrence = weight.PerOccurrence(texts.Sum(words => words.Count));
            foreach (var words in texts)
            {
                foreach (var word in words)
                {
                    position += word.Overlaps ? 0 : 1;
                    ref var posting = ref CollectionsMarshal.GetValueRefOrAddDefault(postings, word.Text, out _);
                    posting.Frequency += perOccurrence;
                    (posting.Positions ??= new List<int>(1)).Add(position);
                }

                position += Gap;
            }
        }

        return postings;
    }

    private IEnumerable<string> FilterTerms()
    {
        var assessment = document.Assessment;
        var restriction = document.Facts.RegionRestriction;
        return
        [
            Terms.Language(assessment.Language),
            .. assessment.Rated ? [] : new[] { Terms.Unrated },
            .. assessment.Risks.AtLeast(RiskLevel.Low).Select(category => Terms.Risk(category, assessment.Risks[category].Level)),
            .. assessment.Segments.Select(segment => Terms.Segment(segment.Name)),
            .. restriction?.Allowed?.Select(Terms.AllowedIn).Append(Terms.HasAllowedRegions) ?? [],
            .. restriction?.Blocked?.Select(Terms.BlockedIn) ?? [],
        ];
    }
}
