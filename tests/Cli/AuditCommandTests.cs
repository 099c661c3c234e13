namespace BrandSafe.Tests.Cli;

public sealed class AuditCommandTests
{
    [Fact]
    public async Task A_mistyped_folder_is_not_backed_up_and_passes_no_audit()
    {
        using var product = new Product();

        var (backup, empty) = (await product.RunAsync("backup", "all.zip"), await product.RunAsync("audit", "verify"));

        Assert.Equal((1, false), (backup.ExitCode, File.Exists(product.Files.PathTo("all.zip"))));
        Assert.Equal((1, ""), (empty.ExitCode, empty.Output));
        Assert.All(["did not exist", "no history to verify"], text => Assert.Contains(text, empty.Errors));
    }

    [Fact]
    public async Task A_backup_taken_beside_a_server_restores_whole_and_a_bundle_verifies_without_a_database()
    {
        using var product = new Product();
        using var restored = new Product();
        await product.SkipFirstUseAsync();
        await product.ServeAsync();
        await product.JsonAsync("import", Checkout.Sample);
        Assert.Contains("has no override", (await product.RunAsync("review", "lift", "fiction0001")).Errors);
        Assert.StartsWith("Not judged", (await product.RunAsync("audit", "decision", "fiction0001", "--as-of", "2020-01-01")).Output);
        Assert.Contains("still to come", (await product.RunAsync("audit", "decision", "fiction0001", "--as-of", "2999-01-01")).Errors);
        await product.JsonAsync("review", "override", "fiction0001", "--level", "hate=high", "--reason", "Seen on screen");
        await product.JsonAsync("list", "inclusion", "--query", "road trip", "--campaign", "Spring");
        var (backup, bundle) = (product.Files.PathTo("backup.zip"), product.Files.PathTo("bundle.json"));
        var checkpoint = product.Files.Write("kept.json", (await product.RunAsync("audit", "checkpoint")).Output);
        await product.JsonAsync("backup", backup);
        await product.JsonAsync("audit", "export", "--campaign", "Spring", "--out", bundle);

        Assert.True((await restored.JsonAsync("audit", "verify", bundle, "--checkpoint", checkpoint))["streams"].Number() > 3);
        Assert.Contains("a checkpoint follows --checkpoint", (await restored.RunAsync("audit", "verify", checkpoint)).Errors);
        Assert.False(Directory.Exists(restored.Data));
        Assert.Contains(
            "is damaged",
            (await restored.RunAsync("restore", product.Files.Write("cut.zip", File.ReadAllBytes(backup)[..^100]))).Errors
        );
        await restored.JsonAsync("restore", backup);
        Assert.Contains("already has a history", (await restored.RunAsync("restore", backup)).Errors);

        await restored.ServeAsync();
        Assert.Equal((await product.RunAsync("export")).Output, (await restored.RunAsync("export")).Output);
        await restored.JsonAsync("import", restored.Files.Write("new.json", Given.Resource("aaaaaaaaaaa", "After the restore")));
        var verified = await restored.RunAsync("audit", "verify", "--checkpoint", checkpoint);
        Assert.Equal((0, true), (verified.ExitCode, verified.Output.Contains("agrees with the checkpoint", StringComparison.Ordinal)));
        Assert.Contains("Seen on screen", (await restored.RunAsync("history", "fiction0001")).Output);
        Assert.Contains("confirmed", (await restored.RunAsync("audit", "replay", "fiction0150")).Output);
        Assert.Contains("verdict: 'safe' -> 'unsafe'", (await restored.RunAsync("audit", "timeline", "fiction0001")).Output);
    }
}
