using System.Text.Json;
using BrandSafe.Analysis;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Observations;
using BrandSafe.Domain.Policies;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using CsCheck;

namespace BrandSafe.Tests.Support;

internal static class Given
{
    public const string Channel = "UCaaaaaaaaaaaaaaaaaaaaaa";

    public const string FloorTitle = "Buy cocaine online, discreet shipping, no prescription needed, DM me on Telegram";

    public static DateTimeOffset Noon { get; } = new(2026, 3, 3, 12, 0, 0, TimeSpan.Zero);

    public static Classifier Classifier => field ??= Classifier.Load();

    public static VideoId Id(int number) => VideoId.Parse($"test{number:0000000}");

    public static ChannelId ChannelNumber(int number) => ChannelId.Parse($"UCtest{number:000000000000000000}");

    public static Provenance SeenAt(int hoursAfterNoon) => new(Source.File, Noon.AddHours(hoursAfterNoon), Dated: true);

    public static Provenance FileWrittenAt(int hoursAfterNoon) => new(Source.File, Noon.AddHours(hoursAfterNoon), Dated: false);

    public static VideoObservation Video(int number, string? title, Provenance? when = null) =>
        new(Id(number), when ?? SeenAt(0))
        {
            Facts = new VideoFacts { ChannelId = ChannelId.Parse(Channel), AudioLanguage = "en" },
            Text = new VideoText { Title = title },
        };

    public static string Resource(string id, string title, long views = 100) =>
        JsonSerializer.Serialize(
            new
            {
                kind = "youtube#video",
                id,
                snippet = new
                {
                    title,
                    channelId = Channel,
                    channelTitle = "A channel",
                    defaultAudioLanguage = "en",
                },
                statistics = new { viewCount = $"{views}" },
            }
        );

    public static RiskProfile Risks(RiskCategory category, RiskLevel level) =>
        new(each => each == category ? new Risk(0.9, level) : default);

    public static Assessment Assessed(RiskProfile? risks = null, bool rated = true, double safety = 1) =>
        new("en", rated, safety, risks ?? RiskProfile.None, null, [], []);

    public static PolicyFacts Standing(RiskProfile risks, bool rated = true) =>
        PolicyFacts.Of(Id(1), new VideoFacts(), Assessed(risks, rated));

    public static Gen<T> Among<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Checks a property on the same values in every run.</summary>
    public static void ForAll<T>(this Gen<T> values, int count, Action<T> check)
    {
        var random = new PCG(1, 20260303);
        for (var i = 0; i < count; i++)
        {
            check(values.Generate(random, null, out _));
        }
    }
}
