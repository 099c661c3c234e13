using BrandSafe.Analysis;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Grains.Videos;

/// <summary>Gives queries the same vectors that the deep tier gives videos.</summary>
public sealed class Embeddings(Lazy<Classifier> classifier)
{
    public float[] Of(string query) => classifier.Value.Embed(query);

    public float[] Of(VideoText video) => classifier.Value.Embed(video);
}
