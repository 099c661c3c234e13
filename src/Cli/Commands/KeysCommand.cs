using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Values;
using BrandSafe.GraphQL.Rest;
using BrandSafe.Projections.Access;

namespace BrandSafe.Cli.Commands;

internal static class KeysCommand
{
    private const string Route = "/v1/keys";

    public static Command Create()
    {
        var command = Invocation.Command("keys", "Lists, makes and revokes API keys.", [], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.GetAsync<KeyList>(Route), all => all.Keys.ToList().ForEach(Show));
        });
        Array.ForEach([Make(), Revoke()], command.Add);
        return command;
    }

    private static Command Make()
    {
        var role = Invocation.Choice<Role>("--role", "What it may do.");
        role.Required = true;
        var advertiser = Invocation.Text("--advertiser", "NAME", "Whose policies and lists it works with. Default: default.");
        var name = Invocation.Text("--name", "TEXT", "What it is for.");
        return Invocation.Command("create", "Makes a key, and prints its secret this once.", [role, advertiser, name], async run =>
        {
            await using var node = run.Node();
            var request = new KeyRequest
            {
                Role = run.Value(role)!.Value,
                Advertiser = run.Value(advertiser),
                Name = run.Value(name),
            };
            return run.Print(await node.PostAsync<ApiKey>(Route, request), key => Terminal.Line(key.Secret!));
        });
    }

    private static Command Revoke()
    {
        var id = new Argument<string>("KEY_ID") { Description = "As `brandsafe keys` lists it." };
        return Invocation.Command("revoke", "Stops a key from working.", [id], async run =>
        {
            await using var node = run.Node();
            return run.Print(await node.SendAsync<ApiKey>(HttpMethod.Delete, $"{Route}/{Uri.EscapeDataString(run.Value(id))}", null), Show);
        });
    }

    private static void Show(ApiKey key) =>
        Terminal.Line(
            $"{key.KeyId}  {key.Role.Code(),-10} {key.Advertiser,-16} ",
            key.RevokedAt is { } time ? $"revoked {VerdictDisplay.Time(time)}" : "active",
            new Piece($"  {key.Name}", Terminal.Dim)
        );
}
