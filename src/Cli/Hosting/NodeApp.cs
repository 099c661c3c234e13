using System.Security.Cryptography;
using System.Text;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Proof;
using BrandSafe.GraphQL;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Ingest;
using BrandSafe.Ingest.Crawling;
using BrandSafe.Projections;
using BrandSafe.Projections.Clustering;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <summary>Puts a node's services and routes together.</summary>
internal static class NodeApp
{
    public static WebApplication Build(
        DataFolder folder,
        string socket,
        ServerOptions? server,
        NodeOptions options,
        NpgsqlDataSource database
    )
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ApplicationName = "brandsafe", ContentRootPath = AppContext.BaseDirectory }
        );
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => Listen(kestrel, socket, server, options.Cluster));
        var verbose = Settings.Verbose;
        builder
            .Logging.AddSimpleConsole(console => console.SingleLine = true)
            .AddFilter(
                (category, level) =>
                    verbose
                        ? level >= LogLevel.Information
                        : level >= LogLevel.Warning && category!.StartsWith("BrandSafe", StringComparison.Ordinal)
            );
        var isGateway = server is not null && options.Cluster?.Has(Roles.Gateway) != false;
        builder
            .Services.Configure<Microsoft.Extensions.Logging.Console.ConsoleLoggerOptions>(console =>
                console.LogToStandardErrorThreshold = LogLevel.Trace
            )
            .AddSingleton<IHostLifetime, NoSignals>()
            .AddRouting()
            .AddSingleton(database)
            .AddSingleton(_ => new Classifiers(folder.Classifier, folder.Classifiers))
            .AddSingleton(services => services.GetRequiredService<Classifiers>().Segments)
            .AddSingleton(options.YouTube)
            .AddSingleton(options.Retention)
            .AddSingleton(
                new Notary(database, new SigningKey(folder.SigningKey, options.SigningKey), folder.Checkpoint, TimeProvider.System)
            )
            .AddIngest(folder.Rejected, folder.Spool, server is null ? null : options.Kafka)
            .AddGrains(options.Cluster)
            .AddProjections(
                new ProjectionOptions(
                    Directory.CreateDirectory(folder.Shards, DataFolder.Private).FullName,
                    Settings.Shards,
                    Settings.Ranking,
                    folder.Synonyms
                )
                {
                    PreBidStaleness = server?.PreBidStaleness ?? Settings.PreBidStaleness,
                    PreBidCapacity = isGateway ? server!.PreBidCapacity : 0,
                    Cluster = options.Cluster,
                    Cassandra = options.Cassandra,
                    Lake = options.Lake,
                }
            );
        if (isGateway)
        {
            builder.Services.AddPublicGateway(new GatewayOptions(server!.AdminKey(), server.Oidc, server.RequestsPerSecond));
        }

        if (server is not null)
        {
            builder.AddTelemetry();
        }

        var app = builder.Build();
        if (options.Cluster is { } cluster)
        {
            app.MapWhen(
                http => http.Features.Get<PeerConnection>() is not null,
                peers => peers.Run(http => AnswerPeerAsync(http, cluster))
            );
        }

        app.UseGateway();
        app.MapMethods(WebSub.Path, [HttpMethods.Get, HttpMethods.Post], http => http.Service<WebSub>().HandleAsync(http));
        app.MapNodeRoutes(folder, server);
        return app;
    }

    private static Task AnswerPeerAsync(HttpContext http, ClusterOptions cluster)
    {
        var known = CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes($"{http.Request.Headers[ClusterOptions.SecretHeader]}"),
            Encoding.UTF8.GetBytes(cluster.Secret)
        );
        http.Response.StatusCode = known ? StatusCodes.Status200OK : StatusCodes.Status401Unauthorized;
        http.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>()!.MaxRequestBodySize = null;
        return known ? http.Service<PeerService>().HandleAsync(http) : Task.CompletedTask;
    }

    private static void Listen(KestrelServerOptions kestrel, string socket, ServerOptions? server, ClusterOptions? cluster)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = Gateway.LargestBody;
        server?.Addresses.ListenOn(kestrel);
        kestrel.ListenUnixSocket(socket, listener => Mark(listener, LocalConnection.Mark));
        if (cluster is not null)
        {
            kestrel.Listen(cluster.PeerAddress, listener => Mark(listener, new PeerConnection()));
        }
    }

    private static void Mark<T>(ListenOptions listener, T mark) =>
        listener.Use(next =>
            connection =>
            {
                connection.Features.Set(mark);
                return next(connection);
            }
        );

    private sealed class PeerConnection;

    /// <summary>The program handles signals itself, so that a command stops before its node does.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
