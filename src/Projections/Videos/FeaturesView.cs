using BrandSafe.Domain.Features;

namespace BrandSafe.Projections.Videos;

/// <summary>What the classifier read out of a video's text.</summary>
/// <param name="Language">The ISO 639 code of the main language, or <c>und</c>.</param>
/// <param name="LanguageConfidence">From 0 to 1.</param>
/// <param name="Toxicity">From 0 to 1: how rude or abusive the title, description and tags are.</param>
/// <param name="Tokens">The words of the title, channel name, description and tags.</param>
/// <param name="Entities">The people, organisations and places named in the title, description and captions.</param>
/// <param name="Embedding">
/// A unit vector of 384 numbers for the title, description and first captions; null until the deep tier has run.
/// </param>
public sealed record FeaturesView(
    string Language,
    double LanguageConfidence,
    double Toxicity,
    IReadOnlyList<WordFeature> Tokens,
    IReadOnlyList<NamedEntity> Entities,
    IReadOnlyList<float>? Embedding
)
{
    internal static FeaturesView Of(VideoFeatures features, VideoView video) =>
        new(
            features.Language,
            features.LanguageConfidence,
            features.Toxicity,
            TokenPack.Unpack(features.Tokens, video.Text()),
            features.Entities,
            features.EmbeddingVector()
        );
}
