using System.Text.Json;
using BrandSafe.Domain.Access;
using BrandSafe.GraphQL.PreBid;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Configuration;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types.Descriptors.Configurations;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.GraphQL.Access;

/// <summary>Resolvers take the caller as <c>[GlobalState] Caller caller</c>.</summary>
internal static class SchemaAccess
{
    public static Caller Caller(this IResolverContext context) => (Caller)context.ContextData["caller"]!;

    // Every request of an ad server's is persisted by the time that it reaches a field.
    public static void Demand(this IResolverContext context, Permission needed) => context.Caller().Demand(needed, persisted: true);

    /// <summary>
    /// Documents are cached by id for all callers. So an id sent with a document must be its hash, and an id sent alone must be a
    /// persisted one.
    /// </summary>
    public static HotChocolate.Execution.RequestDelegate CheckDocument(
        RequestMiddlewareFactoryContext setup,
        HotChocolate.Execution.RequestDelegate next
    )
    {
        var persisted = setup.Services.GetRequiredService<PersistedOperations>();
        return context =>
        {
            var request = context.Request;
            var refusal = request.Document switch
            {
                null => persisted.Find(request.DocumentId) is null
                    ? Error("PERSISTED_QUERY_NOT_FOUND", "No persisted operation has this id.")
                    : null,
                _ when request.DocumentId.HasValue && request.DocumentId.Value != request.DocumentHash.Value => Error(
                    "INVALID_INPUT",
                    "The id is not the document's SHA-256."
                ),
                _ when context.ContextData["caller"] is Caller { Role: Role.AdServer } && persisted.Find(request.DocumentId) is null =>
                    Error("PERSISTED_OPERATIONS_ONLY", "An ad server may run persisted operations only."),
                _ => null,
            };
            context.Result = refusal;
            return refusal is null ? next(context) : default;
        };
    }

    /// <summary>
    /// GraphQL ignores a variable that is not declared, so a mistyped <c>policyId</c> would bid under the default policy.
    /// </summary>
    public static HotChocolate.Execution.RequestDelegate CheckVariables(HotChocolate.Execution.RequestDelegate next) =>
        context =>
        {
            if (
                context.Request is OperationRequest
                {
                    Document: null,
                    VariableValues.Document.RootElement: { ValueKind: JsonValueKind.Object } sent
                }
            )
            {
                var declared = context
                    .OperationDocumentInfo.Document!.Definitions.OfType<OperationDefinitionNode>()
                    .SelectMany(operation => operation.VariableDefinitions);
                foreach (var variable in sent.EnumerateObject())
                {
                    if (!declared.Any(each => variable.NameEquals(each.Variable.Name.Value)))
                    {
                        context.Result = Error(
                            "INVALID_INPUT",
                            $"The operation has no variable {Domain.InvalidInputException.Quote(variable.Name)}."
                        );
                        return default;
                    }
                }
            }

            return next(context);
        };

    private static OperationResult Error(string code, string message) =>
        OperationResult.FromError(ErrorBuilder.New().SetCode(code).SetMessage(message).Build());

    private static void Identify(OperationRequestBuilder request, Credentials credentials) =>
        request.SetGlobalState("caller", credentials.Caller).SetGlobalState("credentials", credentials);

    /// <summary>Puts a check in front of every root field.</summary>
    internal sealed class Guard : TypeInterceptor
    {
        public override void OnBeforeCompleteType(ITypeCompletionContext completionContext, TypeSystemConfiguration configuration)
        {
            if (
                configuration is ObjectTypeConfiguration
                {
                    Name: nameof(OperationType.Query) or nameof(OperationType.Mutation) or nameof(OperationType.Subscription)
                } root
            )
            {
                foreach (var field in root.Fields.Where(field => !field.IsIntrospectionField))
                {
                    var needed = Permissions.OfField(field.Name);
                    field.MiddlewareConfigurations.Insert(
                        0,
                        new FieldMiddlewareConfiguration(next =>
                            context =>
                            {
                                context.Demand(needed);
                                return next(context);
                            }
                        )
                    );
                }
            }
        }
    }

    internal sealed class HttpRequests : DefaultHttpRequestInterceptor
    {
        public override async ValueTask OnCreateAsync(
            HttpContext context,
            IRequestExecutor requestExecutor,
            OperationRequestBuilder requestBuilder,
            CancellationToken cancellationToken
        )
        {
            await base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
            Identify(requestBuilder, context.Features.Get<Credentials>()!);
        }
    }

    internal sealed class Sockets(Authenticator authenticator) : DefaultSocketSessionInterceptor
    {
        public override async ValueTask<ConnectionStatus> OnConnectAsync(
            ISocketSession session,
            IOperationMessagePayload connectionInitMessage,
            CancellationToken cancellationToken = default
        )
        {
            var features = session.Connection.HttpContext.Features;
            var header = connectionInitMessage.Payload is { ValueKind: JsonValueKind.Object } payload
                ? payload
                    .EnumerateObject()
                    .FirstOrDefault(member => member.Name.Equals("authorization", StringComparison.OrdinalIgnoreCase))
                    .Value.ToString()
                : null;
            features.Set(features.Get<Credentials>() ?? await authenticator.AuthenticateAsync(header));
            return features.Get<Credentials>() is null
                ? ConnectionStatus.Reject("The key or token is missing or not valid.")
                : ConnectionStatus.Accept();
        }

        public override async ValueTask OnRequestAsync(
            ISocketSession session,
            string operationSessionId,
            OperationRequestBuilder requestBuilder,
            CancellationToken cancellationToken = default
        )
        {
            await base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
            var credentials = session.Connection.HttpContext.Features.Get<Credentials>();
            Identify(
                requestBuilder,
                credentials is not null && authenticator.StillHold(credentials)
                    ? credentials
                    : throw new ForbiddenException("The key is no longer valid.")
            );
        }
    }
}
