using System.Net;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Regions;
using BrandSafe.Grains.Crawling;
using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Audit;
using BrandSafe.GraphQL.Channels;
using BrandSafe.GraphQL.Crawling;
using BrandSafe.GraphQL.Lists;
using BrandSafe.GraphQL.Policies;
using BrandSafe.GraphQL.PreBid;
using BrandSafe.GraphQL.Searching;
using BrandSafe.GraphQL.Signals;
using BrandSafe.GraphQL.Videos;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Reviews;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Upkeep;
using BrandSafe.Projections.Videos;
using HotChocolate.AspNetCore.Formatters;
using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using HotChocolate.Language;
using HotChocolate.PersistedOperations;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BrandSafe.GraphQL.Schema;

internal static class SchemaSetup
{
    private const int Deepest = 12;

    public static IRequestExecutorBuilder AddBrandSafeSchema(this IRequestExecutorBuilder schema) =>
        schema
            .AddQueryType(type => type.Name(OperationTypeNames.Query).Description("Reads. None of them changes anything."))
            .AddMutationType(type => type.Name(OperationTypeNames.Mutation).Description("Changes."))
            .AddSubscriptionType(type =>
                type.Name(OperationTypeNames.Subscription).Description("News, by WebSocket or server-sent events.")
            )
            .AddTypeExtension<ListSubscriptions>()
            .AddTypeExtension<SignalRoots>()
            .AddTypeExtension<CopyrightMutations>()
            .AddTypeExtension<CrawlRoots>()
            .AddTypeExtension<CrawlMutations>()
            .AddTypeExtension<AuditRoots>()
            .AddTypeExtension<ReviewRoots>()
            .AddTypeExtension<ReviewMutations>()
            .AddTypeExtension<PolicyRoots>()
            .AddTypeExtension<PolicyMutations>()
            .AddTypeExtension<PreBidRoots>()
            .AddTypeExtension<PreBidMutations>()
            .AddTypeExtension<AccessRoots>()
            .AddTypeExtension<AccessMutations>()
            .AddTypeExtension<VideoRoots>()
            .AddTypeExtension<ChannelRoots>()
            .AddTypeExtension<SearchRoots>()
            .AddTypeExtension<ListRoots>()
            .AddTypeExtension<ListMutations>()
            .AddTypeExtension<SystemRoots>()
            .AddTypeExtension<SystemMutations>()
            .AddTypeExtension<VideoFields>()
            .AddTypeExtension<ChannelFields>()
            .AddTypeExtension<SearchResultFields>()
            .AddTypeExtension<SearchConnectionFields>()
            .AddTypeExtension<ListItemFields>()
            .AddTypeExtension<ListFields>()
            .AddTypeExtension<PolicyFields>()
            .AddType(new ObjectType<PolicyRulesInput>(type => type.Name("PolicyRules")))
            .AddType(new ObjectType<LevelLimitInput>(type => type.Name("LevelLimit")))
            .AddType(new ObjectType<PlacementsInput>(type => type.Name("Placements")))
            .AddType(new ObjectType<Projections.Clustering.NodeView>(type => type.Name("ClusterNode")))
            .AddType(new ObjectType<VideoView>(type => type.Name("Video")))
            .AddType(new ObjectType<Projections.Channels.ChannelView>(type => type.Name("Channel")))
            .AddType(new ObjectType<Projections.Lists.ListView>(type => type.Name("PlacementList")))
            .AddType(new ObjectType<Projections.Policies.PolicyView>(type => type.Name("Policy")))
            .AddType(new ObjectType<ChannelDecision>(type => type.Name("ChannelSuitability")))
            .AddType(new ObjectType<FeaturesView>(type => type.Name("Features")))
            .AddType(new ObjectType<Domain.Features.WordFeature>(type => type.Name("Token")))
            .AddType(new ObjectType<Domain.Verdicts.EvidenceView>(type => type.Name("Evidence")))
            .AddType(new ObjectType<OverrideView>(type => type.Name("Override")))
            .AddType(new ObjectType<StatusView>(type => type.Name("Status")))
            .AddType(new ObjectType<Decision>(type => type.Name("Suitability")))
            .AddType(new ObjectType<SafetyView>(type => SafetyFields.Describe(type.Name("Safety"))))
            .AddType(new ObjectType<VerdictRecord>(SafetyFields.Describe))
            .AddType(new ObjectType<RegionRestriction>(SafetyFields.Describe))
            .AddType(new InputObjectType<CrawlRequest>(type => type.Name("CrawlInput")))
            .AddType(new InputObjectType<BundleRequest>(type => type.Name("BundleInput")))
            .AddType(new InputObjectType<ErasureRequest>(type => type.Name("ErasureInput")))
            .AddType(new InputObjectType<OverrideRequest>(type => type.Name("OverrideInput")))
            .AddType(new InputObjectType<CategoryLimit>(type => type.Name("CategoryLevelInput")))
            .AddType(new ObjectType<Checkpoint>(type => type.Ignore(each => each.IsSigned()).Ignore(each => each.HasRoot(null))))
            .AddType<InputObjectType<ClassifierFileInput>>()
            .AddType<ObjectType<Viewer>>()
            .AddType<EnumType<Permission>>()
            .AddType<TimeType>()
            .BindRuntimeType<DateTimeOffset, TimeType>()
            .AddType<InputObjectType<FiltersInput>>()
            .AddType<InputObjectType<ListInput>>()
            .AddType<InputObjectType<PolicyRulesInput>>()
            .AddType<InputObjectType<LevelLimitInput>>()
            .AddType<InputObjectType<PlacementsInput>>()
            .AddApplicationService<ILoggerFactory>()
            .AddApplicationService<Authenticator>()
            .AddApplicationService<PersistedOperations>()
            .ConfigureSchemaServices(services =>
                services.AddSingleton<IOperationDocumentStorage>(provider => provider.GetRequiredService<PersistedOperations>())
            )
            .AddSha256DocumentHashProvider(HashFormat.Hex)
            .UsePersistedOperationPipeline()
            .UseRequest(SchemaAccess.CheckDocument, key: nameof(SchemaAccess), before: WellKnownRequestMiddleware.DocumentCacheMiddleware)
            .UseRequest(
                SchemaAccess.CheckVariables,
                key: nameof(SchemaAccess.CheckVariables),
                after: WellKnownRequestMiddleware.DocumentValidationMiddleware
            )
            .AddHttpRequestInterceptor<SchemaAccess.HttpRequests>()
            .AddSocketSessionInterceptor<SchemaAccess.Sockets>()
            .TryAddTypeInterceptor(new SchemaAccess.Guard())
            .AddHttpResponseFormatter(_ => new ResponseFormatter())
            .AddErrorFilter<ErrorFilter>()
            .AddMaxExecutionDepthRule(Deepest, skipIntrospectionFields: true)
            .DisableIntrospection(false)
            .ModifyOptions(options => (options.SortFieldsByName, options.RemoveUnreachableTypes) = (true, true))
            // Its types' names start with "__", so stock clients would refuse the whole schema.
            .ModifyOptions(options => options.EnableSemanticIntrospection = false)
            .ModifyPagingOptions(options =>
            {
                options.DefaultPageSize = Projections.Searching.SearchQueries.DefaultLimit;
                options.MaxPageSize = Projections.Searching.SearchQueries.LargestPage;
                options.IncludeTotalCount = true;
                options.AllowBackwardPagination = false;
            })
            // The default limits refuse a page of 100. These allow a full page with every field, but not pages of pages of that size.
            .ModifyCostOptions(options => (options.MaxFieldCost, options.MaxTypeCost) = (1_000_000, 2_000_000));

