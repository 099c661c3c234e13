namespace BrandSafe.Tests.Gateway;

public sealed class JavaScriptClientTests(SampleNode node) : IClassFixture<SampleNode>
{
    [Theory]
    [InlineData("examples")]
    [InlineData("subscription")]
    [InlineData("audit")]
    public Task Stock_javascript_clients_work(string check) => JavaScript.RunAsync(check, node);
}
