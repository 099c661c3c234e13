using System.CommandLine;
using System.Text;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Grains.Policies;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Policies;

namespace BrandSafe.Cli.Commands;

internal static class PolicyCommand
{
    public static Option<string?> PolicyOption() =>
        new("--policy")
        {
            Description = "strict, standard (the default), relaxed, or one of your own: ID or ADVERTISER/ID.",
            HelpName = "ID",
        };

    public static Option<string?> RegionOption() =>
        new("--region") { Description = "Apply this region's overrides and restrictions.", HelpName = "CODE" };

    public static Command Create()
    {
        var command = Invocation.Command("policy", "Lists, saves and tries out policies.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<PolicyList>("/v1/policies"), all =>
                all.Policies.ToList().ForEach(policy => Terminal.Line(Heading(policy)))
            );
        });
        Array.ForEach([Show(), Save(), DryRun()], command.Add);
        return command;
    }

    private static Command Show()
    {
        var id = IdArgument();
        var version = Invocation.Number("--at-version", "Default: the latest.");
        return Invocation.Command("show", "Prints a policy as YAML.", [id, version], async run =>
        {
            await using var node = run.Node();
            var found = await node.GetAsync<PolicyView>($"{Route(run.Value(id))}?version={run.Value(version)}");
            return run.Print(found, policy => Console.Write($"# {Heading(policy)}\n{policy.Yaml}"));
        });
    }

    private static Command Save()
    {
        var (id, file) = (IdArgument(), FileArgument());
        return Invocation.Command("save", "Saves a YAML file as a policy's next version.", [id, file], async run =>
        {
            var yaml = Checked(run.Value(file));
            await using var node = run.Node();
            return run.Print(await node.SendAsync<PolicyView>(HttpMethod.Put, Route(run.Value(id)), yaml), policy =>
                Terminal.Line(Heading(policy))
            );
        });
    }

    private static Command DryRun()
    {
        var (file, region) = (FileArgument(), RegionOption());
        var against = Invocation.Text("--against", "ID", "The policy to compare with. Default: standard.");
        return Invocation.Command("dry-run", "Says what a draft would gain and lose. Saves nothing.", [file, against, region], async run =>
        {
            var yaml = Checked(run.Value(file));
            await using var node = run.Node();
            var route = NodeClient.Route("/v1/policy-dry-runs", ("against", run.Value(against)), ("region", run.Value(region)));
            return run.Print(await node.SendAsync<DryRun>(HttpMethod.Post, route, yaml), found =>
            {
                Show("The draft allows", found.Allowed with { Examples = [] });
                Show($"Against {found.Against}, it gains", found.Gained);
                Show("It loses", found.Lost);
                found
                    .CostliestTerms.ToList()
                    .ForEach(term =>
                        Show($"Of safe videos, \"{term.Term}\" alone blocks", term.Cost with { Examples = [.. term.Cost.Examples.Take(1)] })
                    );
            });
        });

        static void Show(string what, Reach reach)
        {
            Terminal.Line(
                new Piece($"{what} {Terminal.Count(reach.Videos, "videos")} with {Terminal.Count(reach.Views, "views")}.", Terminal.Bold)
            );
            reach
                .Examples.ToList()
                .ForEach(example => Terminal.Line($"  {example.VideoId}  {example.Title}", ListDisplay.Because(example.Reasons)));
        }
    }

    private static Argument<string> IdArgument() => new("ID") { Description = "The policy's id, or ADVERTISER/ID." };

    private static Argument<string> FileArgument() => new("FILE") { Description = "The policy, as YAML; see docs/policies.md." };

    private static string Route(string id) => $"/v1/policies/{Uri.EscapeDataString(id)}";

    // Read here too, so that a mistake is named with the file's own name.
    private static byte[] Checked(string path)
    {
        var yaml = File.ReadAllText(path);
        PolicyYaml.Parse(yaml, path);
        return Encoding.UTF8.GetBytes(yaml);
    }

    private static string Heading(PolicyView policy) =>
        policy.RevisedAt is { } time
            ? $"{policy.Advertiser}/{policy.PolicyId}, version {policy.Version}, saved {VerdictDisplay.Time(time)}"
            : $"{policy.PolicyId}, built in";
}
