using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Projections.Videos;

namespace BrandSafe.GraphQL.Videos;

/// <summary>One category's result.</summary>
/// <param name="Category">The GARM category.</param>
/// <param name="Score">From 0 to 1: the probability that the category is at medium or above.</param>
/// <param name="Level">How the video treats the subject.</param>
/// <param name="IabId">The category's id in IAB Content Taxonomy 3.1, which has none for misinformation.</param>
internal sealed record Risk(RiskCategory Category, double Score, RiskLevel Level, string? IabId);

/// <summary>Where GraphQL's shape differs from REST's: it has no maps, and no type for a region code.</summary>
internal static class SafetyFields
{
    public static void Describe<T>(IObjectTypeDescriptor<T> type)
        where T : SafetyView
    {
        type.Field(safety => safety.Risks)
            .Type<NonNullType<ListType<NonNullType<ObjectType<Risk>>>>>()
            .Resolve(context =>
            {
                var risks = context.Parent<T>().Risks;
                return Garm
                    .Categories.Select(category => new Risk(category, risks[category].Score, risks[category].Level, category.IabId()))
                    .ToList();
            });
    }

    public static void Describe(IObjectTypeDescriptor<RegionRestriction> type)
    {
        type.BindFieldsExplicitly();
        type.Field("allowed")
            .Description("If not null, the only regions where it plays.")
            .Type<ListType<NonNullType<StringType>>>()
            .Resolve(context => context.Parent<RegionRestriction>().Allowed?.Select(region => region.Value).ToList());
        type.Field("blocked")
            .Description("The regions where it does not play.")
            .Type<ListType<NonNullType<StringType>>>()
            .Resolve(context => context.Parent<RegionRestriction>().Blocked?.Select(region => region.Value).ToList());
    }
}
