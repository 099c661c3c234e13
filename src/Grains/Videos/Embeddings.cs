using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Classifying;

namespace BrandSafe.Grains.Videos;

/// <summary>Gives queries the same vectors that the deep tier gives videos.</summary>
public sealed class Embeddings(Classifiers classifiers)
{
    public float[] Of(string query) => classifiers.Live.Embed(query);

    public float[] Of(VideoText video) => classifiers.Live.Embed(video);
}
