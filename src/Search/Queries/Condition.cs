using BrandSafe.Domain.Channels;
using BrandSafe.Domain.Videos;
using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Queries;

/// <summary>Says which videos match: the tree of native/search/request.h. Words are named by their place in the request.</summary>
internal sealed class Condition
{
    private readonly Action<MessageWriter> write;

    private Condition(Kind kind, Action<MessageWriter> rest) => write = message => rest(message.Number((int)kind));

    private enum Kind
    {
        Everything,
        Tag,
        Word,
        Range,
        Or,
        And,
        Xor,
        Not,
        Phrase,
        Near,
        Among,
        Kept,
    }

    public static Condition Everything { get; } = new(Kind.Everything, _ => { });

    public static Condition Nothing { get; } = Branch(Kind.Or, []);

    public static Condition Tag(string text) => new(Kind.Tag, message => message.Text(text));

    public static Condition Word(int word) => Words(Kind.Word, [word], 0);

    public static Condition Phrase(IReadOnlyList<int> words) => words is [var only] ? Word(only) : Words(Kind.Phrase, words, words.Count);

    /// <param name="between">The most words from the first of them to the last.</param>
    public static Condition Near(IReadOnlyList<int> words, int between) =>
        words is [var only] ? Word(only) : Words(Kind.Near, words, between + words.Count - 1);

    /// <summary>Both ends are inclusive. An unknown value is in no range.</summary>
    public static Condition Range(Column column, double? least, double? most) =>
        new(Kind.Range, message => message.Number((int)column).Real(least ?? double.MinValue).Real(most ?? double.MaxValue));

    public static Condition Among(Column column, IReadOnlyCollection<long> numbers) =>
        numbers.Count == 0
            ? Nothing
            : new(Kind.Among, message =>
                _ = numbers.Aggregate(message.Number((int)column).Number(numbers.Count), (same, each) => same.Number(each))
            );

    public static Condition OfVideos(IEnumerable<VideoId> ids) => Among(Column.Video, [.. ids.Select(id => StableHash.Of(id.Value))]);

    public static Condition OfChannels(IEnumerable<ChannelId> ids) => Among(Column.Channel, [.. ids.Select(id => StableHash.Of(id.Value))]);

    public static Condition Or(IEnumerable<Condition> parts) => Branch(Kind.Or, [.. parts]);

    /// <summary>Each part is tested only on what the earlier ones let through, so put the cheap ones first.</summary>
    public static Condition And(IEnumerable<Condition> parts) => Branch(Kind.And, [.. parts]);

    public static Condition Xor(IEnumerable<Condition> parts) => Branch(Kind.Xor, [.. parts]);

    public Condition Not() => new(Kind.Not, write);

    /// <summary>Remembered by each shard until its next commit: for a condition without words that many searches share.</summary>
    public Condition Kept()
    {
        var inner = new MessageWriter();
        write(inner);
        return new(Kind.Kept, message => message.Nested(inner));
    }

    public void Write(MessageWriter message) => write(message);

    private static Condition Words(Kind kind, IReadOnlyList<int> words, int window) =>
        new(kind, message => _ = words.Aggregate(message.Number(window).Number(words.Count), (same, word) => same.Number(word)));

    private static Condition Branch(Kind kind, List<Condition> parts) => parts is [var only] ? only : new(kind, message =>
            {
                message.Number(parts.Count);
                parts.ForEach(part => part.write(message));
            });
}
