using System.Collections.Immutable;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;

namespace BrandSafe.Domain.Access;

/// <param name="SecretHash">The secret is random and long, so a fast hash is enough.</param>
public sealed record KeyCreated(string KeyId, string Name, Role Role, string Advertiser, ContentHash SecretHash, string By) : IEvent;

public sealed record KeyRevoked(string KeyId, string By) : IEvent;

/// <param name="Hash">Of the document's UTF-8 bytes.</param>
public sealed record OperationRegistered(ContentHash Hash, string Document, string By) : IEvent;

public sealed record KeyRecord(KeyCreated Key, DateTimeOffset CreatedAt, DateTimeOffset? RevokedAt);

/// <summary>All keys and registered operations. They are few, and share one stream.</summary>
public sealed record AccessState(ImmutableDictionary<string, KeyRecord> Keys, ImmutableDictionary<string, string> Operations)
    : IStreamState<AccessState>
{
    public static AccessState Initial { get; } = new([], []);

    public AccessState Apply(IEvent happened, DateTimeOffset recordedAt) =>
        happened switch
        {
            KeyCreated key => this with { Keys = Keys.Add(key.KeyId, new KeyRecord(key, recordedAt, null)) },
            KeyRevoked(var id, _) => this with { Keys = Keys.SetItem(id, Keys[id] with { RevokedAt = recordedAt }) },
            OperationRegistered(var hash, var document, _) => this with { Operations = Operations.Add(hash.Value, document) },
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };
}

public static class AccessDecider
{
    /// <summary>Each command is the event that it asks for.</summary>
    public static IReadOnlyList<IEvent> Decide(AccessState access, IEvent wanted) =>
        wanted switch
        {
            KeyCreated key when access.Keys.ContainsKey(key.KeyId) => [],
            KeyRevoked(var id, _) when !access.Keys.ContainsKey(id) => throw new NotFoundException(
                $"There is no key {InvalidInputException.Quote(id)}."
            ),
            KeyRevoked(var id, _) when access.Keys[id].RevokedAt is not null => [],
            OperationRegistered operation when access.Operations.ContainsKey(operation.Hash.Value) => [],
            _ => [wanted],
        };
}
