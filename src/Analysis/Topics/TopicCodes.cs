namespace BrandSafe.Analysis.Topics;

/// <summary>The tier-1 topics that the models predict, in the order of their outputs.</summary>
internal static class TopicCodes
{
    public static IReadOnlyList<string> All { get; } =
    [
        "attractions",
        "auto",
        "books",
        "business",
        "careers",
        "crime",
        "disasters",
        "education",
        "entertainment",
        "family",
        "art",
        "food",
        "healthy",
        "hobbies",
        "holidays",
        "home",
        "law",
        "medical",
        "finance",
        "pets",
        "politics",
        "pop",
        "realestate",
        "religion",
        "science",
        "shopping",
        "sports",
        "style",
        "tech",
        "travel",
        "gaming",
        "war",
    ];

    public static Dictionary<string, int> Index { get; } = All.Index().ToDictionary(each => each.Item, each => each.Index);
}
