using System.Buffers;
using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Policies;
using BrandSafe.Search.Queries;

namespace BrandSafe.Projections.PreBid;

/// <summary>Answers ad servers. When its table has every video asked about, it neither waits nor touches the database.</summary>
public sealed class PreBidService(Projector projector, PolicyBook book, SnippetJudge judge, WantedVideos wanted, ProjectionOptions options)
{
    public const int MostVideos = 1000;

    private const int LongestSnippetText = 5000,
        MostSnippetTags = 100;

    private static readonly TimeSpan StorePatience = TimeSpan.FromSeconds(1);
    private static readonly Reason[] Unknown = [new("unknown_video", "the video is not known, and came without a usable snippet")];
    private static readonly Reason[] Invalid = [new("invalid_id", "this is not a video id")];

    public async ValueTask<PreBidResponse> DecideAsync(Caller caller, PreBidRequest request, CancellationToken cancel)
    {
        var sent = request.VideoIds ?? throw new InvalidInputException("The request has no video_ids.");
        sent.Count.Within(0, MostVideos, "number of video ids");
        var region = Region.ParseOptional(request.Region);
        using var loan = projector.BorrowFresh(options.PreBidStaleness);
        var live = loan.Generation;
        var applying = projector.ApplyAsync(live, book.Resolve(caller, request.PolicyId), cancel);
        var policy = applying.IsCompleted
            ? await applying
            : await Patiently(applying.AsTask(), cancel, "The policy's blocked words or countries are still being looked up.");

        // One bad id costs its own bid, and not the other 999.
        var parsed = sent.Select(text => VideoId.TryParse(text ?? "")).ToList();
        var ids = parsed.OfType<VideoId>().ToList();

        // The facts of 1,000 videos are a large object, and new ones at this rate would bring on full collections.
        using var rented = MemoryPool<PolicyFacts?>.Shared.Rent(ids.Count);
        var (facts, table) = (rented.Memory, live.PreBid);
        if (table.Find(ids, facts.Span) is { } missing)
        {
            var stored = await Patiently(live.Models.StandingAsync(missing, cancel), cancel);
            table.Fill(missing, stored);
            missing.Where(id => !stored.ContainsKey(id)).ToList().ForEach(wanted.Ask);
            for (var i = 0; i < ids.Count; i++)
            {
                facts.Span[i] ??= stored.TryGetValue(ids[i], out var found) ? found : null;
            }
        }

        var fromSnippets = request.Snippets is [_, ..] snippets
            ? await JudgeAsync(snippets, [.. ids.Where((_, i) => facts.Span[i] is null)], live, policy, region, cancel)
            : null;
        var results = new BidDecision[sent.Count];
        for (int i = 0, next = 0; i < results.Length; i++)
        {
            results[i] =
                parsed[i] is not { } id ? new BidDecision(sent[i] ?? "", false, Verdict.Unrated, Invalid, [], false)
                : facts.Span[next++] is { } known ? Result(sent[i]!, known, policy.Decide(known, region), fromSnippet: false)
                : fromSnippets?.TryGetValue(id, out var judged) == true ? Result(sent[i]!, judged.Facts, judged.Decision, fromSnippet: true)
                : new BidDecision(sent[i]!, false, Verdict.Unrated, Unknown, [], false);
        }

        return new PreBidResponse(results, policy.Policy.Id, policy.Policy.Version);
    }

    /// <summary>Fills the table, most viewed first, and looks up the policies' blocked words, so that requests need not.</summary>
    public async Task WarmAsync(CancellationToken stopping)
    {
        try
        {
            await FillAsync(stopping);
        }
        catch (Exception error) when (error is UnavailableException or OperationCanceledException || StoreFaults.IsOutage(error))
        {
            // Requests then fill it as they come.
        }
    }

