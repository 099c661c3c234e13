using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain.Channels;
using BrandSafe.Grains.Crawling;

namespace BrandSafe.Cli.Commands;

/// <param name="Videos">Fetched while the command ran.</param>
/// <param name="Units">Spent while the command ran.</param>
internal sealed record CrawlSummary(
    long Videos,
    long Units,
    long SearchCalls,
    long Waiting,
    DateTimeOffset? ParkedUntil,
    IReadOnlyList<CrawlProblem> Problems
);

internal static class CrawlCommand
{
    public static Command Create()
    {
        var targets = Invocation.Several(
            "TARGET",
            "A channel, playlist or video, by id, URL or @handle; or words to search for. Without any, does what is due."
        );
        targets.Arity = ArgumentArity.ZeroOrMore;
        var query = Invocation.Text("--query", "WORDS", "Search for these words, even if they look like an id.");
        var topic = Invocation.Text("--topic-id", "ID", "Search by one of YouTube's topics, such as /m/07yv9.");
        var trending = Invocation.Flag("--trending", "Fetch the trending chart.");
        var category = Invocation.Text("--category", "NAME", "The chart of one category, or of all.");
        var region = Invocation.Text("--region", "CODE", "For a search or the chart.");
        var (after, before) = (
            Invocation.Text("--published-after", "TIME", "For a search."),
            Invocation.Text("--published-before", "TIME", "For a search.")
        );
        var limit = Invocation.Number("--limit", "The most videos from each. Default: all, but 50 from a search.");
        var follow = Invocation.Flag("--follow", "Also follow the channels that a search or chart finds.");
        var once = Invocation.Flag("--once", "Do not follow the channels named.");
        var comments = Invocation.Flag("--comments", "Fetch each video's newest comments, at a unit a video.");
        var captions = Invocation.Flag("--captions", "Fetch captions, at up to 450 units a video. Needs OAuth.");
        var dryRun = Invocation.Flag("--dry-run", "Print the cost in units, and call nothing.");
        Symbol[] inputs =
        [
            targets,
            query,
            topic,
            trending,
            category,
            region,
            after,
            before,
            limit,
            follow,
            once,
            comments,
            captions,
            dryRun,
        ];
        return Invocation.Command("crawl", "Fetches videos from the YouTube Data API.", inputs, async run =>
        {
            var isSearch =
                run.Value(query) is null
                && run.Value(targets).Any(CrawlRequest.IsWords)
                && !run.Value(targets).Any(word => word.Contains('/') || word.StartsWith('@') || ChannelId.TryParse(word) is not null);
            var request = new CrawlRequest
            {
                Targets = isSearch ? null : run.Value(targets),
                Query = isSearch ? string.Join(' ', run.Value(targets)) : run.Value(query),
                TopicId = run.Value(topic),
                Trending = run.Value(trending),
                Category = run.Value(category),
                Region = run.Value(region),
                PublishedAfter = run.Time(after),
                PublishedBefore = run.Time(before),
                Limit = run.Value(limit),
                Follow =
                    run.Value(once) ? false
                    : run.Value(follow) ? true
                    : null,
                Comments = run.Value(comments) ? true : null,
                Captions = run.Value(captions) ? true : null,
            };
            await using var node = run.Node();
            return run.Value(dryRun)
                ? run.Print(await node.PostAsync<CrawlCost>("/v1/crawl-dry-runs", request), Show)
                : await CrawlAsync(run, node, request);
        });
    }

    public static Command Unfollow()
    {
        var channel = new Argument<string>("CHANNEL") { Description = "Its id, or its /channel/ URL." };
        return Invocation.Command("unfollow", "Stops crawling a channel's new uploads.", [channel], async run =>
        {
            await using var node = run.Node();
            var status = await node.SendAsync<CrawlStatus>(
                HttpMethod.Delete,
                $"/v1/followed-channels/{ChannelId.Parse(run.Value(channel))}",
                null
            );
            return run.Print(status, _ => Terminal.Line($"Following {Terminal.Count(status.FollowedChannels, "channels")}."));
        });
    }

