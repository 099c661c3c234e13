using BrandSafe.Domain.Content;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Regions;
using BrandSafe.Domain.Signals;
using BrandSafe.Domain.Verdicts;
using BrandSafe.Domain.Videos;
using CsCheck;

namespace BrandSafe.Tests.Domain;

public sealed class VideoDeciderTests
{
    private static readonly Gen<VideoText> Texts = Gen.Select(
        Given.Among("a", "b", null),
        Given.Among("x", "y", null),
        (title, description) => new VideoText { Title = title, Description = description }
    );

    private static readonly Gen<Engagement> Counts = Gen.Select(
        Given.Among<long?>(1, 2, null),
        Given.Among<long?>(1, 2, null),
        (views, likes) => new Engagement(views, likes)
    );

    [Fact]
    public void The_same_observation_twice_yields_no_event()
    {
        var video = new Subject();
        var observation = Given.Video(1, "Title") with
        {
            Counts = new Engagement(5),
            Text = new VideoText
            {
                Title = "Title",
                Captions = [new("en", false, [new(0, 1, "Hello")])],
                Comments = [new("c1", null, "Nice", null)],
            },
        };

        Assert.Equal(
            [typeof(VideoObserved), typeof(CaptionsAttached), typeof(CommentsSampled), typeof(EngagementObserved)],
            video.Observe(observation).Select(each => each.GetType())
        );
        Assert.Empty(video.Observe(observation));
    }

