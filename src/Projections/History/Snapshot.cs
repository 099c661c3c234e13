using System.Globalization;
using System.Text.Json;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Content;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Projections.History;

/// <summary>One thing that differs between two moments. Null is unknown, absent or erased.</summary>
/// <param name="Field">Such as <c>title</c>, <c>verdict</c> or <c>risks.hate</c>.</param>
/// <param name="From">Before.</param>
/// <param name="To">After.</param>
public sealed record FieldChange(string Field, string? From, string? To);

/// <summary>
/// A state as named values, so that any two can be compared. Text is compared by its hash, and so still differs once erased.
/// </summary>
internal sealed class Snapshot(ContentSet content)
{
    private readonly OrderedDictionary<string, object?> values = [];

    public static Snapshot OfLevels(Assessment assessment) => new Snapshot(new()).AddLevels(assessment);

    public static Snapshot Of(ChannelState channel, ContentSet content) =>
        new Snapshot(content).AddFields(channel.Facts).Add("followed", channel.Following is not null ? "true" : null);

    public static Snapshot Of(VideoState video, ContentSet content)
    {
        var (snapshot, text) = (new Snapshot(content).AddFields(video.Facts).AddFields(video.Counts), video.Inputs().Text);
        snapshot
            .Add("caption_tracks", text.Captions.Count > 0 ? text.Captions.Count : null)
            .Add("judged_comments", text.Comments.Count > 0 ? text.Comments.Count : null);
        snapshot.Add("removed", video.RemovedAt is null ? null : "true").Add("override", video.Override?.Ruling.Reason);
        snapshot.Add(
            "copyright",
            video.Copyright is var (check, _)
                ? $"{video.CopyrightStatus.Code()} {string.Join(' ', check.Matches.Select(match => match.WorkId).Distinct())}".Trim()
                : null
        );
        return video.Verdict is null
            ? snapshot
            : snapshot
                .AddLevels(video.Assessment)
                .Add("safety_score", video.Assessment.SafetyScore)
                .Add("language", video.Assessment.Language)
                .Add("classifier_version", video.Verdict.ClassifierVersion)
                .Add("tier", video.Tier.Code());
    }

    public List<FieldChange> ChangesTo(Snapshot later) =>
        [
            .. later
                .values.Keys.Union(values.Keys)
                .Where(field => !Equals(values.GetValueOrDefault(field), later.values.GetValueOrDefault(field)))
                .Select(field => new FieldChange(field, Spell(field), later.Spell(field))),
        ];

    private string? Spell(string field) =>
        values.GetValueOrDefault(field) is ContentHash hash ? content.ReadText(hash)
        : Convert.ToString(values.GetValueOrDefault(field), CultureInfo.InvariantCulture) is { Length: > 0 } text ? text
        : null;

    private Snapshot Add(string field, object? value)
    {
        values[field] = value;
        return this;
    }

    private Snapshot AddLevels(Assessment assessment) =>
        Garm.Categories.Aggregate(Add("verdict", assessment.Verdict.Code()), (same, category) =>
            same.Add($"risks.{category.Code()}", assessment.Risks[category].Level is > RiskLevel.None and var level ? level.Code() : null)
        );

    private Snapshot AddFields<T>(T facts)
    {
        const string HashSuffix = "_hash";
        foreach (var field in JsonSerializer.SerializeToElement(facts, Json.Stored).EnumerateObject())
        {
            var (isText, value) = (
                field.Name.EndsWith(HashSuffix, StringComparison.Ordinal),
                field.Value.ValueKind == JsonValueKind.String ? field.Value.GetString()! : field.Value.GetRawText()
            );
            Add(isText ? field.Name[..^HashSuffix.Length] : field.Name, isText ? ContentHash.Parse(value) : value);
        }

        return this;
    }
}
