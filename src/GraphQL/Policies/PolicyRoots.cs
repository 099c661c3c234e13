using BrandSafe.Domain.Access;
using BrandSafe.Domain.Regions;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Placements;
using BrandSafe.Projections.Policies;

namespace BrandSafe.GraphQL.Policies;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class PolicyRoots
{
    /// <summary>The built-in policies, and the latest version of each of the caller's advertiser's.</summary>
    public IReadOnlyList<PolicyView> GetPolicies([GlobalState] Caller caller, [Service] PolicyBook book) => book.All(caller);

    /// <summary>One version of a policy.</summary>
    /// <param name="id">An admin names another advertiser's as ADVERTISER/ID.</param>
    /// <param name="version">The default is the latest.</param>
    public PolicyView GetPolicy(string id, int? version, [GlobalState] Caller caller, [Service] PolicyBook book) =>
        book.Find(caller, id, version);

    /// <summary>Every version of a policy, oldest first.</summary>
    /// <param name="id">An admin names another advertiser's as ADVERTISER/ID.</param>
    public IReadOnlyList<PolicyView> GetPolicyVersions(string id, [GlobalState] Caller caller, [Service] PolicyBook book) =>
        book.Versions(caller, id);

    /// <summary>What a draft would gain and lose. Saves nothing.</summary>
    /// <param name="yaml">The draft, as YAML.</param>
    /// <param name="rules">Or the draft, as rules.</param>
    /// <param name="against">The policy to compare with. The default is <c>standard</c>.</param>
    /// <param name="region">An ISO 3166 code, to apply its overrides and restrictions.</param>
    public Task<DryRun> DryRunPolicyAsync(
        string? yaml,
        PolicyRulesInput? rules,
        string? against,
        string? region,
        [GlobalState] Caller caller,
        [Service] PolicyQueries policies,
        CancellationToken cancel
    ) => policies.DryRunAsync(caller, PolicyRulesInput.Read(yaml, rules), against, Region.ParseOptional(region), cancel);

    /// <summary>Judges a Google Ads placement report, or a list of URLs.</summary>
    /// <param name="text">The report, as text.</param>
    /// <param name="base64">Or the file's bytes, in whatever encoding it has.</param>
    /// <param name="policyId">The default is <c>standard</c>.</param>
    /// <param name="region">An ISO 3166 code, to apply its overrides and restrictions.</param>
    /// <param name="asOf">Judge as of this moment. The default is as of the report's own dates.</param>
    public Task<PlacementAudit> AuditPlacementsAsync(
        string? text,
        string? base64,
        string? policyId,
        string? region,
        DateTimeOffset? asOf,
        [GlobalState] Caller caller,
        [Service] PlacementAuditor auditor,
        CancellationToken cancel
    ) => auditor.AuditAsync(caller, Upload.Bytes(text, base64, "report"), policyId, Region.ParseOptional(region), asOf, cancel);
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class PolicyMutations
{
    /// <summary>Saves a policy as a new version, unless its rules are unchanged. It applies at once.</summary>
    /// <param name="id">An admin names another advertiser's as ADVERTISER/ID.</param>
    /// <param name="yaml">The policy, as YAML.</param>
    /// <param name="rules">Or the policy, as rules.</param>
    public Task<PolicyView> SavePolicyAsync(
        string id,
        string? yaml,
        PolicyRulesInput? rules,
        [GlobalState] Caller caller,
        [Service] PolicyBook book
    ) => book.SaveAsync(caller, id, PolicyRulesInput.Read(yaml, rules));
}
