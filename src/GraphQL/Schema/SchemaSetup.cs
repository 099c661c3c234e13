using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.GraphQL.Channels;
using BrandSafe.GraphQL.Lists;
using BrandSafe.GraphQL.Searching;
using BrandSafe.GraphQL.Videos;
using BrandSafe.Projections.History;
using BrandSafe.Projections.Status;
using BrandSafe.Projections.Videos;
using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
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
            .AddType(new ObjectType<VideoView>(type => type.Name("Video")))
            .AddType(new ObjectType<Projections.Channels.ChannelView>(type => type.Name("Channel")))
            .AddType(new ObjectType<Projections.Lists.ListView>(type => type.Name("VideoList")))
            .AddType(new ObjectType<FeaturesView>(type => type.Name("Features")))
            .AddType(new ObjectType<Domain.Features.WordFeature>(type => type.Name("Token")))
            .AddType(new ObjectType<Domain.Verdicts.EvidenceView>(type => type.Name("Evidence")))
            .AddType(new ObjectType<StatusView>(type => type.Name("Status")))
            .AddType(new ObjectType<Decision>(type => type.Name("Suitability")))
            .AddType(new ObjectType<SafetyView>(type => SafetyFields.Describe(type.Name("Safety"))))
            .AddType(new ObjectType<VerdictRecord>(SafetyFields.Describe))
            .AddType(new ObjectType<RegionRestriction>(SafetyFields.Describe))
            .AddType<InputObjectType<FiltersInput>>()
            .AddType<InputObjectType<ListInput>>()
            .AddApplicationService<ILoggerFactory>()
            .AddErrorFilter<ErrorFilter>()
            .AddMaxExecutionDepthRule(Deepest, skipIntrospectionFields: true)
            .DisableIntrospection(false)
            .ModifyOptions(options => (options.SortFieldsByName, options.RemoveUnreachableTypes) = (true, true))
            .ModifyPagingOptions(options =>
            {
                options.DefaultPageSize = Projections.Searching.SearchQueries.DefaultLimit;
                options.MaxPageSize = Projections.Searching.SearchQueries.LargestPage;
                options.IncludeTotalCount = true;
                options.AllowBackwardPagination = false;
            })
            // The default limits refuse a page of 100. These allow a full page with every field, but not pages of pages of that size.
            .ModifyCostOptions(options => (options.MaxFieldCost, options.MaxTypeCost) = (1_000_000, 2_000_000));

    private sealed class ErrorFilter(ILoggerFactory logs) : IErrorFilter
    {
        public IError OnError(IError error)
        {
            if (error.Exception is null or GraphQLException or OperationCanceledException or HotChocolate.Language.SyntaxException)
            {
                return error;
            }

            var (_, code, message) = Faults.Describe(error.Exception, logs.CreateLogger<ErrorFilter>());
            return error.WithMessage(message).WithCode(code).WithException(null);
        }
    }
}
