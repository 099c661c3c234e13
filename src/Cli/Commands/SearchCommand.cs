using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Searching;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Searching;

namespace BrandSafe.Cli.Commands;

internal static class SearchCommand
{
    public static Command Create()
    {
        var query = Invocation.Several("QUERY", "Words, \"phrases\", AND, OR, NOT, +, -, title:, views:>10k and more; see docs/search.md.");
        query.Arity = ArgumentArity.ZeroOrMore;
        var policy = Invocation.Text("--policy", "ID", "strict, standard (the default), relaxed, one of your own, or none for no filter.");
        var limit = Invocation.Number("--limit", $"How many results. Default: {SearchQueries.DefaultLimit}.");
        var after = Invocation.Text("--after", "CURSOR", "The next_cursor of the page before.");
        var like = FilterOptions.Repeatable("--like", "VIDEO", "Find videos like this one.");
        var mode = Invocation.Choice<SearchMode>("--mode", "Match words, meaning, or both. Default: keyword, or hybrid with --like.");
        var sort = Invocation.Choice<SortOrder>("--sort", "Default: relevance, or views without a query.");
        var scheme = Invocation.Choice<RankingScheme>("--scheme", "Default: bm25f_safety.");
        var lambda = new Option<double?>("--safety-lambda")
        {
            Description = "From 0 to 1: how far less safe videos sink. Default: 0.5.",
            HelpName = "X",
        };
        var popularity = new Option<double?>("--popularity-boost")
        {
            Description = "How far much-watched videos rise, such as 1.",
            HelpName = "X",
        };
        var freshness = new Option<double?>("--freshness-boost") { Description = "How far new videos rise, such as 1.", HelpName = "X" };
        var clusters = Invocation.Number("--clusters", "Group the results into this many subjects.");
        var collapse = Invocation.Flag("--collapse-by-channel", "Only the first video of each channel.");
        var snippets = Invocation.Flag("--snippets", "Show the matching passages.");
        var explain = Invocation.Flag("--explain", "Break each score into its parts.");
        var facets = Invocation.Flag("--facets", "Count all matches by verdict, language, segment and risk.");
        var filters = new FilterOptions();
        Symbol[] inputs =
        [
            query,
            policy,
            limit,
            after,
            like,
            mode,
            sort,
            scheme,
            lambda,
            popularity,
            freshness,
            collapse,
            snippets,
            explain,
            facets,
            clusters,
        ];
        return Invocation.Command("search", "Finds videos that a policy allows.", [.. inputs, .. filters.All], async run =>
        {
            var request = new SearchRequest
            {
                Query = string.Join(' ', run.Value(query)),
                PolicyId = run.Value(policy),
                Limit = run.Value(limit),
                After = run.Value(after),
                LikeVideoIds = run.Value(like)?.Select(VideoId.Parse).ToList(),
                Mode = run.Value(mode),
                Sort = run.Value(sort),
                Ranking = new Ranking
                {
                    Scheme = run.Value(scheme),
                    SafetyLambda = run.Value(lambda),
                    PopularityBoost = run.Value(popularity),
                    FreshnessBoost = run.Value(freshness),
                },
                CollapseByChannel = run.Value(collapse),
                Snippets = run.Value(snippets),
                Explain = run.Value(explain),
                Facets = run.Value(facets),
                Clusters = run.Value(clusters),
                ContextualSegments = filters.Segments(run),
                Filters = filters.Filters(run),
            };
            await using var node = run.Node();
            var response = await node.PostAsync<SearchResponse>("/v1/search", request);
            run.Print(response, _ => SearchDisplay.Show(response, run.Folder.Root));
            response
                .ShardStats.ShardsFailed.ToList()
                .ForEach(failure => Terminal.Warn($"shard {failure.Shard}'s videos are missing: {failure.Cause}"));
            return response.ShardStats.ShardsFailed.Count == 0 ? ExitCode.Done : ExitCode.Failed;
        });
    }
}
