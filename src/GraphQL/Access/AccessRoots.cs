using BrandSafe.Domain.Access;
using BrandSafe.Projections.Access;

namespace BrandSafe.GraphQL.Access;

/// <summary>Who is asking.</summary>
/// <param name="Id">The key's id, or a token's subject.</param>
/// <param name="Role">What the key is for.</param>
/// <param name="Advertiser">Whose policies and lists it works with.</param>
/// <param name="Permissions">What it may do.</param>
internal sealed record Viewer(string Id, Role Role, string Advertiser, IReadOnlyList<Permission> Permissions);

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class AccessRoots
{
    /// <summary>The caller, and what it may do.</summary>
    public Viewer GetViewer([GlobalState] Caller caller) =>
        new(caller.Id, caller.Role, caller.Advertiser, [.. Enum.GetValues<Permission>().Where(each => caller.Has(each))]);

    /// <summary>All API keys, oldest first, without their secrets.</summary>
    public IReadOnlyList<ApiKey> GetKeys([Service] AccessService access) => access.Keys();
}

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class AccessMutations
{
    /// <summary>Makes a key. Its secret is in this answer only.</summary>
    /// <param name="role">What it may do.</param>
    /// <param name="advertiser">Whose policies and lists it works with. The default is <c>default</c>.</param>
    /// <param name="name">What it is for.</param>
    public Task<ApiKey> CreateKeyAsync(
        Role role,
        string? advertiser,
        string? name,
        [GlobalState] Caller caller,
        [Service] AccessService access
    ) => access.CreateKeyAsync(caller, role, advertiser, name);

    /// <summary>Stops a key from working, at once and for good.</summary>
    /// <param name="id">Its id.</param>
    public Task<ApiKey> RevokeKeyAsync(string id, [GlobalState] Caller caller, [Service] AccessService access) =>
        access.RevokeKeyAsync(caller, id);
}
