using BrandSafe.Domain.Features;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;

namespace BrandSafe.Grains.Videos;

/// <summary>
/// Judges a video that is not stored, from what an ad server says of it. Nothing is recorded: that text is not YouTube's word.
/// </summary>
public sealed class SnippetJudge(Classifiers classifiers)
{
    public (Assessment Assessment, VideoFeatures Features) Judge(VideoText text, VideoFacts facts, ChannelPrior? channel)
    {
        var (assessment, features) = classifiers.Live.Judge(text, VideoSignals.Of(facts), new Circumstances(Engagement.Unknown, channel));
        return (assessment, features);
    }
}
