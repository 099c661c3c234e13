using System.Diagnostics;

namespace BrandSafe.Tests.Support;

internal static class JavaScript
{
    /// <summary>Runs a script of tests/clients against a node. It fails by its exit code.</summary>
    public static async Task RunAsync(string script, TestNode node, Dictionary<string, string>? more = null)
    {
        var start = new ProcessStartInfo("node", ["--import", "tsx", $"{script}.ts"])
        {
            WorkingDirectory = Checkout.PathTo("tests/clients"),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["GRAPHQL_URL"] = $"{node.Http.BaseAddress}graphql", ["GRAPHQL_KEY"] = TestNode.Key },
        };
        more?.ToList().ForEach(pair => start.Environment[pair.Key] = pair.Value);
        using var process = Process.Start(start)!;
        var outcome = await Product.FinishAsync(process);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
    }
}