    /// <summary>A request that failed as a whole for want of a store gets the same 503 as in REST.</summary>
    private sealed class ResponseFormatter() : DefaultHttpResponseFormatter(new HttpResponseFormatterOptions())
    {
        protected override HttpStatusCode OnDetermineStatusCode(
            OperationResult result,
            FormatInfo format,
            HttpStatusCode? proposedStatusCode
        ) =>
            IsOutage(result) ? HttpStatusCode.ServiceUnavailable
            : result.Errors is [{ Code: "PERSISTED_OPERATIONS_ONLY" }] ? HttpStatusCode.Forbidden
            : result is { Errors: [{ Code: "PERSISTED_QUERY_NOT_FOUND" or "INVALID_INPUT", Path: null }] } ? HttpStatusCode.BadRequest
            : base.OnDetermineStatusCode(result, format, proposedStatusCode);

        protected override void OnWriteResponseHeaders(OperationResult result, FormatInfo format, IHeaderDictionary headers)
        {
            if (IsOutage(result))
            {
                headers.RetryAfter = "1";
            }
        }

        private static bool IsOutage(OperationResult result) => result.Errors is [{ Code: Faults.Unavailable }, ..];
    }

    private sealed class ErrorFilter(ILoggerFactory logs) : IErrorFilter
    {
        public IError OnError(IError error)
        {
            if (
                error.Exception
                is null
                    or GraphQLException
                    or OperationCanceledException
                    or SyntaxException
                    or InvalidGraphQLRequestException
            )
            {
                // What the executor refuses by itself is the caller's mistake, and some of those errors have no code.
                return error is { Code: null, Exception: not OperationCanceledException } ? error.WithCode("INVALID_INPUT") : error;
            }

            var (_, code, message) = Faults.Describe(error.Exception, logs.CreateLogger<ErrorFilter>());
            return error.WithMessage(message).WithCode(code).WithException(null);
        }
    }
}