    private async Task FillAsync(CancellationToken cancel)
    {
        using var loan = await projector.BorrowAsync(cancel);
        var everything = new SearchQuery(null, options.PreBidCapacity)
        {
            Sort = Domain.Searching.SortOrder.Views,
            Deadline = TimeSpan.FromMinutes(1),
        };
        foreach (var ids in loan.Generation.Index.Search(everything).Page.Select(hit => hit.Id).Chunk(MostVideos))
        {
            loan.Generation.PreBid.Fill([], await loan.Generation.Models.StandingAsync(ids, cancel));
        }

        foreach (var policy in book.Newest(AppliedPolicies.Most / 2))
        {
            await projector.ApplyAsync(loan.Generation, policy, cancel);
        }
    }

    private static BidDecision Result(string id, in PolicyFacts facts, Decision decision, bool fromSnippet)
    {
        List<string>? categories = null;
        for (var category = RiskCategory.Adult; category <= RiskCategory.Misinfo && facts.Levels.Bits != 0; category++)
        {
            if (facts.Levels[category] != RiskLevel.None && category.IabId() is { } iab)
            {
                (categories ??= []).Add(iab);
            }
        }

        return new BidDecision(
            id,
            decision.Allowed,
            facts.Verdict(),
            decision.Reasons,
            (IReadOnlyList<string>?)categories ?? [],
            fromSnippet
        );
    }

    private static async Task<T> Patiently<T>(Task<T> read, CancellationToken cancel, string refusal = "The store is failing or too slow.")
    {
        try
        {
            return await read.WaitAsync(StorePatience, cancel);
        }
        catch (Exception error) when (error is TimeoutException or Npgsql.NpgsqlException)
        {
            throw new UnavailableException(refusal, error);
        }
    }

    private static string? Cut(string? text) => text?.Length > LongestSnippetText ? text[..LongestSnippetText] : text;

    private async Task<Dictionary<VideoId, (PolicyFacts Facts, Decision Decision)>> JudgeAsync(
        IReadOnlyList<VideoSnippet?> snippets,
        HashSet<VideoId> unseen,
        Generation live,
        AppliedPolicy policy,
        Region? region,
        CancellationToken cancel
    )
    {
        var needed = snippets
            .OfType<VideoSnippet>()
            .Select(snippet => (Snippet: snippet, Id: VideoId.TryParse(snippet.VideoId)))
            .Where(each => each.Id is { } id && unseen.Remove(id))
            .Select(each => (each.Snippet, Id: each.Id!.Value, Channel: ChannelId.TryParse(each.Snippet.ChannelId ?? "")))
            // A channel that cannot be read could be a blocked one, so that snippet counts as not sent.
            .Where(each => each.Snippet.ChannelId is null || each.Channel is not null)
            .ToList();
        var channels = await Patiently(
            live.Models.ChannelVideosAsync(needed.Select(each => each.Channel).OfType<ChannelId>(), cancel),
            cancel
        );
        return needed.ToDictionary(
            each => each.Id,
            each =>
            {
                var (snippet, id, channel) = each;
                var text = new VideoText
                {
                    Title = Cut(snippet.Title),
                    Description = Cut(snippet.Description),
                    ChannelTitle = Cut(snippet.ChannelTitle),
                    Tags = [.. (snippet.Tags ?? []).Take(MostSnippetTags).Select(Cut).OfType<string>()],
                };
                var known = new VideoFacts
                {
                    ChannelId = channel,
                    CategoryId = snippet.CategoryId,
                    AudioLanguage = snippet.AudioLanguage,
                };
                var (assessment, features) = judge.Judge(text, known, channel is { } owner ? Deepener.PriorOf(id, channels[owner]) : null);
                var terms =
                    policy.Matcher.Terms.Count == 0
                        ? []
                        : policy.Matcher.Find(
                            new MatchableText(text, features.Entities.Select(entity => entity.Text), assessment.Language)
                        );
                var facts = PolicyFacts.Of(id, known, assessment);
                var own = policy.Decide(facts, terms, region).Reasons;

                // A snippet is little to go on, so it cannot outweigh a channel that the policy blocks.
                var ofChannel =
                    channel is null || policy.Policy.AllowLists(id, channel)
                        ? null
                        : policy.Decide(channel.Value, channels[channel.Value], region is { } place ? [place] : null);
                return (facts, new Decision([.. own.Union(ofChannel?.Reasons ?? [])]));
            }
        );
    }
}
