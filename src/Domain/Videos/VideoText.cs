using BrandSafe.Domain.Content;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Domain.Videos;

public sealed record CaptionCue(int StartMs, int EndMs, string Text);

/// <param name="Automatic">Made by speech recognition.</param>
public sealed record CaptionTrack(string Language, bool Automatic, ValueList<CaptionCue> Cues);

public sealed record Comment(string? Id, string? AuthorChannelId, string Text, DateTimeOffset? PublishedAt);

/// <summary>The words of a video. Null is unknown or erased.</summary>
public sealed record VideoText
{
    public string? Title { get; init; }

    public string? Description { get; init; }

    public ValueList<string>? Tags { get; init; }

    public string? ChannelTitle { get; init; }

    public ValueList<CaptionTrack> Captions { get; init; } = [];

    public ValueList<Comment> Comments { get; init; } = [];

    /// <summary>In characters, over all its parts.</summary>
    public long Length() =>
        new[] { Title, Description, ChannelTitle }
            .Concat(Tags ?? [])
            .Concat(Captions.SelectMany(track => track.Cues).Select(cue => cue.Text))
            .Concat(Comments.Select(comment => comment.Text))
            .Sum(text => (long)(text?.Length ?? 0));
}

/// <summary>Stands for a <see cref="VideoText"/> in events.</summary>
public sealed record TextHashes(
    ContentHash? Title,
    ContentHash? Description,
    ContentHash? Tags,
    ContentHash? ChannelTitle,
    ValueList<ContentHash> Captions,
    ValueList<ContentHash> Comments
)
{
    public IEnumerable<ContentHash> All() =>
        new[] { Title, Description, Tags, ChannelTitle }.OfType<ContentHash>().Concat(Captions).Concat(Comments);

    public IEnumerable<ContentHash> Of(TextField field) =>
        field switch
        {
            TextField.Title => Title is null ? [] : [Title],
            TextField.Description => Description is null ? [] : [Description],
            TextField.Tags => Tags is null ? [] : [Tags],
            TextField.ChannelTitle => ChannelTitle is null ? [] : [ChannelTitle],
            TextField.Captions => Captions,
            _ => Comments,
        };

    /// <summary>An erased track or comment comes back empty, so that evidence still points at the right one by its index.</summary>
    public VideoText Resolve(ContentSet content) =>
        new()
        {
            Title = content.ReadText(Title),
            Description = content.ReadText(Description),
            Tags = content.ReadJson<ValueList<string>>(Tags),
            ChannelTitle = content.ReadText(ChannelTitle),
            Captions = [.. Captions.Select(hash => content.ReadJson<CaptionTrack>(hash) ?? new CaptionTrack("und", false, []))],
            Comments = [.. Comments.Select(hash => content.ReadJson<Comment>(hash) ?? new Comment(null, null, "", null))],
        };
}

internal sealed record CaptionFacts(ContentHash? Hash) : IFacts<CaptionFacts>
{
    public static CaptionFacts Unknown { get; } = new(Hash: null);

    public static IReadOnlyList<Field<CaptionFacts>> Fields { get; } = [new(x => x.Hash, (_, from) => from)];
}
