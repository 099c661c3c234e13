using BrandSafe.Domain;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Copyright;
using BrandSafe.Domain.Events;
using BrandSafe.Grains.Storage;
using BrandSafe.Grains.Videos;
using Npgsql;

namespace BrandSafe.Grains.Copyright;

/// <summary>
/// Takes new works and media from the log into the index, and records what matches. After a crash it goes on where it was.
/// </summary>
public sealed class CopyrightMatcher(
    NpgsqlDataSource database,
    FingerprintIndex index,
    EventLog log,
    ContentStore contents,
    IGrainFactory grains
)
{
    /// <summary>Completes once every video's flag reflects all that was registered or submitted before the call.</summary>
    public async Task SettleAsync(CancellationToken cancel)
    {
        await using var turn = await database.LockAsync("copyright");
        var damaged = new Dictionary<StreamKey, DamagedStreamException>();
        while ((await index.PendingAsync()).FindAll(each => !damaged.ContainsKey(each)) is [var first, ..] pending)
        {
            foreach (var stream in pending.Where(each => each.Kind == first.Kind))
            {
                try
                {
                    var (history, fingerprint) = (await LoadAsync([stream], cancel))[stream];
                    await (
                        stream.Kind == StreamKey.WorkKind
                            ? TakeWorkAsync(history[^1], fingerprint, cancel)
                            : CheckAsync(history[^1], fingerprint!, cancel)
                    );
                }
                catch (DamagedStreamException error)
                {
                    // It stays pending, and must not keep the others from their flags.
                    damaged[stream] = error;
                }
            }
        }

        if (damaged.Count > 0)
        {
            throw new UnavailableException($"All else was matched, but {damaged.Values.First().Message}");
        }
    }

    public async Task<List<CopyrightMatch>> MatchesAsync(Fingerprint media, CancellationToken cancel)
    {
        var matches = new List<CopyrightMatch>();
        foreach (var track in Enum.GetValues<Track>())
        {
            var (candidates, items) = (await index.LookUpAsync(media, track, amongMedia: false, cancel), media.Items(track));
            var works = await LoadAsync(candidates.Select(each => each.Stream), cancel);
            matches.AddRange(
                candidates
                    .OrderBy(each => each.Stream.Value, StringComparer.Ordinal)
                    .SelectMany(each =>
                        Alignment.Matches(each.Stream.Id, track, items, works[each.Stream].Fingerprint?.Items(track) ?? [], each.Offsets)
                    )
            );
        }
        return matches;
    }

    private async Task TakeWorkAsync(ChainedEvent last, Fingerprint? work, CancellationToken cancel)
    {
        var suspects = work is null
            ? []
            : await Task.WhenAll(Enum.GetValues<Track>().Select(track => index.LookUpAsync(work, track, amongMedia: true, cancel)));
        await index.PutAsync(last.Stream, last.Version, work, [], suspects.SelectMany(found => found.Select(each => each.Stream)));
    }

    // The event comes before the index says that it is done.
    private async Task CheckAsync(ChainedEvent last, Fingerprint media, CancellationToken cancel)
    {
        var (submitted, matches) = ((MediaSubmitted)last.Data, await MatchesAsync(media, cancel));
        await grains
            .GetGrain<IVideoGrain>(last.Stream.Id)
            .RecordCopyrightAsync(new(submitted.FingerprintHash, submitted.Seconds, [.. matches]));
        await index.PutAsync(last.Stream, last.Version, media, matches.Select(match => match.WorkId), []);
    }

    private async Task<Dictionary<StreamKey, (List<ChainedEvent> History, Fingerprint? Fingerprint)>> LoadAsync(
        IEnumerable<StreamKey> streams,
        CancellationToken cancel
    )
    {
        var histories = await log.ReadStreamsAsync(streams, cancel);
        var hashes = histories.ToDictionary(history => history.Key, history => history.Fold<Recording>().FingerprintHash);
        var held = await contents.ReadAsync(hashes.ToDictionary(pair => pair.Key, pair => (IEnumerable<ContentHash?>)[pair.Value]), cancel);
        return hashes.ToDictionary(
            pair => pair.Key,
            pair =>
                (
                    histories[pair.Key].ToList(),
                    pair.Value is null
                        ? null
                        : held[pair.Key].ReadJson<Fingerprint>(pair.Value)
                            ?? throw new DamagedStreamException($"{pair.Key} has lost its fingerprint.")
                )
        );
    }
}
