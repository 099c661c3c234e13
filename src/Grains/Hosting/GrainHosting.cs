using System.Net;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Serialization;

namespace BrandSafe.Grains.Hosting;

public static class GrainHosting
{
    /// <summary>Adds the stores and a silo of one node. Needs an <c>NpgsqlDataSource</c>, <c>Classifiers</c> and <c>YouTubeOptions</c>.</summary>
    public static IServiceCollection AddGrains(this IServiceCollection services)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<EventLog>().AddSingleton<ContentStore>().AddSingleton<CommitSignal>().AddSingleton<GroupCommit>();
        services.AddSingleton<Workers>().AddSingleton<Videos.Embeddings>().AddSingleton<Videos.SnippetJudge>();
        services.AddSingleton<CrawlQueue>().AddSingleton<QuotaLedger>().AddSingleton<CrawlDesk>().AddSingleton<IReminderTable, PostgresReminders>();
        services.AddSingleton<Verifier>().AddSingleton<Bundler>();
        services.AddSingleton<WantedVideos>().AddHostedService(provider => provider.GetRequiredService<WantedVideos>());
        services.AddOrleans(silo =>
            silo.UseLocalhostClustering(gatewayPort: 0).AddReminders()
                .Configure<EndpointOptions>(options => options.AdvertisedIPAddress = IPAddress.Loopback)
                .Configure<SiloMessagingOptions>(options => options.ResponseTimeout = TimeSpan.FromMinutes(2))
                .Configure<GrainCollectionOptions>(options =>
                {
                    // An import touches each video once, so idle grains are only memory; loading one again is a batched read.
                    options.CollectionQuantum = TimeSpan.FromSeconds(1);
                    options.CollectionAge = TimeSpan.FromSeconds(2);
                })
        );

        // The domain knows nothing of Orleans, so its types travel as JSON.
        services.AddSerializer(serializer =>
            serializer.AddJsonSerializer(
                type => type.Assembly == typeof(Json).Assembly && !type.IsAssignableTo(typeof(Exception)),
                Json.Stored
            )
        );
        services.Configure<ExceptionSerializationOptions>(options => options.SupportedNamespacePrefixes.Add("BrandSafe"));

        foreach (
            var key in services
                .Where(each => each.ServiceType == typeof(IConnectionListenerFactory) && each.IsKeyedService)
                .Select(each => each.ServiceKey)
                .ToList()
        )
        {
            services.AddKeyedSingleton<IConnectionListenerFactory, NoListener>(key);
        }

        return services;
    }
}
