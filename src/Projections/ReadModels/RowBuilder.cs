using System.Globalization;
using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Projections.Channels;
using BrandSafe.Projections.Pipeline;
using BrandSafe.Projections.Videos;

namespace BrandSafe.Projections.ReadModels;

internal static class RowBuilder
{
    public static List<StoredRow> Build(Changes changes) =>
        [
            .. changes
                .Videos.SelectMany(Rows)
                .Concat(changes.Channels.SelectMany(Rows))
                .Concat(changes.Damaged.SelectMany(Rows))
                .Reverse()
                .DistinctBy(row => (row.Table, row.Partition, row.Clustering))
                .Reverse(),
        ];

    private static StoredRow Row<T>(Table table, string partition, T? value, string clustering = "") =>
        new(table, partition, clustering, value is null ? null : JsonSerializer.SerializeToUtf8Bytes(value, Json.Stored));

    private static IEnumerable<StoredRow> Rows(Change<ChannelState> change)
    {
        var id = ChannelId.Parse(change.Stream.Id);
        yield return Row(Table.Channel, id.Value, ChannelView.Of(id, change.State, change.Content));

        foreach (var country in change.History.Select(each => (each.Data as ChannelObserved)?.Facts.Country).OfType<Region>().Distinct())
        {
            yield return Row(
                Table.CountryChannel,
                country.Value,
                country == change.State.Facts.Country ? id : default(ChannelId?),
                id.Value
            );
        }

        // By the handle's hash, so that nothing here needs erasing.
        if (change.State.Facts.HandleHash is { } handle)
        {
            yield return Row(Table.Handle, handle.Value, id);
        }
    }

    private static IEnumerable<StoredRow> Rows(Damage damage) =>
        damage switch
        {
            { Channel: { } id } => [Row(Table.CountryChannel, Region.Unreadable.Value, id, id.Value)],
            { Video: { } id } =>
            [
                .. new[] { Table.Video, Table.Safety, Table.Features, Table.Captions }.Select(table => Row<object>(table, id.Value, null)),
                Row(Table.Standing, id.Value, new StandingRow(PolicyFacts.Damaged(id), damage.ChangedAt)),
            ],
            _ => [],
        };

    private static IEnumerable<StoredRow> Rows(VideoChange change)
    {
        var (id, state, risks) = (change.Id.Value, change.State, change.State.Assessment.Risks);
        yield return Row(Table.Video, id, VideoView.Of(change));
        yield return Row(Table.Standing, id, new StandingRow(change.Standing, change.ChangedAt));
        yield return Row(Table.Safety, id, SafetyView.Of(change.Id, state, change.Text));
        if (change.TextChanged)
        {
            yield return new StoredRow(Table.Features, id, "", change.Content.Find(state.FeaturesHash)?.Body);
            if (change.History.Any(each => each.Data is CaptionsAttached))
            {
                yield return Row(Table.Captions, id, change.Text.Captions);
            }
        }

        foreach (var (hour, point) in Hours(change.History).IntersectBy(Hours(change.News).Select(each => each.Hour), each => each.Hour))
        {
            yield return Row(Table.Engagement, id, point, hour);
        }

        foreach (var channel in change.History.Select(each => (each.Data as VideoObserved)?.Facts.ChannelId).OfType<ChannelId>().Distinct())
        {
            var belongs = channel == state.Facts.ChannelId && state.RemovedAt is null;
            ValueList<double> scores = [.. Garm.Categories.Select(category => risks[category].Score)];
            yield return Row(
                Table.ChannelVideo,
                channel.Value,
                belongs ? new ChannelVideo(change.Standing, state.Facts.PublishedAt, state.Counts.Views, scores, change.ChangedAt) : null,
                id
            );
        }
    }

    // An hour has each count as it was last seen in that hour.
    private static IEnumerable<(string Hour, EngagementPoint Point)> Hours(IEnumerable<ChainedEvent> events) =>
        events
            .Select(each => each.Data)
            .OfType<EngagementObserved>()
            .OrderBy(each => each.Provenance.ObservedAt)
            .GroupBy(each => each.Provenance.ObservedAt.UtcDateTime.ToString("yyyy-MM-dd'T'HH", CultureInfo.InvariantCulture))
            .Select(hour =>
            {
                var when = hour.Last().Provenance;
                return (
                    hour.Key,
                    new EngagementPoint(
                        when.ObservedAt,
                        when.Dated,
                        Last(x => x.Views),
                        Last(x => x.Likes),
                        Last(x => x.Dislikes),
                        Last(x => x.Comments)
                    )
                );

                long? Last(Func<Engagement, long?> count) =>
                    hour.Select(each => count(each.Counts)).LastOrDefault(value => value is not null);
            });
}
