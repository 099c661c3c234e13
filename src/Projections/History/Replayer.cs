using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;
using BrandSafe.Grains.Hosting;
using BrandSafe.Grains.Storage;

namespace BrandSafe.Projections.History;

/// <summary>What came of judging a verdict's inputs again.</summary>
public enum ReplayOutcome
{
    /// <summary>Every score, level and piece of evidence is the same.</summary>
    Confirmed,

    /// <summary>The recorded verdict does not follow from its inputs.</summary>
    Differs,

    /// <summary>Some of the text that it judged has been erased.</summary>
    TextErased,

    /// <summary>Some of that text is gone or altered, and no event erased it.</summary>
    TextDamaged,

    /// <summary>The version of the classifier that issued it is not installed.</summary>
    ClassifierNotInstalled,
}

/// <summary>One verdict, judged again.</summary>
/// <param name="Version">Its event's number in the video's stream.</param>
/// <param name="RecordedAt">When it was recorded.</param>
/// <param name="Verdict">As recorded.</param>
/// <param name="ClassifierVersion">The version that issued it.</param>
/// <param name="Outcome">What came of it.</param>
/// <param name="Message">For people.</param>
public sealed record ReplayedVerdict(
    long Version,
    DateTimeOffset RecordedAt,
    Verdict Verdict,
    string ClassifierVersion,
    ReplayOutcome Outcome,
    string Message
);

/// <param name="Verdicts">Oldest first.</param>
public sealed record VideoReplay(string VideoId, IReadOnlyList<ReplayedVerdict> Verdicts);

public sealed class Replayer(EventLog log, ContentStore contents, Classifiers classifiers, Workers workers)
{
    /// <summary>Null for an unknown video.</summary>
    /// <param name="asOf">Only the verdict that was in force then; null replays them all.</param>
    public async Task<VideoReplay?> ReplayAsync(VideoId id, DateTimeOffset? asOf, CancellationToken cancel)
    {
        var events = await log.ReadStreamAsync(StreamKey.Of(id), cancel);
        var holdings = events.Fold<VideoState>().Holdings;
        var issued = events.AsOf(asOf).Where(each => each.Data is VerdictIssued).TakeLast(asOf is null ? int.MaxValue : 1).ToList();
        var content = await contents.ReadAsync(
            StreamKey.Of(id),
            issued.SelectMany(each => ((VerdictIssued)each.Data).Inputs.Text.All()),
            cancel
        );
        return events.Count == 0 ? null : new VideoReplay(id.Value, await workers.RunAsync(() => issued.ConvertAll(Replay)));

        ReplayedVerdict Replay(ChainedEvent link)
        {
            var verdict = (VerdictIssued)link.Data;
            var (outcome, message) = Judge(verdict);
            return new ReplayedVerdict(
                link.Version,
                link.RecordedAt,
                verdict.Assessment.Verdict,
                verdict.ClassifierVersion,
                outcome,
                message
            );
        }

        (ReplayOutcome, string) Judge(VerdictIssued verdict)
        {
            var inputs = verdict.Inputs.Text;
            foreach (
                var (field, hash) in Enum.GetValues<TextField>()
                    .SelectMany(field => inputs.Of(field).Select(hash => (field.Code().Replace('_', ' '), hash)))
            )
            {
                if (holdings.ErasureOf(hash) is { } cause)
                {
                    var when = events.FindLast(each => (each.Data as ContentErased)?.Hashes.Contains(hash) == true)!.RecordedAt;
                    return (ReplayOutcome.TextErased, $"text in its {field} was erased at {when:u} ({cause.Code()})");
                }

                if (content.Find(hash) is not { } item || ContentHash.Of(item.Body) != hash)
                {
                    return (ReplayOutcome.TextDamaged, $"text in its {field} is gone or altered, and no event erased it");
                }
            }

            return classifiers.Judge(
                verdict.ClassifierVersion,
                inputs.Resolve(content),
                verdict.Inputs.Signals,
                verdict.Circumstances,
                verdict.Tier
            ) switch
            {
                null => (ReplayOutcome.ClassifierNotInstalled, $"the classifier {verdict.ClassifierVersion} is not installed"),
                var again when again == verdict.Assessment => (ReplayOutcome.Confirmed, "the same scores, levels and evidence"),
                var again => (
                    ReplayOutcome.Differs,
                    $"its inputs give {again.Verdict.Code()} with safety {again.SafetyScore}, not what was recorded"
                ),
            };
        }
    }
}
