using System.CommandLine;
using System.Text.Json;
using System.Text.RegularExpressions;
using BrandSafe.Cli;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;

namespace BrandSafe.Tests.Release;

/// <summary>What programs and people build on. A snapshot may gain lines in a later release, but never lose or change one.</summary>
public sealed class SurfaceTests
{
    [Fact]
    public void The_help_of_every_command_is_as_committed()
    {
        var text = new StringWriter();
        Write(CommandLine.Root(), []);
        Checkout.AssertSnapshot("tests/Snapshots/help.txt", text.ToString().Replace(RootCommand.ExecutableName, "brandsafe"));

        void Write(Command command, string[] path)
        {
            CommandLine.Root().Parse([.. path, "--help"]).Invoke(new() { Output = text });
            command.Subcommands.ToList().ForEach(each => Write(each, [.. path, each.Name]));
        }
    }

    [Fact]
    public void The_JSON_of_every_event_is_as_committed()
    {
        var options = new JsonSerializerOptions(Json.Stored)
        {
            TypeInfoResolver = new System.Text.Json.Serialization.Metadata.DefaultJsonTypeInfoResolver(),
        };
        var lines = EventTypes.ByName.OrderBy(each => each.Key, StringComparer.Ordinal).SelectMany(each => Fields(each.Key, each.Value));

        Checkout.AssertSnapshot("tests/Snapshots/events.txt", string.Concat(lines.Select(line => $"{line}\n")));

        IEnumerable<string> Fields(string path, Type declared)
        {
            var type = Nullable.GetUnderlyingType(declared) ?? declared;
            return type.IsEnum
                    ?
                    [
                        $"{path}: {string.Join(" | ", Enum.GetValues(type).Cast<object>().Select(value => JsonSerializer.Serialize(value, options)))}",
                    ]
                : type.IsGenericType && type.IsAssignableTo(typeof(System.Collections.IEnumerable))
                    ? Fields($"{path}[]", type.GenericTypeArguments[^1])
                : options.GetTypeInfo(type).Properties.Where(field => field.Get is not null).ToList() is [_, ..] fields
                    ? fields.SelectMany(field => Fields($"{path}.{field.Name}", field.PropertyType))
                : [$"{path}: {type.Name}"];
        }
    }

    [Fact]
    public void The_manual_names_every_setting_command_and_event()
    {
        var (cli, storage) = (File.ReadAllText(Checkout.PathTo("docs/cli.md")), File.ReadAllText(Checkout.PathTo("docs/storage.md")));
        var read = Regex
            .Matches(File.ReadAllText(Checkout.PathTo("src/Cli/Settings.cs")), "\"(BRANDSAFE_\\w+)\"")
            .Select(match => match.Groups[1].Value)
            .ToHashSet();

        Assert.Equal(read.Order(), SettingNames.All.Order());
        Assert.All(SettingNames.All, name => Assert.Contains($"`{name}`", File.ReadAllText(Checkout.PathTo("docs/settings.md"))));
        Assert.All(CommandLine.Root().Subcommands, command => Assert.Contains($"`{command.Name}", cli));
        Assert.All(EventTypes.ByName.Keys, name => Assert.Contains($"`{name}`", storage));
    }

    [Fact]
    public async Task A_mistyped_setting_is_refused_by_name_and_doctor_says_so()
    {
        using var product = new Product();
        Assert.All((await product.JsonAsync("doctor"))["checks"]!.AsArray(), check =>
            Assert.True(check!["ok"]!.GetValue<bool>(), $"{check}")
        );
        product.Settings["BRANDSAFE_ADMINKEY"] = "hunter2";

        var (status, doctor) = (await product.RunAsync("status"), await product.RunAsync("doctor"));

        Assert.Equal((2, 1), (status.ExitCode, doctor.ExitCode));
        Assert.All([status.Errors, doctor.Output], text =>
            Assert.Contains("There is no setting BRANDSAFE_ADMINKEY. Did you mean BRANDSAFE_ADMIN_KEY?", text)
        );
        Assert.DoesNotContain("hunter2", status.Errors + doctor.Output);
        Assert.False(Directory.Exists(product.Data));
    }

    [Theory]
    [InlineData("serach road trip", "'serach' is not known here. Did you mean search?")]
    [InlineData("list inclusoin --query x", "Did you mean inclusion?")]
    [InlineData("list inclusion --polcy strict", "Did you mean --policy?")]
    [InlineData("xyzzy", "Unrecognized command or argument 'xyzzy'")]
    public async Task A_mistyped_command_or_option_is_named_with_what_was_probably_meant(string typed, string complaint)
    {
        using var product = new Product();

        var outcome = await product.RunAsync(typed.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(complaint, outcome.Errors);
    }

    [Fact]
    public async Task The_version_is_the_same_in_JSON()
    {
        using var product = new Product();

        Assert.Equal((await product.RunAsync("--version")).Output.Trim(), (await product.JsonAsync("--version"))["version"].Text());
    }
}
