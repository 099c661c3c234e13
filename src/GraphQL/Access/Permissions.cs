using BrandSafe.Domain.Access;

namespace BrandSafe.GraphQL.Access;

/// <summary>What an operation needs. An admin has them all.</summary>
internal enum Permission
{
    /// <summary>Videos, channels and searches.</summary>
    Read,

    /// <summary>History, status and placement audits.</summary>
    Inspect,

    /// <summary>The caller's advertiser's policies and lists.</summary>
    ReadOwn,

    /// <summary>Saving and archiving those.</summary>
    ChangeOwn,

    /// <summary>Asking whether to bid.</summary>
    PreBid,

    /// <summary>Checking the whole log, which is costly.</summary>
    Audit,

    /// <summary>Overriding verdicts.</summary>
    Review,

    /// <summary>Keys, crawls, erasure, classifiers, copyright and rebuilds.</summary>
    Administer,
}

internal sealed class ForbiddenException(string message) : Exception(message);

internal static class Permissions
{
    /// <summary>By root field. A field that is not here is the admin's alone, so a new one starts closed.</summary>
    private static readonly Dictionary<string, Permission> Fields = new (Permission Permission, string Names)[]
    {
        (Permission.Read, "ping video safety channel search completions segments trending regions viewer"),
        (Permission.Inspect, "verdictHistory status crawlStatus auditPlacements videoTimeline channelTimeline compareVideo decision"),
        (Permission.Inspect, "replayVideo verifyVideo checkpoint bundle rollout works"),
        (Permission.Audit, "verifyLog"),
        (Permission.Review, "reviewQueue labels overrideVerdict liftOverride"),
        (Permission.ReadOwn, "policies policy policyVersions dryRunPolicy inclusionList exclusionList lists list compareList listChanged"),
        (Permission.ChangeOwn, "savePolicy generateList archiveList"),
        (Permission.PreBid, "preBid"),
    }
        .SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Permission)))
        .ToDictionary();

    public static Permission OfField(string name) => Fields.GetValueOrDefault(name, Permission.Administer);

    /// <param name="persisted">An ad server may read only through operations that an admin has registered.</param>
    public static bool Has(this Caller caller, Permission needed, bool persisted = false) =>
        caller.Role switch
        {
            Role.Admin => true,
            Role.Sales => needed is not (Permission.Administer or Permission.Audit or Permission.Review),
            Role.Auditor => needed is Permission.Read or Permission.Inspect or Permission.Audit or Permission.ReadOwn,
            Role.Reviewer => needed is Permission.Read or Permission.Inspect or Permission.Audit or Permission.ReadOwn or Permission.Review,
            Role.AdServer => needed == Permission.PreBid || (persisted && needed is Permission.Read or Permission.ReadOwn),
            _ => false,
        };

    public static void Demand(this Caller caller, Permission needed, bool persisted = false)
    {
        if (!caller.Has(needed, persisted))
        {
            throw new ForbiddenException($"The role {Domain.Values.Json.Code(caller.Role)} may not do this.");
        }
    }
}
