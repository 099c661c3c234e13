using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Ingest.Files;
using BrandSafe.Ingest.Kafka;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Ingest;

public static class IngestHosting
{
    /// <summary>Adds the intake and the crawler. Needs the grains' services.</summary>
    /// <param name="rejected">The folder for rejected records.</param>
    /// <param name="spool">The folder for replies that wait for Kafka.</param>
    public static IServiceCollection AddIngest(this IServiceCollection services, string rejected, string spool, KafkaOptions? kafka)
    {
        services
            .AddSingleton<Intake>()
            .AddSingleton<DirectReplies>()
            .AddSingleton<WebSub>()
            .AddSingleton<Crawler>()
            .AddSingleton<ITextKeeper>(new RejectedRecords(rejected))
            .AddSingleton<ITextKeeper>(new Spool(spool));
        return kafka is null
            ? services.AddSingleton<IReplySink>(provider => provider.GetRequiredService<DirectReplies>())
            : services
                .AddSingleton(kafka)
                .AddSingleton<ReplyConsumer>()
                .AddSingleton(provider => new ReplyProducer(kafka, new Spool(spool), provider.GetRequiredService<DirectReplies>()))
                .AddSingleton<IReplySink>(provider => provider.GetRequiredService<ReplyProducer>());
    }
}
