using BrandSafe.Domain.Access;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Grains.Access;

/// <summary>There is one, with the key 0. Each call is safe to repeat.</summary>
[Alias("access")]
public interface IAccessGrain : IGrainWithIntegerKey
{
    [Alias("create-key")]
    Task CreateKeyAsync([Immutable] KeyCreated key);

    [Alias("revoke-key")]
    Task RevokeKeyAsync([Immutable] KeyRevoked revocation);

    [Alias("register-operation")]
    Task RegisterAsync([Immutable] OperationRegistered operation);
}

[GrainType("access")]
internal sealed class AccessGrain(GroupCommit store, TimeProvider clock) : Grain, IAccessGrain
{
    private readonly Journal<AccessState> journal = new(StreamKey.Access, store, clock);

    public Task CreateKeyAsync(KeyCreated key) => journal.RunAsync<IEvent>(AccessDecider.Decide, key);

    public Task RevokeKeyAsync(KeyRevoked revocation) => journal.RunAsync<IEvent>(AccessDecider.Decide, revocation);

    public Task RegisterAsync(OperationRegistered operation) => journal.RunAsync<IEvent>(AccessDecider.Decide, operation);
}
