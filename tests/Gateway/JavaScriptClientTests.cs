using System.Diagnostics;

namespace BrandSafe.Tests.Gateway;

public sealed class JavaScriptClientTests(SampleNode node) : IClassFixture<SampleNode>
{
    [Theory]
    [InlineData("examples")]
    [InlineData("subscription")]
    [InlineData("audit")]
    public async Task Stock_javascript_clients_work(string check)
    {
        var start = new ProcessStartInfo("node", ["--import", "tsx", $"{check}.ts"])
        {
            WorkingDirectory = Checkout.PathTo("tests/clients"),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["GRAPHQL_URL"] = $"{node.Http.BaseAddress}graphql", ["GRAPHQL_KEY"] = TestNode.Key },
        };
        using var process = Process.Start(start)!;

        var outcome = await Product.FinishAsync(process);

        Assert.True(outcome.ExitCode == 0, outcome.Errors);
    }
}
