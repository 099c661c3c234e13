using BrandSafe.Domain.Access;
using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Lists;
using BrandSafe.Domain.Videos;

namespace BrandSafe.Domain.Events;

/// <summary>Names a stream of events, and the content that it owns: a kind, a slash and an id.</summary>
public readonly record struct StreamKey(string Value)
{
    public const string VideoKind = "video";
    public const string ChannelKind = "channel";
    public const string ListKind = "list";
    public const string PolicyKind = "policy";
    public const string WorkKind = "work";
    public const string MediaKind = "media";

    /// <summary>The one stream of keys and registered operations.</summary>
    public static StreamKey Access { get; } = new("access/all");

    public static StreamKey Classifier { get; } = new("classifier/all");

    public string Kind => Value[..Math.Max(0, Value.IndexOf('/'))];

    public string Id => Value[(Value.IndexOf('/') + 1)..];

    public static StreamKey Of(VideoId id) => new($"{VideoKind}/{id}");

    public static StreamKey Of(ChannelId id) => new($"{ChannelKind}/{id}");

    public static StreamKey Of(ListId id) => new($"{ListKind}/{id}");

    public static StreamKey OfPolicy(string advertiser, string id) => new($"{PolicyKind}/{advertiser}/{id}");

    public static StreamKey OfWork(string id) => new($"{WorkKind}/{Slug.Parse(id, "a work's id")}");

    public static StreamKey OfMedia(VideoId id) => new($"{MediaKind}/{id}");

    public override string ToString() => Value;
}
