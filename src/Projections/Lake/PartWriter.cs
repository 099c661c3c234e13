using System.Text;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.History;

namespace BrandSafe.Projections.Lake;

/// <summary>
/// Writes one part's tables. They follow from the log and the content that is held, so writing a part again drops what was erased
/// since.
/// </summary>
internal sealed class PartWriter(LakeStore lake, EventLog log, ContentStore contents)
{
    /// <returns>The whole history of each of the part's streams.</returns>
    public async Task<ILookup<StreamKey, ChainedEvent>> WriteAsync(LakePart part, List<StoredEvent> events, CancellationToken cancel)
    {
        var (first, last) = (events[0].Position, events[^1].Position);
        var histories = await log.ReadStreamsAsync(events.Select(each => new StreamKey(each.Stream)), cancel);
        var steps = histories
            .Where(history => history.Key.Kind == StreamKey.VideoKind && history.All(each => each.Data is not UnreadableEvent))
            .Select(history =>
                history
                    .TakeWhile(each => each.Position <= last)
                    .Steps<VideoState>()
                    .Where(step => step.Event.Position >= first && step.After.Verdict is not null)
                    .Select(step => (step.Event, State: step.After))
                    .ToList()
            )
            .Where(own => own.Count > 0)
            .ToList();
        var current = steps.ConvertAll(own => own[^1]);
        var named = histories.ToDictionary(
            history => history.Key,
            history =>
                history
                    .Where(each => each.Position >= first && each.Position <= last)
                    .SelectMany(each => each.Data.ContentHashes())
                    .Distinct()
                    .ToList()
        );
        var shown = current.ToDictionary(
            each => each.Event.Stream,
            each => (ContentHash?[])[.. each.State.Facts.Hashes(), each.State.FeaturesHash]
        );
        var content = await contents.ReadAsync(
            named.ToDictionary(pair => pair.Key, pair => pair.Value.Concat(shown.GetValueOrDefault(pair.Key, []))),
            cancel
        );

        var pieces =
            from pair in named
            from item in pair.Value.Select(content[pair.Key].Find).OfType<ContentItem>()
            select new ContentRow
            {
                Stream = pair.Key.Value,
                Hash = item.Hash.Value,
                Author = item.Author,
                Body = Encoding.UTF8.GetString(item.Body),
            };
        var judged = steps.Where(own => own.Exists(step => step.Event.Data is VerdictIssued or VerdictConfirmed)).Select(own => own[^1]);
        await Task.WhenAll(
            lake.WriteTableAsync(part.PathIn(LakeLayout.Content), pieces, cancel),
            lake.WriteTableAsync(
                part.PathIn(LakeLayout.Videos),
                current.Select(each => AsOf(each.Event, Video(each.State, content[each.Event.Stream]))),
                cancel
            ),
            lake.WriteTableAsync(
                part.PathIn(LakeLayout.Features),
                judged
                    .Select(each => Features(each.Event, content[each.Event.Stream].ReadJson<VideoFeatures>(each.State.FeaturesHash)))
                    .OfType<FeaturesRow>(),
                cancel
            ),
            lake.WriteTableAsync(
                part.PathIn(LakeLayout.Verdicts),
                steps
                    .SelectMany(own => own)
                    .Where(step => VerdictRecord.IsPutInForceBy(step.Event.Data))
                    .Select(step => AsOf(step.Event, Verdict(step.State))),
                cancel
            )
        );
        return histories;
    }

    public Task WriteEventsAsync(LakePart part, List<StoredEvent> events, CancellationToken cancel) =>
        lake.WriteTableAsync(
            part.PathIn(LakeLayout.Events),
            events.Select(each => new EventRow
            {
                Position = each.Position,
                RecordedAt = each.RecordedAt.UtcDateTime,
                Stream = each.Stream,
                Version = each.Version,
                Type = each.Type,
                Data = Encoding.UTF8.GetString(each.Data),
                PreviousHash = each.PreviousHash,
                Hash = each.Hash,
            }),
            cancel
        );

    private static T AsOf<T>(ChainedEvent link, T row)
        where T : OfVideoRow
    {
        (row.Position, row.RecordedAt, row.VideoId) = (link.Position, link.RecordedAt.UtcDateTime, link.Stream.Id);
        return row;
    }

    private static VideoRow Video(VideoState video, ContentSet content) =>
        new()
        {
            ChannelId = video.Facts.ChannelId?.Value,
            Title = content.ReadText(video.Facts.TitleHash),
            Description = content.ReadText(video.Facts.DescriptionHash),
            Tags = content.ReadJson<List<string>>(video.Facts.TagsHash) ?? [],
            PublishedAt = video.Facts.PublishedAt?.UtcDateTime,
            DurationSeconds = video.Facts.DurationSeconds,
            CategoryId = video.Facts.CategoryId,
            ViewCount = video.Counts.Views,
            LikeCount = video.Counts.Likes,
            CommentCount = video.Counts.Comments,
            Removed = video.RemovedAt is not null,
        };

    private static FeaturesRow? Features(ChainedEvent link, VideoFeatures? features) =>
        features is null
            ? null
            : AsOf(
                link,
                new FeaturesRow
                {
                    Language = features.Language,
                    Toxicity = features.Toxicity,
                    Entities = [.. features.Entities.Select(entity => entity.Text)],
                    Embedding = [.. features.EmbeddingVector() ?? []],
                }
            );

    private static VerdictRow Verdict(VideoState video)
    {
        var assessment = video.Assessment;
        return new()
        {
            Verdict = assessment.Verdict.Code(),
            SafetyScore = assessment.SafetyScore,
            Levels = Garm.Categories.ToDictionary(Json.Code, category => assessment.Risks[category].Level.Code()),
            Scores = Garm.Categories.ToDictionary(Json.Code, category => assessment.Risks[category].Score),
            Segments = [.. assessment.Segments.Select(segment => segment.Name)],
            ClassifierVersion = video.Verdict!.ClassifierVersion,
            Overridden = video.Override is not null,
        };
    }
}
