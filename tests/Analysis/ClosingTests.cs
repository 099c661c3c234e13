using BrandSafe.Analysis;
using BrandSafe.Search.Meaning;

namespace BrandSafe.Tests.Analysis;

/// <summary>A node may stop while a slow thread is still inside native code, whose memory must outlive the call.</summary>
public sealed class ClosingTests
{
    [Fact]
    public Task A_classifier_closed_in_use_finishes_the_call_and_refuses_the_next()
    {
        var classifier = Classifier.Load();
        var text = string.Join(' ', Enumerable.Repeat("building an oak bookshelf", 30));
        return AssertClosesInUseAsync(classifier, () => Assert.Equal(384, classifier.Embed(text).Length));
    }

    [Fact]
    public async Task So_does_the_index_of_embeddings()
    {
        using var files = new TempFolder();
        var (index, vector) = (new VectorIndex(files.Root), Given.Classifier.Embed("oak bookshelf"));
        index.Write([Searching.TestIndex.Video(1, "An oak bookshelf") with { Embedding = vector, EmbeddingChanged = true }], [], 10);

        await AssertClosesInUseAsync(index, () => Assert.Single(index.Nearest(vector, 1)));
    }

    private static async Task AssertClosesInUseAsync(IDisposable owner, Action use)
    {
        var calls = 0;
        var user = Task.Run(() =>
        {
            while (true)
            {
                use();
                Interlocked.Increment(ref calls);
            }
        });
        await Eventually.TrueAsync(() => user.IsCompleted || Volatile.Read(ref calls) > 2, "it is in use");

        owner.Dispose();

        await Assert.ThrowsAsync<ObjectDisposedException>(() => user.WaitAsync(TimeSpan.FromMinutes(1)));
    }
}
