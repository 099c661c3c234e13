using BrandSafe.Cassandra;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Clustering;
using BrandSafe.Projections.Copyright;
using BrandSafe.Projections.Deepening;
using BrandSafe.Projections.Exports;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Lake;
using BrandSafe.Projections.Lists;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Publishing;
using BrandSafe.Projections.ReadModels;
using BrandSafe.Projections.Reviews;
using BrandSafe.Projections.Rollouts;
using BrandSafe.Projections.Searching;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Projections.Videos;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace BrandSafe.Projections;

/// <param name="ShardFolder">Belongs to the projections alone: whatever else is in it is deleted.</param>
/// <param name="ShardCount">For a new data folder. A rebuild can change it later.</param>
/// <param name="Ranking">Changes to BM25F's parameters, as docs/search.md describes them.</param>
public sealed record ProjectionOptions(string ShardFolder, int ShardCount, string? Ranking, string SynonymsFile)
{
    /// <summary>Pre-bid refuses to answer when it could be further behind the log than this.</summary>
    public required TimeSpan PreBidStaleness { get; init; }

    /// <summary>The most videos in the pre-bid table.</summary>
    public required int PreBidCapacity { get; init; }

    /// <summary>Null for a lone node.</summary>
    public ClusterOptions? Cluster { get; init; }

    /// <summary>Null keeps the read models in PostgreSQL.</summary>
    public CassandraOptions? Cassandra { get; init; }

    public LakeStore? Lake { get; init; }
}

public static class ProjectionHosting
{
    /// <summary>Adds the projector and the queries. Needs the grains' services and a <c>SegmentCatalog</c>.</summary>
    public static IServiceCollection AddProjections(this IServiceCollection services, ProjectionOptions options) =>
        (options.Lake is null ? services : services.AddLake(options.Lake))
            .AddSingleton(options)
            .AddSingleton<IRowStore>(provider =>
                options.Cassandra is { } cassandra
                    ? new CassandraRows(cassandra)
                    : new PostgresRows(provider.GetRequiredService<NpgsqlDataSource>())
            )
            .AddSingleton<Peers>()
            .AddSingleton<ShardKeeper>()
            .AddSingleton(provider => new PeerService(provider))
            .AddSingleton(provider => new Rebuilder(provider))
            .AddSingleton(provider => new EventPublisher(
                provider.GetRequiredService<KafkaOptions>(),
                provider.GetRequiredService<EventLog>(),
                provider.GetRequiredService<Outlets>()
            ))
            .AddSingleton<ChangeReader>()
            .AddSingleton<Generations>()
            .AddSingleton(provider => new Projector(provider))
            .AddHostedService(provider => provider.GetRequiredService<Projector>())
            .AddSingleton<VideoQueries>()
            .AddSingleton<ChannelQueries>()
            .AddSingleton<HistoryQueries>()
            .AddSingleton<Matcher>()
            .AddSingleton<SearchQueries>()
            .AddSingleton<Catalogs.Catalog>()
            .AddHostedService(provider => provider.GetRequiredService<Catalogs.Catalog>())
            .AddSingleton<Access.AccessService>()
            .AddSingleton<Policies.PolicyBook>()
            .AddSingleton<Policies.PolicyQueries>()
            .AddSingleton<Placements.PlacementAuditor>()
            .AddSingleton<PreBid.PreBidService>()
            .AddSingleton<ListFeed>()
            .AddSingleton<ListService>()
            .AddSingleton<ListRefresher>()
            .AddSingleton<RecrawlPlanner>()
            .AddSingleton<ExportQuery>()
            .AddSingleton<Eraser>()
            .AddSingleton<ReviewService>()
            .AddSingleton<RolloutService>()
            .AddSingleton<Timelines>()
            .AddSingleton<Replayer>()
            .AddSingleton<PastDecisions>()
            .AddSingleton<Proofs>()
            .AddSingleton<TrendingQuery>()
            .AddSingleton<CopyrightService>()
            .AddSingleton<StatusQuery>()
            .AddSingleton<Deepener>();

    private static IServiceCollection AddLake(this IServiceCollection services, LakeStore lake) =>
        services
            .AddSingleton(lake)
            .AddSingleton(provider => new LakeExporter(provider))
            .AddSingleton<ITextKeeper>(provider => provider.GetRequiredService<LakeExporter>());
}
