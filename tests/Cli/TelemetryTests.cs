using System.Collections.Concurrent;

namespace BrandSafe.Tests.Cli;

public sealed class TelemetryTests
{
    [Fact]
    public async Task A_server_sends_traces_and_projection_lag_but_no_key()
    {
        var received = new ConcurrentQueue<string>();
        await using var collector = await LoopbackServer.StartAsync(async http =>
        {
            using var body = new StreamReader(http.Request.Body, System.Text.Encoding.Latin1);
            received.Enqueue($"{http.Request.Path} {await body.ReadToEndAsync()}");
        });
        using var product = new Product();
        product.Settings["BRANDSAFE_ADMIN_KEY"] = TestNode.Key;
        product.Settings["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.First();
        product.Settings["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        product.Settings["OTEL_METRIC_EXPORT_INTERVAL"] = product.Settings["OTEL_BSP_SCHEDULE_DELAY"] = "200";
        await product.SkipFirstUseAsync();
        var (_, banner) = await product.ServeAsync();

        await new Client(new Uri(banner["url"].Text()), TestNode.Key).OkAsync("GET /v1/status");

        await Eventually.TrueAsync(
            () => Has("/v1/traces", "GET /v1/status") && Has("/v1/metrics", "brandsafe.projection.lag"),
            "both have arrived"
        );
        Assert.False(Has("/", TestNode.Key));

        bool Has(string path, string text) =>
            received.Any(each => each.StartsWith(path, StringComparison.Ordinal) && each.Contains(text, StringComparison.Ordinal));
    }
}
