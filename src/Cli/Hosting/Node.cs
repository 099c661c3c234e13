using BrandSafe.Grains.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Win32.SafeHandles;
using Npgsql;

namespace BrandSafe.Cli.Hosting;

/// <summary>
/// The whole system on one data folder: PostgreSQL, the silo, the projector and the gateway. One process at a time is a folder's
/// node, and every command talks to it through the folder's socket, whether that is a server or the command's own process.
/// </summary>
internal sealed class Node : IAsyncDisposable
{
    private readonly Stack<Func<ValueTask>> cleanUps = new();
    private WebApplication? app;

    private Node() { }

    public IServiceProvider Services => app!.Services;

    /// <summary>Null if another process is the folder's node.</summary>
    /// <param name="server">Null for a node that only serves commands.</param>
    public static async Task<Node?> TryStartAsync(DataFolder folder, ServerOptions? server, NodeOptions options, CancellationToken cancel)
    {
        var run = folder.OpenRunFolder();
        if (!Posix.TryLock(run))
        {
            run.Dispose();
            return null;
        }

        var node = new Node();
        node.Defer(run.Dispose);
        try
        {
            await node.StartAsync(folder, run, server, options, cancel);
            return node;
        }
        catch
        {
            await node.DisposeAsync();
            throw;
        }
    }

    /// <summary>Undoes the start in reverse order. A step that fails does not keep PostgreSQL running or the folder locked.</summary>
    public async ValueTask DisposeAsync()
    {
        if (cleanUps.TryPop(out var next))
        {
            try
            {
                await next();
            }
            finally
            {
                await DisposeAsync();
            }
        }
    }

    public static NpgsqlDataSource DataSource(string connectionString)
    {
        try
        {
            return NpgsqlDataSource.Create(
                new NpgsqlConnectionStringBuilder(connectionString) { MaxAutoPrepare = 64, CommandTimeout = 120 }
            );
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            // The parser's own message may quote the password.
            throw new CommandFailedException(
                "BRANDSAFE_DATABASE is not a connection string like Host=db;Database=brandsafe;Username=me;Password=..."
            );
        }
    }

    private static async Task<NpgsqlDataSource> ConnectAsync(string connectionString)
    {
        var database = DataSource(connectionString);
        try
        {
            await StoreSchema.EnsureAsync(database);
            return database;
        }
        catch (Exception error)
        {
            await database.DisposeAsync();
            throw new CommandFailedException(error is NpgsqlException ? $"Cannot use the database: {error.Message}" : error.Message);
        }
    }

    private async Task StartAsync(
        DataFolder folder,
        SafeFileHandle run,
        ServerOptions? server,
        NodeOptions options,
        CancellationToken cancel
    )
    {
        if (options.Cluster is not null && server is null)
        {
            throw new CommandFailedException(
                $"No node is running on {folder.Root}. In a cluster, run a command beside one, with the same data folder."
            );
        }

        var socket = DataFolder.SocketIn(run);
        File.Delete(socket);
        var postgres = options.Database is null ? await EmbeddedPostgres.StartAsync(folder.Postgres, cancel) : null;
        cleanUps.Push(() => postgres?.DisposeAsync() ?? default);
        var database = await ConnectAsync(postgres?.ConnectionString ?? options.Database!);
        cleanUps.Push(database.DisposeAsync);
        if (postgres is null)
        {
            await ClaimAsync(database, shared: options.Cluster is not null);
        }

        await (options.Prepare?.Invoke(database) ?? Task.CompletedTask);
        app = NodeApp.Build(folder, socket, server, options, database);
        cleanUps.Push(app.DisposeAsync);
        cleanUps.Push(StopAsync);
        await app.StartAsync(cancel);
        var work = new BackgroundWork(Services, options, app.Lifetime.ApplicationStopping);
        await work.CatchUpAsync(isServer: server is not null, cancel);
        cleanUps.Push(work.FinishAsync);
        if (server is not null)
        {
            var background = work.RunAsync(server);
            cleanUps.Push(async () =>
            {
                app.Lifetime.StopApplication();
                await background;
            });
        }
    }

    // The folder's lock does not cover a database elsewhere, and two lone silos on one log would each trust their own grains.
    private async Task ClaimAsync(NpgsqlDataSource database, bool shared)
    {
        const long NodeLock = 0x62735F6E6F6465;
        var connection = await database.OpenConnectionAsync();
        cleanUps.Push(connection.DisposeAsync);
        await using var claim = new NpgsqlCommand($"select pg_try_advisory_lock{(shared ? "_shared" : "")}({NodeLock})", connection);
        if (await claim.ExecuteScalarAsync() is not true)
        {
            throw new CommandFailedException(
                "Another BrandSafe node is using this database. For several to share it, give each a BRANDSAFE_CLUSTER_ADDRESS."
            );
        }
    }

    // Other commands' requests get a moment to finish. One that is cut off is sent again, to the next node.
    private async ValueTask StopAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(3));
        await Services.GetRequiredService<Microsoft.AspNetCore.Hosting.Server.IServer>().StopAsync(patience.Token);
        await app!.StopAsync();
    }

    private void Defer(Action cleanUp) =>
        cleanUps.Push(() =>
        {
            cleanUp();
            return default;
        });
}
