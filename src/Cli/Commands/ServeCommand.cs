using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Classifying;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.Cli.Commands;

internal static class ServeCommand
{
    public static Option<string?> UrlsOption() =>
        new("--urls")
        {
            Description = "Where to listen. Default: http://127.0.0.1:5080, or a free port if that one is taken.",
            HelpName = "URL",
        };

    public static Command Create()
    {
        var urls = UrlsOption();
        return Invocation.Command("serve", "Runs the node and the gateway until Ctrl-C.", [urls], async run =>
        {
            var addresses = new ListenAddresses(run.Value(urls));
            await using var node = await StartAsync(run.Folder, addresses, run.Stopping);
            var keyFile = Settings.AdminKey is null ? run.Folder.KeyFile : null;
            run.Print(
                new
                {
                    Url = addresses.Urls[0],
                    addresses.Urls,
                    KeyFile = keyFile,
                },
                _ =>
                {
                    Terminal.Line(
                        $"Serving {run.Folder.Root} at {string.Join(", ", addresses.Urls)} (the console; GraphQL at /graphql, REST at /v1)."
                    );
                    Terminal.Line($"The admin key is in {keyFile ?? "BRANDSAFE_ADMIN_KEY"}. Ctrl-C stops.");
                }
            );
            return await UntilStoppedAsync(run.Stopping);
        });
    }

    /// <summary>Waits for a command that is the folder's node to finish, but not for another server.</summary>
    public static async Task<Node> StartAsync(DataFolder folder, ListenAddresses addresses, CancellationToken stopping)
    {
        await using var other = new NodeClient(folder, stopping);
        for (var told = false; ; await Task.Delay(100, stopping))
        {
            if (
                await Node.TryStartAsync(
                    folder,
                    new ServerOptions(addresses, folder.AdminKey, Settings.DeepTier),
                    new NodeOptions(),
                    stopping
                ) is
                { } node
            )
            {
                return await WithClassifierAsync(node);
            }

            if (await other.PeekAsync() is not { } running)
            {
                continue;
            }

            if (running.Urls.Count > 0)
            {
                throw new CommandFailedException(
                    $"{folder.Root} is already being served at {running.Urls[0]}, by process {running.ProcessId}."
                );
            }

            if (!told)
            {
                Terminal.Warn($"waiting for the command in process {running.ProcessId} to finish with {folder.Root}");
                told = true;
            }
        }
    }

    public static async Task<int> UntilStoppedAsync(CancellationToken stopping)
    {
        await Task.WhenAny(Task.Delay(Timeout.Infinite, stopping));
        return ExitCode.Done;
    }

    // A mistake in an operator's rules should stop the server now, not fail its first import.
    private static async Task<Node> WithClassifierAsync(Node node)
    {
        try
        {
            _ = node.Services.GetRequiredService<Classifiers>().LiveVersion;
            return node;
        }
        catch
        {
            await node.DisposeAsync();
            throw;
        }
    }
}
