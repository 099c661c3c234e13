using BrandSafe.Search.Indexing;
using BrandSafe.Search.Native;

namespace BrandSafe.Search.Queries;

/// <summary>A query over index terms, as native/search/query_decoder.h reads it.</summary>
internal abstract record Node
{
    public static Node Everything { get; } = new All();

    public static Node Term(string text) => new Leaf(text);

    public static Node Range(ValueSlot slot, double least, double most) => new Between(slot, least, most);

    /// <summary>With no parts, matches nothing.</summary>
    public static Node Or(IEnumerable<Node> parts) => new Branch(3, [.. parts]);

    public static Node And(IEnumerable<Node> parts) => new Branch(4, [.. parts]);

    public Node Without(Node excluded) => new Branch(5, [this, excluded]);

    /// <summary>The condition narrows the matches but adds nothing to their scores.</summary>
    public Node Where(Node condition) => new Branch(6, [this, condition]);

    public abstract void Write(MessageWriter message);

    private sealed record All : Node
    {
        public override void Write(MessageWriter message) => message.Number(0);
    }

    private sealed record Leaf(string Text) : Node
    {
        public override void Write(MessageWriter message) => message.Number(1).Text(Text);
    }

    private sealed record Between(ValueSlot Slot, double Least, double Most) : Node
    {
        public override void Write(MessageWriter message) => message.Number(2).Number((int)Slot).Real(Least).Real(Most);
    }

    private sealed record Branch(int Kind, List<Node> Parts) : Node
    {
        public override void Write(MessageWriter message)
        {
            message.Number(Kind).Number(Parts.Count);
            Parts.ForEach(part => part.Write(message));
        }
    }
}
