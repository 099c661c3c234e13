using BrandSafe.Domain;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Segments;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Search;
using BrandSafe.Search.Meaning;
using BrandSafe.Search.Queries;
using BrandSafe.Search.Scoring;

namespace BrandSafe.Projections.Searching;

/// <summary>Turns a request into a query of the index, the same way for searches and for lists.</summary>
public sealed class Matcher(SegmentCatalog segments, Embeddings embeddings, ProjectionOptions options, TimeProvider clock)
{
    private const int MostInAFilter = 1000,
        MostSeeds = 20;

    private readonly RankingSettings settings = RankingSettings.Parse(options.Ranking);
    private readonly Lazy<Synonyms> synonyms = new(() => Synonyms.Load(options.SynonymsFile), LazyThreadSafetyMode.PublicationOnly);

    // An empty list is no condition, and is stored as none, so that the same request always names the same list.
    internal static SearchFilters Normalised(SearchFilters? filters) =>
        filters is null
            ? new()
            : filters with
            {
                Language = OrNull(filters.Language?.Select(LanguageCode.Parse)),
                Region = OrNull(filters.Region),
                ChannelIds = OrNull(filters.ChannelIds),
                PopularIn = OrNull(filters.PopularIn),
                ChannelCountry = OrNull(filters.ChannelCountry),
                MaxToxicCommentPercent = filters.MaxToxicCommentPercent?.Within(0, 100, "percentage of toxic comments"),
                MaxSpamCommentPercent = filters.MaxSpamCommentPercent?.Within(0, 100, "percentage of spam comments"),
                MinLikePercent = filters.MinLikePercent?.Within(0, 100, "percentage of likes"),
                MaxViewsPerHour = filters.MaxViewsPerHour?.Within(0, VelocityLimits.Highest, "highest velocity"),
                MinViewsPerHour = filters.MinViewsPerHour?.Within(0, filters.MaxViewsPerHour ?? VelocityLimits.Highest, "least velocity"),
                MinViewCount = filters.MinViewCount?.Within(0, filters.MaxViewCount ?? long.MaxValue, "least view count"),
                MinDurationSeconds = filters.MinDurationSeconds?.Within(0, filters.MaxDurationSeconds ?? int.MaxValue, "least duration"),
            };

    internal List<string> Segments(IReadOnlyList<string>? names) =>
        [.. (names ?? []).Select(name => segments.Named(name ?? "").Name).Distinct()];

    /// <summary>All but the policy.</summary>
    internal async Task<SearchQuery> QueryAsync(SearchRequest request, ReadModelSet models, CancellationToken cancel)
    {
        var seeds = await SeedsAsync(request.LikeVideoIds ?? [], models, cancel);
        var text =
            seeds.Count > 0 ? $"{request.Query} {Likeness.KeyWords(seeds)}"
            : string.IsNullOrWhiteSpace(request.Query) ? null
            : request.Query;
        if (text is not null && VideoId.TryParse(text) is { } named && (await models.StandingAsync([named], cancel)).Count > 0)
        {
            text = $"video:{named}";
        }

        var mode = request.Mode ?? (seeds.Count > 0 ? SearchMode.Hybrid : SearchMode.Keyword);
        return new SearchQuery(text, (request.Limit ?? SearchQueries.DefaultLimit).Within(1, SearchQueries.LargestPage, "limit"))
        {
            Segments = Segments(request.ContextualSegments),
            Filters = Normalised(request.Filters),
            AmongChannels = request.Filters?.ChannelCountry is [_, ..] countries
                ? (await models.ChannelsInAsync(countries, cancel)).ConvertAll(each => each.Channel)
                : null,
            Settings = settings,
            Synonyms = request.Synonyms == false ? null : synonyms.Value,
            Now = clock.GetUtcNow(),
            Ranking = request.Ranking ?? new(),

            // With no words to be relevant to, what a planner wants first is reach.
            Sort = request.Sort ?? (text is null ? SortOrder.Views : SortOrder.Relevance),
            After = request.After,
            OnePerChannel = request.CollapseByChannel == true,
            CountFacets = request.Facets == true,
            Except = seeds.ConvertAll(seed => seed.Id),
            Mode = mode,
            Vector = mode == SearchMode.Keyword ? null : Meaning(request.Query, seeds),
        };
    }

    private static ValueList<T>? OrNull<T>(IEnumerable<T>? values) =>
        values?.Distinct().ToList() is { } all && all.Count.Within(0, MostInAFilter, "number of values in a filter") > 0 ? [.. all] : null;

    private static async Task<List<Subject>> SeedsAsync(IReadOnlyList<VideoId> ids, ReadModelSet models, CancellationToken cancel)
    {
        if (ids.Count.Within(0, MostSeeds, "number of videos to resemble") == 0)
        {
            return [];
        }

        var (videos, features) = (await models.VideosAsync(ids, cancel), await models.FeaturesAsync(ids, cancel));
        return
        [
            .. ids.Select(id =>
                videos.TryGetValue(id, out var video)
                    ? new Subject(id, video.Text(), features.GetValueOrDefault(id)?.EmbeddingVector())
                    : throw new InvalidInputException($"The video {id} is not known; import it first.")
            ),
        ];
    }

    private float[] Meaning(string? query, List<Subject> seeds)
    {
        var parts = seeds.ConvertAll(seed => seed.Embedding ?? embeddings.Of(seed.Text));
        if (SearchIndex.SubjectOf(query ?? "") is { Length: > 0 } words)
        {
            parts.Add(embeddings.Of(words));
        }

        return parts.Count > 0
            ? Likeness.Centre(parts)
            : throw new InvalidInputException("A search by meaning needs some words, or a video to resemble.");
    }
}
