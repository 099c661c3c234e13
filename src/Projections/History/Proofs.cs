using BrandSafe.Domain;
using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using BrandSafe.Projections.Catalogs;

namespace BrandSafe.Projections.History;

/// <summary>What to put in a bundle.</summary>
public sealed record BundleRequest
{
    /// <summary>By id or URL.</summary>
    public IReadOnlyList<string>? VideoIds { get; init; }

    /// <summary>Every list of this name, with its policy and all that has ever been on it.</summary>
    public string? Campaign { get; init; }

    /// <summary>The same for some lists.</summary>
    public IReadOnlyList<string>? ListIds { get; init; }

    /// <summary>False leaves out the histories of what has been on the lists.</summary>
    public bool? Members { get; init; }

    /// <summary>False leaves out YouTube's text, which cannot be erased from a bundle once it is handed over.</summary>
    public bool? Text { get; init; }
}

/// <summary>Proof of the log for one caller, who learns nothing of other advertisers by it.</summary>
public sealed class Proofs(Bundler bundler, Verifier verifier, Catalog catalog, EventLog log)
{
    private const int MostStreams = 20_000;

    public async Task<Verification> VerifyAsync(Caller caller, IReadOnlyList<Checkpoint>? kept, CancellationToken cancel)
    {
        var verification = await verifier.VerifyAsync([.. (kept ?? []).OfType<Checkpoint>()], cancel);
        return verification with
        {
            Findings =
            [
                .. verification.Findings.Select(each =>
                    caller.Role == Role.Admin
                    || each.Stream is null
                    || new StreamKey(each.Stream).Kind is StreamKey.VideoKind or StreamKey.ChannelKind
                        ? each
                        : each with
                        {
                            Stream = null,
                            Message = "a stream that only an admin may see is at fault",
                        }
                ),
            ],
        };
    }

    /// <summary>One video's chain, its text, and its place in the signed log.</summary>
    public async Task<Verification> VerifyAsync(Caller caller, VideoId id, CancellationToken cancel) =>
        (await BundleAsync(caller, new BundleRequest { VideoIds = [id.Value] }, cancel)).Verify([]);

    public async Task<Bundle> BundleAsync(Caller caller, BundleRequest request, CancellationToken cancel)
    {
        var named = (request.ListIds ?? []).Select(id => ListId.Parse(id ?? "")).ToList();
        var lists = catalog
            .Lists.Select(pair => (Id: pair.Key, pair.Value.Latest!.Definition))
            .Where(list =>
                caller.MaySee(list.Definition.Advertiser)
                && (named.Contains(list.Id) || (request.Campaign is not null && list.Definition.Campaign == request.Campaign))
            )
            .ToList();
        if (
            named.Except(lists.Select(list => list.Id)).Any()
            || (request.Campaign is not null && !lists.Exists(list => list.Definition.Campaign == request.Campaign))
        )
        {
            throw new NotFoundException("There is no such list or campaign.");
        }

        var versions = await log.ReadStreamsAsync(request.Members == false ? [] : lists.Select(list => StreamKey.Of(list.Id)), cancel);
        var videos = (request.VideoIds ?? []).Select(id => StreamKey.Of(VideoId.Parse(id ?? ""))).ToList();
        var members =
            from version in versions.SelectMany(events => events).Select(each => each.Data).OfType<ListGenerated>()
            from id in version.Added.SelectMany(change => change.Ids)
            select version.Definition.Unit == ListUnit.Videos ? StreamKey.Of(VideoId.Parse(id)) : StreamKey.Of(ChannelId.Parse(id));
        var streams = videos
            .Concat(
                lists.SelectMany(list =>
                    new[] { StreamKey.Of(list.Id), StreamKey.OfPolicy(list.Definition.Advertiser, list.Definition.PolicyId) }
                )
            )
            .Union(members)
            .ToList();
        var bundle = streams.Count switch
        {
            0 => throw new InvalidInputException("Name some videos, lists or a campaign."),
            > MostStreams => throw new InvalidInputException(
                $"A bundle holds up to {MostStreams:N0} videos and channels. Leave out the lists' members, and name those that matter."
            ),
            _ => await bundler.BundleAsync(streams, request.Text != false),
        };
        return videos.Select(stream => stream.Value).Except(bundle.Streams.Select(stream => stream.Stream)).FirstOrDefault() is { } unknown
            ? throw new NotFoundException($"The video {new StreamKey(unknown).Id} is not known.")
            : bundle;
    }
}
