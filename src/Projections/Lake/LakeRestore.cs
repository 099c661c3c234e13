using System.Text;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Crawling;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Projections.Lake;

/// <summary>Fills an empty database from the lake. Projections are then built from the log, as always.</summary>
public static class LakeRestore
{
    /// <param name="classifiers">The folder that keeps earlier classifiers, for replaying their verdicts.</param>
    /// <returns>The lake's checkpoint, which the restored log must lead to.</returns>
    public static async Task<Checkpoint?> RunAsync(LakeStore lake, NpgsqlDataSource database, string classifiers, CancellationToken cancel)
    {
        var parts = await lake.PartsAsync(cancel) is [_, ..] found
            ? found
            : throw new UnavailableException($"There is no lake at {lake.Place}.");
        var followed = new HashSet<string>();
        await Backup.IntoEmptyAsync(database, async transaction =>
        {
            foreach (var part in parts)
            {
                var events = (await lake.ReadTableAsync<EventRow>(part.PathIn(LakeLayout.Events), cancel))
                    .Select(row => new StoredEvent(
                        row.Position,
                        row.Stream,
                        row.Version,
                        DateTime.SpecifyKind(row.RecordedAt, DateTimeKind.Utc),
                        row.Type,
                        Encoding.UTF8.GetBytes(row.Data),
                        row.PreviousHash,
                        row.Hash
                    ))
                    .ToList();
                var content = await lake.ReadTableAsync<ContentRow>(part.PathIn(LakeLayout.Content), cancel);
                await StoredEvents.InsertAsync(
                    transaction,
                    events,
                    [
                        .. content.Select(row =>
                            (
                                new StreamKey(row.Stream),
                                new ContentItem(ContentHash.Parse(row.Hash), Encoding.UTF8.GetBytes(row.Body), row.Author)
                            )
                        ),
                    ]
                );
                foreach (var each in events)
                {
                    var type = EventTypes.ByName.GetValueOrDefault(each.Type);
                    _ =
                        type == typeof(ChannelFollowed)
                            ? followed.Add(each.Stream)
                            : type == typeof(ChannelUnfollowed) && followed.Remove(each.Stream);
                }
            }
        });

        // A walk's end sets its channel's reminder again.
        await new CrawlQueue(database).AddAsync(followed.Select(stream => CrawlTask.Uploads(ChannelId.Parse(new StreamKey(stream).Id))));
        foreach (var (path, _) in await lake.ListAsync("models", cancel))
        {
            if (path.Split('/', 4) is [_, var version, Classifiers.OwnFiles, var file] && !path.Contains("..", StringComparison.Ordinal))
            {
                DurableFile.Write(Path.Combine(classifiers, version, file), await BytesAsync(path) ?? []);
            }
        }

        return await BytesAsync(LakeLayout.Checkpoint) is { } json ? JsonSerializer.Deserialize<Checkpoint>(json, Json.Whole) : null;

        async Task<byte[]?> BytesAsync(string path)
        {
            await using var file = await lake.OpenAsync(path, cancel);
            using var bytes = new MemoryStream();
            await (file?.CopyToAsync(bytes, cancel) ?? Task.CompletedTask);
            return file is null ? null : bytes.ToArray();
        }
    }
}
