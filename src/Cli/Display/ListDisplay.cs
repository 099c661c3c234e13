using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Values;
using BrandSafe.Projections.Lists;

namespace BrandSafe.Cli.Display;

internal static class ListDisplay
{
    public static void Overview(IReadOnlyList<ListView> lists)
    {
        foreach (var list in lists)
        {
            Terminal.Line(
                $"{list.ListId}  version {list.Version,-4} {list.Kind.Code()} of {Terminal.Count(list.Size, list.Of.Code())}, "
                    + $"{list.Advertiser}/{list.PolicyId}{(list.Archived ? ", archived" : "")}",
                new Piece($"  {list.Campaign ?? list.Query}", Terminal.Dim)
            );
        }

        if (lists.Count == 0)
        {
            Terminal.Line("There are no lists yet. Make one with: brandsafe list inclusion --query WORDS");
        }
    }

    public static void Items(ListView list)
    {
        foreach (var item in list.Items!)
        {
            Piece standing = item.Catalogue is { } channel
                ? $"{channel.UnsuitableShare * 100,3:F0}% unsuitable, {channel.Videos,3} known, {channel.Evidence.Code(),-6} evidence"
                : Terminal.Of(item.Verdict ?? Domain.Verdicts.Verdict.Unrated, 7);
            Terminal.Line($"{item.VideoId ?? item.ChannelId}  ", standing, $"  {item.Title ?? item.ChannelTitle}", Because(item.Reasons));
        }

        Terminal.Line(
            new Piece(
                $"{Terminal.Count(list.Items.Count, list.Of.Code())} under the {list.PolicyId} policy: {list.ListId}, version "
                    + $"{list.Version}. "
                    + "Export it with --format.",
                Terminal.Dim
            )
        );
    }

    public static void Changes(ListDiff diff)
    {
        foreach (var (sign, change) in diff.Removed.Select(each => ('-', each)).Concat(diff.Added.Select(each => ('+', each))))
        {
            Terminal.Line($"{sign} {change.Id}  {change.Reason}");
        }

        Terminal.Line(
            new Piece($"From version {diff.From} to {diff.To}: {diff.Added.Count:N0} added, {diff.Removed.Count:N0} removed.", Terminal.Dim)
        );
    }

    public static Piece Because(IReadOnlyList<Reason> reasons) =>
        new(reasons.Count == 0 ? "" : $" · {string.Join("; and ", reasons.Select(reason => reason.Message))}", Terminal.Dim);
}