    [Fact]
    public void A_field_that_a_source_lacks_never_wipes_a_known_value()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "Title") with { Counts = new Engagement(Views: 10, Likes: 3) });

        video.Observe(Given.Video(1, null, Given.SeenAt(1)) with { Counts = new Engagement(Views: 20) });

        Assert.Equal("Title", video.Text.Title);
        Assert.Equal(new Engagement(Views: 20, Likes: 3), video.State.Counts);
    }

    [Fact]
    public void An_older_observation_fills_gaps_and_joins_the_series_but_replaces_nothing()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "New", Given.SeenAt(24)) with { Counts = new Engagement(Views: 50) });

        var events = video.Observe(
            Given.Video(1, null) with
            {
                Text = new VideoText { Title = "Old", Description = "Kept" },
                Counts = new Engagement(Views: 20),
            }
        );

        Assert.Equal(("New", "Kept", 50L), (video.Text.Title, video.Text.Description, video.State.Counts.Views!.Value));
        Assert.Contains(new EngagementObserved(Given.SeenAt(0), new Engagement(Views: 20)), events);
        Assert.Equal(new Velocity(1.25, 24), EngagementSignals.Of(video.State).Day);
    }

    [Fact]
    public void An_old_file_does_not_undo_a_change_but_a_new_file_can()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "First", Given.FileWrittenAt(-2)));
        video.Observe(Given.Video(1, "Second", Given.FileWrittenAt(-3)));
        Assert.Equal("Second", video.Text.Title);

        Assert.Empty(video.Observe(Given.Video(1, "First", Given.FileWrittenAt(-2))));

        video.Observe(Given.Video(1, "First", Given.FileWrittenAt(200)));
        Assert.Equal("First", video.Text.Title);
    }

    [Fact]
    public void A_file_written_before_a_crawl_does_not_replace_what_the_crawl_saw()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "Crawled"));

        Assert.Empty(video.Observe(Given.Video(1, "From a file", Given.FileWrittenAt(-1))));
    }

    [Fact]
    public void Dated_observations_give_the_same_state_in_any_order() =>
        Gen.Select(Texts, Counts)
            .Array[1, 6]
            .Select(parts =>
                parts
                    .Select((part, hour) => Given.Video(1, null, Given.SeenAt(hour)) with { Text = part.Item1, Counts = part.Item2 })
                    .ToArray()
            )
            .SelectMany(inOrder => Gen.Shuffle(inOrder).Select(shuffled => (inOrder, shuffled)))
            .ForAll(500, orders =>
            {
                var (first, second) = (new Subject(), new Subject());
                Array.ForEach(orders.inOrder, each => first.Observe(each));
                Array.ForEach(orders.shuffled, each => second.Observe(each));

                Assert.Equal((first.State.Facts, first.State.Counts), (second.State.Facts, second.State.Counts));
            });

    [Fact]
    public void Reading_a_file_again_adds_no_event_even_if_it_contradicts_itself() =>
        Gen.Select(Gen.Select(Texts, Counts).Array[1, 6], Gen.Bool)
            .ForAll(1000, file =>
            {
                var video = new Subject();
                var when = file.Item2 ? Given.SeenAt(-1) : Given.FileWrittenAt(-1);
                var records = file
                    .Item1.Select(part => Given.Video(1, null, when) with { Text = part.Item1, Counts = part.Item2 })
                    .ToList();
                records.ForEach(record => video.Observe(record));

                Assert.Empty(records.SelectMany(video.Observe));
            });

    [Fact]
    public void New_text_calls_for_a_new_verdict_but_new_counts_do_not()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "Title"));
        video.Judge(Tier.Fast, Given.Assessed());

        video.Observe(Given.Video(1, "Title", Given.SeenAt(1)) with { Counts = new Engagement(Views: 9) });
        Assert.False(video.State.NeedsVerdict());

        video.Observe(Given.Video(1, "Edited", Given.SeenAt(2)));
        Assert.True(video.State.NeedsVerdict());
    }

    [Fact]
    public void The_deep_tier_issues_a_verdict_only_when_it_changes_something()
    {
        var (agreed, changed) = (new Subject(), new Subject());
        foreach (var video in new[] { agreed, changed })
        {
            video.Observe(Given.Video(1, "Title"));
            video.Judge(Tier.Fast, Given.Assessed());
        }

        Assert.IsType<VerdictConfirmed>(Assert.Single(agreed.Judge(Tier.Deep, Given.Assessed(safety: 0.98))));
        Assert.IsType<VerdictIssued>(
            Assert.Single(changed.Judge(Tier.Deep, Given.Assessed(Given.Risks(RiskCategory.Hate, RiskLevel.High))))
        );
        Assert.Empty(agreed.Judge(Tier.Deep, Given.Assessed()));
        Assert.Empty(changed.Judge(Tier.Fast, Given.Assessed()));
    }

    [Fact]
    public void A_verdict_on_text_that_has_changed_since_is_dropped()
    {
        var video = new Subject();
        video.Observe(Given.Video(1, "Title"));
        var stale = video.State.Inputs();
        video.Observe(Given.Video(1, "Edited", Given.SeenAt(1)));

        Assert.Empty(video.Judge(Tier.Fast, Given.Assessed(), stale));
    }

    private sealed class Subject
    {
        private readonly ContentSet content = new();

        public VideoState State { get; private set; } = VideoState.Initial;

        public VideoText Text => State.Inputs().Text.Resolve(content);

        public List<IEvent> Observe(VideoObservation observation) => [.. observation.ToCommands(content).SelectMany(Decide)];

        public IReadOnlyList<IEvent> Judge(Tier tier, Assessment assessment, JudgedInputs? inputs = null) =>
            Decide(
                new IssueVerdict(
                    new VerdictIssued("1", tier, inputs ?? State.Inputs(), Circumstances.Unknown, assessment, ContentHash.Of([]))
                )
            );

        private IReadOnlyList<IEvent> Decide(VideoCommand command)
        {
            var events = VideoDecider.Decide(State, command);
            State = events.Aggregate(State, (state, next) => state.Apply(next, Given.Noon.AddHours(100)));
            return events;
        }
    }

    [Fact]
    public void Late_news_of_comments_and_shares_displaces_nothing_newer()
    {
        var video = new Subject();
        foreach (var (hour, share) in new[] { (1, 0.2), (3, 0.2), (2, 0.05) })
        {
            video.Observe(
                Given.Video(1, "Bread", Given.SeenAt(hour)) with
                {
                    Text = new()
                    {
                        Title = "Bread",
                        Comments = [.. Enumerable.Range(0, 200).Select(i => new Comment($"{i}", null, $"At {hour}", null))],
                    },
                    ViewShare = new(Given.SeenAt(hour), Region.Parse("DE"), share),
                }
            );
        }

        Assert.Equal(0.2, RegionalSignals.Of(video.State).ViewShares.Single().Share);
        Assert.All(video.Text.Comments, comment => Assert.Equal("At 3", comment.Text));
    }
}
