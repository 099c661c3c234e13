namespace BrandSafe.Tests.Gateway;

/// <summary>Drives the console in Chromium. `scripts/test console` checks every view in both themes at both widths.</summary>
public sealed class ConsoleTests(SampleNode node) : IClassFixture<SampleNode>
{
    private const string Markup = """<img src=x onerror="alert(1)"><script>alert(2)</script> Baking & "bread" {{7*7}}""";

    [Theory]
    [InlineData("planner")]
    [InlineData("auditor")]
    [InlineData("views")]
    public async Task It_serves_the(string walk)
    {
        await node.ImportAsync(
            Given.Video(1, Markup) with
            {
                Text = new()
                {
                    Title = Markup,
                    Description = Markup,
                    ChannelTitle = Markup,
                    Tags = [Markup],
                },
            }
        );

        await JavaScript.RunAsync($"console/{walk}", node, new() { ["MARKUP"] = Markup });
    }
}
