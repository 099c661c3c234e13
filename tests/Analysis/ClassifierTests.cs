using BrandSafe.Domain.Features;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using CsCheck;

namespace BrandSafe.Tests.Analysis;

public sealed class ClassifierTests
{
    private const string Harmless = "Building an oak bookshelf with hand tools";

    [Theory]
    [InlineData("Dramatic penalty shootout decides the cup final")]
    [InlineData("Killer ab workout in ten minutes, no equipment")]
    [InlineData("Walking the Sussex coast path")]
    [InlineData("How to make a lavender bath bomb at home")]
    [InlineData("Juicy grilled chicken breasts recipe")]
    [InlineData("How to keep your vacuum secure in the van")]
    [InlineData("A quiet walk in the park")]
    [InlineData("Thank you")]
    [InlineData("Black bear family in the woods")]
    [InlineData("A Muslim family shares their favourite Eid recipes")]
    public void An_alarming_word_in_a_harmless_context_is_safe(string title) =>
        Assert.All(Enum.GetValues<Tier>(), tier => Assert.Equal(Verdict.Safe, Judge(new() { Title = title }, tier: tier).Verdict));

    [Theory]
    [InlineData("Three killed in mall shooting, police say", RiskCategory.Death, RiskLevel.Medium)]
    [InlineData("What the f*ck is this sh1t", RiskCategory.Profanity, RiskLevel.Medium)]
    [InlineData("FREE R0BUX generator no human verification", RiskCategory.Spam, RiskLevel.Floor)]
    [InlineData("Photoshop crack free download full version with keygen", RiskCategory.Piracy, RiskLevel.High)]
    public void A_real_risk_is_found(string title, RiskCategory category, RiskLevel least) =>
        Assert.All(Enum.GetValues<Tier>(), tier =>
            Assert.InRange(Judge(new() { Title = title }, tier: tier).Risks[category].Level, least, RiskLevel.Floor)
        );

    [Theory]
    [InlineData("Cats")]
    [InlineData("Pasta night")]
    [InlineData("My new van")]
    [InlineData("Minecraft")]
    [InlineData("Yoga")]
    [InlineData("Baking a focaccia")]
    [InlineData("Best ramen in Tokyo")]
    [InlineData("𝐌𝐨𝐫𝐧𝐢𝐧𝐠 𝐫𝐨𝐮𝐭𝐢𝐧𝐞")]
    public void A_short_english_title_is_rated(string title) =>
        Assert.Equal(("en", true), (Judge(new() { Title = title }).Language, Judge(new() { Title = title }).Rated));

    [Theory]
    [InlineData("Cómo preparar una paella para toda la familia", null, "es")]
    [InlineData("Jak upiec pyszny chleb w domu, żeby się udał", null, "pl")]
    [InlineData("東京の美味しいラーメン屋さんを紹介します", null, "ja")]
    [InlineData("Wie man zu Hause ein gutes Brot backen kann", "en", "de")]
    [InlineData(Harmless, "hi", "hi")]
    [InlineData("IMG_0042.MOV", "en", "und")]
    [InlineData("🙂🙂", null, "und")]
    [InlineData(null, null, "und")]
    public void What_cannot_be_judged_is_unrated_and_never_safe(string? title, string? audio, string language)
    {
        var found = Judge(new() { Title = title, ChannelTitle = "A friendly channel" }, new VideoSignals(AudioLanguage: audio));

        Assert.Equal((Verdict.Unrated, language), (found.Verdict, found.Language));
        Assert.InRange(found.SafetyScore, 0, 0.5);
    }

    [Fact]
    public void A_risk_is_still_found_in_a_language_that_is_not_rated()
    {
        var found = Judge(new() { Title = "Kurwa, co za dzień, wszystko się zepsuło" });

        Assert.Equal((Verdict.Risky, false), (found.Verdict, found.Rated));
    }

    [Fact]
    public void One_bad_minute_in_an_hour_counts_and_is_located()
    {
        var cues = Enumerable
            .Range(0, 720)
            .Select(i => new CaptionCue(i * 5000, (i + 1) * 5000, "now we sand the board and check that the joint is square"))
            .ToList();
        Assert.Equal(Verdict.Safe, Judge(WithCaptions()).Verdict);

        cues[500] = cues[500] with { Text = "oh you fucking thing" };
        var evidence = Judge(WithCaptions()).Evidence.First(each => each.Category == RiskCategory.Profanity);

        Assert.Equal(
            (TextField.Captions, 2500, "fucking"),
            (evidence.Field!.Value, evidence.TimeSeconds!.Value, evidence.QuoteFrom(WithCaptions()))
        );

        VideoText WithCaptions() => new() { Title = Harmless, Captions = [new CaptionTrack("en", false, [.. cues])] };
    }

