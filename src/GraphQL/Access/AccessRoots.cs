using BrandSafe.Domain.Access;
using BrandSafe.Projections.Access;

namespace BrandSafe.GraphQL.Access;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class AccessRoots
{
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
    /// <param name="keyId">Its id.</param>
    public Task<ApiKey> RevokeKeyAsync(string keyId, [GlobalState] Caller caller, [Service] AccessService access) =>
        access.RevokeKeyAsync(caller, keyId);
}
