using System.Diagnostics;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Tests.Support;

/// <summary>PostgreSQL's files, with the store's empty tables. Copying them takes a fraction of the time of making them.</summary>
internal static class BlankDatabase
{
    private static readonly Lazy<Task<string>> Original = new(CreateAsync);

    /// <summary>Leaves a folder that has a database alone.</summary>
    public static async Task ProvideAsync(DataFolder folder)
    {
        if (!Directory.Exists(folder.Postgres))
        {
            Directory.CreateDirectory(folder.Root, DataFolder.Private);
            using var copy = Process.Start("cp", ["-a", await Original.Value, folder.Postgres]);
            await copy.WaitForExitAsync();
            Assert.Equal(0, copy.ExitCode);
        }
    }

    private static async Task<string> CreateAsync()
    {
        var temp = new TempFolder();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => temp.Dispose();
        await using var postgres = await EmbeddedPostgres.StartAsync(temp.PathTo("postgres"), default);
        await using var database = Node.DataSource(postgres.ConnectionString);
        await StoreSchema.EnsureAsync(database);
        return temp.PathTo("postgres");
    }
}
