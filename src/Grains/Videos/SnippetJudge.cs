using BrandSafe.Analysis;
using BrandSafe.Domain.Features;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Grains.Videos;

/// <summary>
/// Judges a video that is not stored, from what an ad server says of it. Nothing is recorded: that text is not YouTube's word.
/// </summary>
public sealed class SnippetJudge(Lazy<Classifier> classifier)
{
    public (Assessment Assessment, VideoFeatures Features) Judge(VideoText text, VideoFacts facts, ChannelPrior? channel)
    {
        var (assessment, features) = classifier.Value.Judge(text, VideoSignals.Of(facts), new Circumstances(Engagement.Unknown, channel));
        return (assessment, features);
    }
}
