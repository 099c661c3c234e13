using System.Globalization;
using BrandSafe.Domain.Text;

namespace BrandSafe.Ingest.DataApi;

/// <summary>YouTube's categories, for sources that give the English name and not the id.</summary>
internal static class Categories
{
    private static readonly Dictionary<string, int> Ids = """
        1 Film & Animation, 2 Autos & Vehicles, 10 Music, 15 Pets & Animals, 17 Sports, 18 Short Movies, 19 Travel & Events, 20 Gaming,
        21 Videoblogging, 22 People & Blogs, 23 Comedy, 24 Entertainment, 25 News & Politics, 26 Howto & Style, 27 Education,
        28 Science & Technology, 29 Nonprofits & Activism, 30 Movies, 43 Shows, 44 Trailers
        """.Split(',', StringSplitOptions.TrimEntries).Select(pair => pair.Split(' ', 2)).ToDictionary(
        pair => Folding.FoldWord(pair[1]),
        pair => int.Parse(pair[0], CultureInfo.InvariantCulture)
    );

    /// <summary>Null for a name in another language.</summary>
    public static int? IdOf(string? name) => Ids.TryGetValue(Folding.FoldWord((name ?? "").Replace(" and ", " ")), out var id) ? id : null;
}
