using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Projections.Access;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.PersistedOperations;
using HotChocolate.Validation;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.GraphQL.PreBid;

/// <summary>An operation that can be run by its hash alone.</summary>
/// <param name="Hash">The SHA-256 of its text, in hexadecimal. Send it as the request's <c>id</c>.</param>
/// <param name="Name">Its operation name, if it has one.</param>
/// <param name="Shipped">True for those that come with BrandSafe, whose text and hash never change.</param>
/// <param name="Document">Its text.</param>
public sealed record PersistedOperation(string Hash, string? Name, bool Shipped, string Document);

/// <summary>The shipped operations, and those that an admin has registered.</summary>
internal sealed class PersistedOperations(AccessService access, IRequestExecutorProvider executors) : IOperationDocumentStorage
{
    private static readonly Dictionary<string, string> Shipped = typeof(PersistedOperations)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".graphql", StringComparison.Ordinal))
        .Select(name => new StreamReader(typeof(PersistedOperations).Assembly.GetManifestResourceStream(name)!).ReadToEnd())
        .ToDictionary(document => AccessService.HashOf(document).Value);

    public static string ShippedHash(string name) => Shipped.Values.Select(Describe).Single(each => each.Name == name).Hash;

    public List<PersistedOperation> All() =>
        [.. Shipped.Values.Concat(access.Operations.Values).Distinct().Select(Describe).OrderBy(each => each.Name, StringComparer.Ordinal)];

    public async Task<PersistedOperation> RegisterAsync(Caller by, string document)
    {
        var schema = (await executors.GetExecutorAsync()).Schema;
        try
        {
            if (
                schema.Services.GetRequiredService<DocumentValidator>().Validate(schema, Utf8GraphQLParser.Parse(document)) is
                { HasErrors: true } found
            )
            {
                throw new InvalidInputException($"The operation is not valid: {found.Errors[0].Message}");
            }
        }
        catch (Exception error) when (error is SyntaxException or ArgumentException)
        {
            throw new InvalidInputException($"The operation is not valid: {error.Message}");
        }

        await access.RegisterAsync(by, document);
        return Describe(document);
    }

    public string? Find(OperationDocumentId id) =>
        id.IsEmpty ? null : Shipped.GetValueOrDefault(id.Value) ?? access.Operations.GetValueOrDefault(id.Value);

    public ValueTask<IOperationDocument?> TryReadAsync(OperationDocumentId documentId, CancellationToken cancellationToken = default) =>
        ValueTask.FromResult<IOperationDocument?>(
            Find(documentId) is { } text ? new OperationDocument(Utf8GraphQLParser.Parse(text)) : null
        );

    public ValueTask SaveAsync(
        OperationDocumentId documentId,
        IOperationDocument document,
        CancellationToken cancellationToken = default
    ) => throw new NotSupportedException("Clients cannot persist operations; an admin registers them.");

    private static PersistedOperation Describe(string document) =>
        new(
            AccessService.HashOf(document).Value,
            Utf8GraphQLParser.Parse(document).Definitions.OfType<OperationDefinitionNode>().FirstOrDefault()?.Name?.Value,
            Shipped.ContainsValue(document),
            document
        );
}
