using System.Net;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Copyright;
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
    /// <summary>Adds the stores and a silo. Needs an <c>NpgsqlDataSource</c>, <c>Classifiers</c> and <c>YouTubeOptions</c>.</summary>
    public static IServiceCollection AddGrains(this IServiceCollection services, ClusterOptions? cluster)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<EventLog>().AddSingleton<ContentStore>().AddSingleton<CommitSignal>().AddSingleton<GroupCommit>();
        services.AddSingleton<Workers>().AddSingleton<Videos.Embeddings>().AddSingleton<Videos.SnippetJudge>();
        services
            .AddSingleton<CrawlQueue>()
            .AddSingleton<QuotaLedger>()
            .AddSingleton<CrawlDesk>()
            .AddSingleton<IReminderTable, PostgresReminders>();
        services
            .AddSingleton<Outlets>()
            .AddSingleton<Verifier>()
            .AddSingleton<Bundler>()
            .AddSingleton<FingerprintIndex>()
            .AddSingleton<CopyrightMatcher>();
        services.AddSingleton<WantedVideos>().AddHostedService(provider => provider.GetRequiredService<WantedVideos>());
        services.AddOrleans(silo =>
            (cluster is null ? Alone(silo) : Clustered(silo, cluster))
                .AddReminders()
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
                .Where(each => cluster is null && each.ServiceType == typeof(IConnectionListenerFactory) && each.IsKeyedService)
                .Select(each => each.ServiceKey)
                .ToList()
        )
        {
            services.AddKeyedSingleton<IConnectionListenerFactory, NoListener>(key);
        }

        return services;
    }

    private static ISiloBuilder Alone(ISiloBuilder silo) =>
        silo.UseLocalhostClustering(gatewayPort: 0).Configure<EndpointOptions>(options => options.AdvertisedIPAddress = IPAddress.Loopback);

    private static ISiloBuilder Clustered(ISiloBuilder silo, ClusterOptions cluster)
    {
        silo.Services.AddSingleton<IMembershipTable, PostgresMembership>().AddSingleton<PlacementStrategy, RandomPlacement>();
        silo.Services.PostConfigure<GrainTypeOptions>(options =>
            options.Classes.RemoveWhere(type => !cluster.Has(Roles.Ingest) && type.Assembly == typeof(GrainHosting).Assembly)
        );
        return silo.ConfigureEndpoints(cluster.Address.Address, cluster.Address.Port, gatewayPort: 0)
            .Configure<Orleans.Configuration.ClusterOptions>(options => options.ClusterId = options.ServiceId = "brandsafe")
            .Configure<SiloOptions>(options => options.SiloName = cluster.Name)
            .Configure<ClusterMembershipOptions>(options =>
            {
                // A dead silo's grains are stuck until it is declared so, which takes about ten seconds with these.
                options.ProbeTimeout = TimeSpan.FromSeconds(2);
                options.MinProbeTimeout = TimeSpan.FromSeconds(1);
                options.MaxProbeTimeout = TimeSpan.FromSeconds(3);
                options.TableRefreshTimeout = TimeSpan.FromSeconds(2);
                options.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(3);
            });
    }
}
