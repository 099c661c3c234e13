using System.Diagnostics;
using System.Text.RegularExpressions;

namespace BrandSafe.Tests.Release;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
    [
        Checkout.PathTo("README.md"),
        .. Directory.GetFiles(Checkout.PathTo("docs"), "*.md").Order(StringComparer.Ordinal),
    ];

    /// <summary>Blocks marked `sh` run in order beside the demo, and one marked with a file's name is written there first.</summary>
    [Fact]
    public async Task Every_shell_example_runs()
    {
        using var product = new Product();
        var (_, banner) = await product.ServeAsync("demo");
        Array.ForEach(["brandsafe", "samples"], name => File.CreateSymbolicLink(product.Files.PathTo(name), Checkout.PathTo(name)));
        var blocks = Pages.SelectMany(page => Block().Matches(File.ReadAllText(page))).ToLookup(block => block.Groups["file"].Success);
        blocks[true].ToList().ForEach(block => product.Files.Write(block.Groups["file"].Value, block.Groups["text"].Value));

        Assert.InRange(blocks[false].Count(), 8, int.MaxValue);
        foreach (var script in blocks[false].Select(block => block.Groups["text"].Value))
        {
            using var bash = Process.Start(
                new ProcessStartInfo(
                    "bash",
                    ["-euo", "pipefail", "-c", script.Replace("http://127.0.0.1:5080", banner["url"].Text().TrimEnd('/'))]
                )
                {
                    WorkingDirectory = product.Files.Root,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    Environment = { ["BRANDSAFE_DATA"] = product.Data },
                }
            )!;
            var outcome = await Product.FinishAsync(bash);
            Assert.True(outcome.ExitCode == 0, $"{script}\n{outcome.Errors}");
        }
    }

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(
            Pages.SelectMany(
                page => Link().Matches(File.ReadAllText(page)),
                (page, link) => (page, File: link.Groups[1].Value, Anchor: link.Groups[2].Value)
            ),
            link =>
            {
                var target = link.File == "" ? link.page : Path.Combine(Path.GetDirectoryName(link.page)!, link.File);
                Assert.True(Path.Exists(target));
                Assert.True(
                    link.Anchor == ""
                        || File.ReadLines(target)
                            .Any(line =>
                                line.StartsWith('#')
                                && Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
                                    == link.Anchor
                            )
                );
            }
        );

    [GeneratedRegex(@"^```(sh|\w+ (?<file>\S+))\n(?<text>.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\(([\w./-]*)#?([\w-]*)\)")]
    private static partial Regex Link();
}
