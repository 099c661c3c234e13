using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

public sealed record EngagementSample(DateTimeOffset ObservedAt, Engagement Counts);

/// <summary>All that one record of a source says about a video, its text included.</summary>
public sealed record VideoObservation(VideoId Id, Provenance Provenance)
{
    /// <summary>The hashes in here are ignored: they are made from <see cref="Text"/>.</summary>
    public VideoFacts Facts { get; init; } = VideoFacts.Unknown;

    public VideoText Text { get; init; } = new();

    public Engagement Counts { get; init; } = Engagement.Unknown;

    /// <summary>Counts from other times.</summary>
    public ValueList<EngagementSample> Series { get; init; } = [];

    /// <summary>Moves the text into <paramref name="content"/> and returns commands that hold only its hashes.</summary>
    public List<VideoCommand> ToCommands(ContentSet content)
    {
        var facts = Facts with
        {
            TitleHash = content.AddText(Text.Title),
            DescriptionHash = content.AddText(Text.Description),
            TagsHash = Text.Tags is null ? null : content.AddJson(Text.Tags),
            ChannelTitleHash = content.AddText(Text.ChannelTitle),
        };
        return
        [
            new ObserveVideo(Provenance, facts),
            .. Text.Captions.Select(track => new AttachCaptions(Provenance, track.Language, track.Automatic, content.AddJson(track))),
            new SampleComments(Provenance, [.. Text.Comments.Select(comment => content.AddJson(comment, comment.AuthorChannelId))]),
            .. Series.Select(sample => new ObserveEngagement(
                Provenance with
                {
                    ObservedAt = sample.ObservedAt,
                    Dated = true,
                },
                sample.Counts
            )),
            new ObserveEngagement(Provenance, Counts),
        ];
    }
}
