using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Searching;

namespace BrandSafe.Cli.Commands;

internal static class SearchCommand
{
    public static Command Create()
    {
        var query = Invocation.Several("QUERY", "Plain words; matching more of them ranks higher.");
        var policy = new Option<string?>("--policy") { Description = "strict, standard (the default), relaxed, or none for no filter.", HelpName = "ID" };
        var limit = new Option<int?>("--limit") { Description = $"How many results. Default: {SearchQueries.DefaultLimit}.", HelpName = "N" };
        var lambda = new Option<double?>("--safety-lambda") { Description = "From 0 to 1: how far less safe videos sink. Default: 0.5.", HelpName = "X" };
        var filters = new FilterOptions();
        return Invocation.Command("search", "Finds videos that a policy allows.", [query, policy, limit, lambda, .. filters.All], async run =>
        {
            var request = new SearchRequest
            {
                Query = string.Join(' ', run.Value(query)),
                PolicyId = run.Value(policy),
                Limit = run.Value(limit),
                Ranking = new Ranking { SafetyLambda = run.Value(lambda) },
                ContextualSegments = filters.Segments(run),
                Filters = filters.Filters(run),
            };
            await using var node = run.Node();
            return run.Print(await node.PostAsync<SearchResponse>("/v1/search", request), response => Show(response, run.Folder.Root));
        });
    }

    public static void Show(SearchResponse response, string folder)
    {
        foreach (var result in response.Results)
        {
            var flags = result.SafetyPolicyFlags.Count == 0 ? "" : $" [{string.Join(", ", result.SafetyPolicyFlags.Select(Json.Code))}]";
            Terminal.Line(
                $"{result.VideoId}  {result.Score,5:F1}  ",
                Terminal.Of(result.SafetyVerdict, 7),
                $"  {result.Title}{flags}",
                new Piece(result.ChannelTitle is null ? "" : $" · {result.ChannelTitle}", Terminal.Dim));
        }

        Terminal.Line(new Piece(
            response.TotalMatched == 0 ? $"No video in {folder} matches." : $"{response.Results.Count:N0} of {response.TotalMatched:N0} matching videos.", Terminal.Dim));
    }
}
