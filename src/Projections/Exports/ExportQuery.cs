using BrandSafe.Domain.Access;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.Exports;

/// <summary>Which videos to export. With nothing set, all that are in the index.</summary>
public sealed record ExportRequest
{
    public string? Query { get; init; }

    /// <summary>Only videos that this policy allows.</summary>
    public string? PolicyId { get; init; }

    public IReadOnlyList<string>? ContextualSegments { get; init; }

    public SearchFilters? Filters { get; init; }

    public int? ChunkWords { get; init; }

    /// <summary>Include each word with its offsets and part of speech, which makes a record several times larger.</summary>
    public bool? Tokens { get; init; }

    public int? Limit { get; init; }

    public string? After { get; init; }
}

/// <param name="Video">With its verdict.</param>
public sealed record ExportedVideo(VideoView Video, FeaturesView? Features, IReadOnlyList<TranscriptChunk> Transcript);

/// <param name="NextCursor">Null on the last page.</param>
public sealed record ExportPage(IReadOnlyList<ExportedVideo> Videos, long Total, string? NextCursor);

public sealed class ExportQuery(Projector projector, Matcher matcher, PolicyBook book)
{
    public async Task<ExportPage> PageAsync(Caller caller, ExportRequest request, CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var (index, models) = (loan.Generation.Index, loan.Generation.Models);
        var policy = request.PolicyId is null or Policy.NoneId
            ? null
            : await projector.ApplyAsync(loan.Generation, book.Resolve(caller, request.PolicyId), cancel);

        // Without the safety prior, a new verdict cannot move a video across a page's edge.
        var search = new SearchRequest
        {
            Query = request.Query,
            ContextualSegments = request.ContextualSegments,
            Filters = request.Filters,
            Limit = request.Limit ?? SearchQueries.LargestPage,
            After = request.After,
            Sort = SortOrder.Relevance,
            Ranking = new() { SafetyLambda = 0 },
        };
        var query = await matcher.QueryAsync(search, models, cancel) with { Policy = policy?.Filter };
        var hits = index.Search(query).Whole();
        var ids = hits.Page.Select(hit => hit.Id).Distinct().ToList();
        var (videos, safety) = (await models.VideosAsync(ids, cancel), await models.SafetyAsync(ids, cancel));
        var (features, captions) = (await models.FeaturesAsync(ids, cancel), await models.CaptionsAsync(ids, cancel));
        var facts = await models.StandingAsync(ids, cancel);
        var allowed = ids.Where(id =>
            videos.ContainsKey(id) && safety.ContainsKey(id) && policy?.Reasons(facts[id], query.Filters.Region) is null or []
        );
        return new ExportPage([.. allowed.Select(Export)], hits.Total, hits.HasMore ? hits.CursorOf(hits.Page[^1]) : null);

        ExportedVideo Export(VideoId id) =>
            new(
                videos[id] with
                {
                    Safety = safety[id],
                },
                features.TryGetValue(id, out var found)
                    ? FeaturesView.Of(request.Tokens == true ? found : found with { Tokens = [] }, videos[id])
                    : null,
                Transcript.Chunks(captions.GetValueOrDefault(id) ?? [], videos[id].Chapters, request.ChunkWords)
            );
    }
}