    private static async Task<int> CrawlAsync(Invocation run, NodeClient node, CrawlRequest request)
    {
        var whatIsDue = request is { Targets: null or [], Query: null, TopicId: null, Trending: not true };
        var least = whatIsDue ? CrawlPriority.Routine : CrawlPriority.Requested;
        var (started, first) = (
            DateTimeOffset.UtcNow,
            await node.PostAsync<CrawlProgress>(NodeRoutes.Crawl, new CrawlTurn(least, Plan: whatIsDue, Calls: 0))
        );
        if (!first.Status.Configured)
        {
            throw new CommandFailedException("There is no API key. Set BRANDSAFE_YOUTUBE_KEYS, also for the server if one is running.");
        }

        await node.PostAsync<CrawlStatus>("/v1/crawls", request);
        var last = await Terminal.WithProgressAsync(async report =>
        {
            for (
                CrawlProgress now;
                ;
                report(null, $"{now.VideosFetched - first.VideosFetched:N0} videos, {Spent(now, QuotaRules.MainBucket):N0} units")
            )
            {
                if ((now = await node.PostAsync<CrawlProgress>(NodeRoutes.Crawl, new CrawlTurn(least, Plan: false, Calls: 10))).Idle)
                {
                    return now;
                }
            }
        });
        await node.PostAsync<bool>(NodeRoutes.Sync);
        var summary = new CrawlSummary(
            Math.Max(0, last.VideosFetched - first.VideosFetched),
            Spent(last, QuotaRules.MainBucket),
            Spent(last, "search"),
            last.Status.Waiting.Sum(work => work.Count),
            last.Status.ParkedUntil,
            [.. last.Status.Problems.Where(problem => problem.WillRetry || problem.At >= started)]
        );
        summary
            .Problems.DistinctBy(problem => problem.WillRetry ? problem.Cause : problem.Target)
            .ToList()
            .ForEach(problem => Terminal.Warn($"{problem.Target}: {problem.Cause}"));
        if (summary.Waiting > 0)
        {
            var why = summary.ParkedUntil is { } time
                ? $"the quota is spent until {VerdictDisplay.Time(time)}"
                : "the crawl is not finished";
            Terminal.Warn($"{why}; a server, or `brandsafe crawl` by itself, takes up the {Terminal.Count(summary.Waiting, "tasks")} left");
        }

        run.Print(summary, _ =>
            Terminal.Line(
                $"Fetched {Terminal.Count(summary.Videos, "videos")} for {Terminal.Count(summary.Units, "units")} and "
                    + $"{Terminal.Count(summary.SearchCalls, "search calls")}."
            )
        );
        return summary.Waiting == 0 && summary.Problems.Count == 0 ? ExitCode.Done : ExitCode.Failed;

        long Spent(CrawlProgress now, string bucket) =>
            Math.Max(
                0,
                now.Status.Quota.Where(use => use.Bucket == bucket).Sum(use => use.Spent)
                    - first.Status.Quota.Where(use => use.Bucket == bucket).Sum(use => use.Spent)
            );
    }

    private static void Show(CrawlCost cost)
    {
        foreach (var method in cost.Methods)
        {
            Terminal.Line(
                $"{method.Method,-22}{Range(method.Units, method.MostUnits),16} "
                    + $"{(method.Bucket == QuotaRules.MainBucket ? "units" : $"of the {method.Bucket} allowance")}"
            );
        }

        Terminal.Line(new Piece($"{"In all",-22}{Range(cost.Units, cost.MostUnits),16} units", Terminal.Bold));
        if (cost.Units < cost.MostUnits)
        {
            Terminal.Line(
                new Piece("A channel or playlist of unknown size costs 2 units for every 50 videos; --limit bounds that.", Terminal.Dim)
            );
        }

        static string Range(long least, long most) => least == most ? $"{least:N0}" : $"{least:N0} to {most:N0}";
    }
}
