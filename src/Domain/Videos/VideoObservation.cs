using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Videos;

public sealed record EngagementSample(DateTimeOffset ObservedAt, Engagement Counts);

/// <summary>A part of a video that its uploader has named.</summary>
/// <param name="StartSeconds">Where it starts.</param>
/// <param name="Title">Its name, as plain text.</param>
public sealed record Chapter(double StartSeconds, string Title);

/// <summary>All that one record of a source says about a video, its text included.</summary>
public sealed record VideoObservation(VideoId Id, Provenance Provenance)
{
    /// <summary>The hashes in here are ignored: they are made from <see cref="Text"/>.</summary>
    public VideoFacts Facts { get; init; } = VideoFacts.Unknown;

    public VideoText Text { get; init; } = new();

    /// <summary>True for a search result's, which YouTube cuts short.</summary>
    public bool? DescriptionIsExcerpt { get; init; }

    public ValueList<Chapter>? Chapters { get; init; }

    public Engagement Counts { get; init; } = Engagement.Unknown;

    /// <summary>Counts from other times.</summary>
    public ValueList<EngagementSample> Series { get; init; } = [];

    /// <summary>Where the record says more of the channel than its name.</summary>
    public ChannelObservation? Uploader { get; init; }

    public VideoTrended? Trend { get; init; }

    public ViewShareObserved? ViewShare { get; init; }

    /// <summary>The source says that it is deleted or private, and nothing else.</summary>
    public bool? Removed { get; init; }

    /// <summary>Moves the text into <paramref name="content"/> and returns commands that hold only its hashes.</summary>
    public List<VideoCommand> ToCommands(ContentSet content)
    {
        var facts = Facts with
        {
            TitleHash = content.AddText(Text.Title),
            DescriptionHash = content.AddText(Text.Description),
            TagsHash = Text.Tags is null ? null : content.AddJson(Text.Tags),
            ChannelTitleHash = content.AddText(Text.ChannelTitle),
            ChaptersHash = Chapters is null ? null : content.AddJson(Chapters),
        };
        VideoCommand?[] commands =
        [
            new ObserveVideo(Provenance, facts, DescriptionIsExcerpt == true),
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
            Trend is null ? null : new ObserveTrend(Trend),
            ViewShare is null ? null : new ObserveViewShare(ViewShare),
            Removed == true ? new RemoveVideo(Provenance) : null,
        ];
        return [.. commands.OfType<VideoCommand>()];
    }
}
