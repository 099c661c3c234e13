using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Grains.Policies;
using BrandSafe.Projections.Catalogs;

namespace BrandSafe.Projections.Policies;

/// <summary>One version of a policy.</summary>
/// <param name="PolicyId">Unique within its advertiser.</param>
/// <param name="Advertiser">Its owner; null for a built-in policy.</param>
/// <param name="Version">From 1.</param>
/// <param name="RevisedAt">When this version came into force; null for a built-in policy.</param>
/// <param name="RevisedBy">The id of the key that saved it.</param>
/// <param name="Yaml">Its rules.</param>
public sealed record PolicyView(
    string PolicyId,
    string? Advertiser,
    int Version,
    DateTimeOffset? RevisedAt,
    string? RevisedBy,
    string Yaml
);

/// <summary>
/// The policies that a caller can see: the built-in ones and their advertiser's. An admin names another's as ADVERTISER/ID.
/// </summary>
public sealed class PolicyBook(Catalog catalog, IGrainFactory grains)
{
    /// <summary>The default policy for null.</summary>
    public Policy Resolve(Caller caller, string? id) =>
        id switch
        {
            null or "standard" => Policy.Standard,
            _ => BuiltIn(id)
                ?? catalog.Policies.GetValueOrDefault(Stream(caller, id))?.Latest
                ?? throw new InvalidInputException(Unknown(id)),
        };

    public List<PolicyView> All(Caller caller) =>
        [
            .. Policy.BuiltIn.Select(policy => Versions(caller, policy.Id)[0]),
            .. catalog
                .Policies.Values.Where(each => caller.MaySee(each.Latest.Advertiser!))
                .Select(each => View(each.Latest, each.State.Versions[^1]))
                .OrderBy(view => view.Advertiser, StringComparer.Ordinal)
                .ThenBy(view => view.PolicyId, StringComparer.Ordinal),
        ];

    /// <summary>Oldest first.</summary>
    public List<PolicyView> Versions(Caller caller, string id) =>
        BuiltIn(id) is { } policy ? [new PolicyView(policy.Id, null, policy.Version, null, null, PolicyYaml.Write(policy.Rules))]
        : catalog.Policies.GetValueOrDefault(Stream(caller, id)) is { } stored
            ? [.. stored.State.Versions.Select(version => View(stored.Latest, version))]
        : throw new NotFoundException(Unknown(id));

    /// <param name="version">Null is the latest.</param>
    public PolicyView Find(Caller caller, string id, int? version) =>
        Versions(caller, id).LastOrDefault(each => each.Version == (version ?? each.Version))
        ?? throw new NotFoundException($"The policy has no version {version}.");

    public async Task<PolicyView> SaveAsync(Caller caller, string id, PolicyRules rules)
    {
        var stream = Stream(caller, id);
        if (stream.Id.Split('/')[1] is var name && (BuiltIn(name) is not null || name == Policy.NoneId))
        {
            throw new InvalidInputException($"The policy '{name}' is built in; give yours another name.");
        }

        await catalog.AfterAsync(grains.GetGrain<IPolicyGrain>(stream.Value).ReviseAsync(new RevisePolicy(rules, caller.Id)), stream);
        return Find(caller, id, version: null);
    }

    /// <summary>Each version, oldest first, with when it came into force.</summary>
    internal List<(Policy Policy, DateTimeOffset From)> History(Caller caller, string? id) =>
        Resolve(caller, id) is { Advertiser: not null } latest
            ?
            [
                .. catalog
                    .Policies[Stream(caller, id!)]
                    .State.Versions.Select(each =>
                        (new Policy(latest.Advertiser, latest.Id, each.Revision.Version, each.Revision.Rules), each.RecordedAt)
                    ),
            ]
            : [(Resolve(caller, id), DateTimeOffset.MinValue)];

    /// <summary>Of all advertisers, the most lately revised first.</summary>
    internal IEnumerable<Policy> Newest(int count) =>
        catalog.Policies.Values.OrderByDescending(each => each.State.Versions[^1].RecordedAt).Take(count).Select(each => each.Latest);

    private static Policy? BuiltIn(string id) =>
        Policy.BuiltIn.FirstOrDefault(policy => policy.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));

    private static string Unknown(string id) =>
        $"There is no policy {InvalidInputException.Quote(id)} here; strict, standard and relaxed are built in.";

    // Naming another advertiser is refused before any look-up, so that the answer cannot show what they have.
    private static StreamKey Stream(Caller caller, string id) =>
        id.Split('/', 2) switch
        {
            [var advertiser, var name] when Slug.Parse(advertiser, "an advertiser's name") is var owner => caller.MaySee(owner)
                ? StreamKey.OfPolicy(owner, Slug.Parse(name, "a policy's name"))
                : throw new InvalidInputException(Unknown(id)),
            _ => StreamKey.OfPolicy(caller.Advertiser, Slug.Parse(id, "a policy's name")),
        };

    private static PolicyView View(Policy policy, (PolicyRevised Revision, DateTimeOffset RecordedAt) version) =>
        new(
            policy.Id,
            policy.Advertiser,
            version.Revision.Version,
            version.RecordedAt,
            version.Revision.By,
            PolicyYaml.Write(version.Revision.Rules)
        );
}
