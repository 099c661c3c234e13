using System.Diagnostics.Metrics;
using BrandSafe.Projections.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace BrandSafe.Cli.Hosting;

/// <summary>Sends traces and metrics by OTLP, as the standard OTEL_* variables say. Without an endpoint, nothing is collected.</summary>
internal static class Telemetry
{
    private const string Name = "BrandSafe";

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        if (Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT") is not { Length: > 0 })
        {
            return;
        }

        // The host reads no other variable, so that a stray ASPNETCORE_* cannot change it.
        var names = Environment
            .GetEnvironmentVariables()
            .Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal));
        builder.Configuration.AddInMemoryCollection(names.ToDictionary(name => name, Environment.GetEnvironmentVariable));
        builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("brandsafe").AddEnvironmentVariableDetector())
            .WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource("Npgsql").SetSampler(new RequestsOnly()))
            .WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter(Name, "System.Runtime").AddInstrumentation(Gauges))
            .UseOtlpExporter();
    }

    private static Meter Gauges(IServiceProvider services)
    {
        var (meter, projector) = (new Meter(Name), services.GetRequiredService<Projector>());
        meter.CreateObservableGauge(
            "brandsafe.projection.lag",
            () => projector.Staleness.TotalSeconds,
            "s",
            "How far the read models are behind the log."
        );
        meter.CreateObservableGauge("brandsafe.projection.ready", () => projector.IsReady ? 1 : 0, null, "1 while queries are answered.");
        return meter;
    }

    /// <summary>The projector polls five times a second; its queries are no one's trace.</summary>
    private sealed class RequestsOnly : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(
                samplingParameters.ParentContext == default
                    ? samplingParameters.Kind == System.Diagnostics.ActivityKind.Server
                    : samplingParameters.ParentContext.TraceFlags.HasFlag(System.Diagnostics.ActivityTraceFlags.Recorded)
            );
    }
}