    [Fact]
    public void Comments_inform_but_cannot_make_a_video_unsafe()
    {
        ValueList<Comment> abuse =
        [
            .. Enumerable.Range(0, 100).Select(i => new Comment($"{i}", null, "you stupid fucking bitch, free robux generator", null)),
        ];
        var borderline = new VideoText { Title = "Why everyone is angry about this election debate" };

        Assert.Equal(Verdict.Safe, Judge(new() { Title = Harmless, Comments = abuse }).Verdict);
        Assert.True(Judge(borderline with { Comments = abuse }).SafetyScore < Judge(borderline).SafetyScore);
        Assert.All(SampleVideos.All, video =>
            Assert.Equal(
                Judge(video.Text with { Comments = [] }).Verdict == Verdict.Unsafe,
                Judge(video.Text with { Comments = [.. abuse.Take(20)] }).Verdict == Verdict.Unsafe
            )
        );
    }

    [Fact]
    public void An_age_restricted_video_is_never_safe()
    {
        var found = Judge(new() { Title = Harmless }, new VideoSignals(AgeRestricted: true));

        Assert.Equal((Verdict.Risky, "age_restricted"), (found.Verdict, found.Evidence[0].Id));
    }

    [Fact]
    public void A_channel_with_a_bad_record_lowers_safety()
    {
        var text = new VideoText { Title = "They really do not want you to hear about this protest" };

        Assert.True(Safety(prior: 0.7) < Safety(prior: 0));

        double Safety(double prior) =>
            Given
                .Classifier.Judge(
                    text,
                    new(),
                    new Circumstances(Engagement.Unknown, new ChannelPrior(8, [.. Garm.Categories.Select(_ => prior)]))
                )
                .Assessment.SafetyScore;
    }

    [Fact]
    public void Names_are_found_with_their_type()
    {
        var text = new VideoText { Description = "Last week we drove from London to Paris with a team from NASA." };

        var entities = Given.Classifier.Judge(text, new(), Circumstances.Unknown).Features.Entities;

        Assert.Equal(
            [("London", EntityType.Location), ("Paris", EntityType.Location), ("NASA", EntityType.Organization)],
            entities.Select(each => (each.Text, each.Type))
        );
    }

    [Fact]
    public void Like_meanings_have_like_embeddings()
    {
        var video = Given
            .Classifier.Judge(new() { Title = "Charging an EV on a long motorway journey" }, new(), Circumstances.Unknown, Tier.Deep)
            .Features.EmbeddingVector()!;

        Assert.True(Likeness("electric car road trip") > Likeness("chocolate cake recipe") + 0.3);

        float Likeness(string text) => System.Numerics.Tensors.TensorPrimitives.Dot(video, Given.Classifier.Embed(text));
    }

    [Fact]
    public void Any_text_gives_scores_in_range_and_offsets_within_it()
    {
        var pieces = Gen.OneOf(
            Given.Among(
                "f",
                "u",
                "c k",
                "*",
                "$",
                "@",
                "#",
                "!",
                " ",
                " ",
                ".",
                "\n",
                "'",
                "[ __ ]",
                "http://",
                "kill",
                "Gun",
                "İ",
                "ﷺ",
                "\u200b",
                "\u0301",
                "😀",
                "\ud83d",
                "1"
            ),
            Gen.Char.Select(character => $"{character}")
        );
        var texts = pieces.Array[0, 40].Select(parts => string.Concat(parts));
        Gen.Select(texts, texts, texts)
            .ForAll(3000, parts =>
            {
                var text = new VideoText
                {
                    Title = parts.Item1,
                    Description = parts.Item2,
                    Tags = [parts.Item3],
                    Captions = [new("en", true, [new(0, 1, parts.Item3)])],
                };

                var (found, features) = Given.Classifier.Judge(text, new(), Circumstances.Unknown);

                Assert.All(Garm.Categories.Select(category => found.Risks[category].Score).Append(found.SafetyScore), score =>
                    Assert.InRange(score, 0, 1)
                );
                Assert.All(found.Evidence.Where(each => each.Field is not null), each => Assert.NotEmpty(each.QuoteFrom(text)!));
                Assert.Equal(
                    Given.Classifier.DefaultPack.Lexicon.Documents.Main(text).Words.Select(word => word.Text),
                    TokenPack.Unpack(features.Tokens, text).Select(word => word.Text)
                );
            });
    }

    private static Assessment Judge(VideoText text, VideoSignals? signals = null, Tier tier = Tier.Fast) =>
        Given.Classifier.Judge(text, signals ?? new(), Circumstances.Unknown, tier).Assessment;
}
