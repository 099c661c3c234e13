using System.Security.Cryptography;
using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Domain.Events;
using BrandSafe.Domain.Proof;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Grains.Proof;
using BrandSafe.Grains.Storage;
using Npgsql;

namespace BrandSafe.Tests.Audit;

/// <summary>A node whose log fills more than one block of the tree, and is signed.</summary>
public sealed class SignedNode : TestNode
{
    public Checkpoint Signed { get; private set; } = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await ImportAsync(Given.Video(1, "Feeding the swans"), Given.Video(2, "Painting a fence"));
        await Get<Notary>().SealAsync();
        await ImportAsync(Given.Video(1, Given.FloorTitle, Given.SeenAt(1)));
        await ImportAsync([.. Enumerable.Range(10, 1100).Select(number => Given.Video(number, $"Baking bread, part {number}"))]);
        Signed = await Get<Notary>().SealAsync();
    }
}

public sealed class TamperTests(SignedNode node) : IClassFixture<SignedNode>
{
    private const string One = "stream_id = 'video/test0000001'",
        Events = "brandsafe.mt_events",
        Streams = "brandsafe.mt_streams";

    private NpgsqlDataSource Database => node.Get<NpgsqlDataSource>();

    [Theory]
    [InlineData(
        $"update {Events} set data = jsonb_set(data, '{{assessment,safety_score}}', '0.99') where {One} and version = 4",
        FindingKind.Edited,
        4
    )]
    [InlineData($"update {Events} set timestamp = timestamp - interval '1 day' where {One} and version = 3", FindingKind.Edited, 3)]
    [InlineData($"delete from {Events} where {One} and version = 2", FindingKind.Deleted, 2)]
    [InlineData(
        $"delete from {Events} where {One} and version > 2; update {Streams} set version = 2 where id = 'video/test0000001'",
        FindingKind.CutShort,
        3
    )]
    [InlineData(
        $"delete from {Events} where {One}; delete from {Streams} where id = 'video/test0000001'; delete from brandsafe.content where "
            + "owner = 'video/test0000001'",
        FindingKind.StreamRemoved,
        1
    )]
    [InlineData($"update {Events} set seq_id = 900000 where {One} and version = 4", FindingKind.Reordered, 4)]
    [InlineData(
        $"update {Events} set version = -version where {One} and version in (2, 4); update {Events} set version = 6 + version where "
            + "version < 0",
        FindingKind.Reordered,
        2
    )]
    [InlineData(
        $"insert into {Events} (seq_id, id, stream_id, version, data, type, timestamp, headers) select 0, gen_random_uuid(), stream_id, "
            + $"5, data, type, timestamp, headers || '{{\"hash\": \"x\"}}' from {Events} where {One} and version = 2",
        FindingKind.Inserted,
        5
    )]
    [InlineData(
        "update brandsafe.content set body = 'Harmless' where owner = 'video/test0000001' and body like 'Buy%'",
        FindingKind.ContentAltered,
        null
    )]
    [InlineData("delete from brandsafe.content where owner = 'video/test0000001' and body like 'Buy%'", FindingKind.ContentMissing, null)]
    public async Task Each_kind_of_tampering_is_caught_and_its_place_named(string sql, FindingKind kind, int? version)
    {
        var findings = await AfterAsync(() => Database.ExecuteAsync(sql));

        Assert.Contains((kind, version), findings.Select(each => (each.Kind, (int?)each.Version)));
        Assert.All(findings, each => Assert.Equal("video/test0000001", each.Stream));
    }

    [Fact]
    public async Task An_edit_with_its_hash_mended_is_caught_by_the_tree()
    {
        var finding = Assert.Single(await AfterAsync(ForgeAsync));

        Assert.Equal((FindingKind.Edited, "video/test0000001", 4L), (finding.Kind, finding.Stream, finding.Version!.Value));
    }

    [Fact]
    public async Task A_rewritten_log_is_not_signed_again_and_even_the_key_s_holder_cannot_fool_a_kept_checkpoint()
    {
        var findings = await AfterAsync(async () =>
        {
            await ForgeAsync();
            await Database.ExecuteAsync("delete from brandsafe.leaf_blocks; delete from brandsafe.checkpoints");
            await Assert.ThrowsAsync<UnavailableException>(node.Get<Notary>().SealAsync);
            File.Delete(node.Folder.Checkpoint);
            await node.Get<Notary>().SealAsync();
            Assert.True((await node.Get<Verifier>().VerifyAsync([], default)).Intact);
        });

        Assert.Contains("was rewritten", Assert.Single(findings).Message);
    }

    [Fact]
    public async Task A_checkpoint_signed_by_another_key_is_a_finding()
    {
        using var stranger = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var forged = Checkpoint.Sign(node.Signed.Size, Convert.FromHexString(node.Signed.Root), Given.Noon, stranger);

        var findings = await AfterAsync(() =>
            Database.ExecuteAsync(
                "update brandsafe.checkpoints set created_at = $1, public_key = $2, signature = $3 where size = $4",
                forged.CreatedAt,
                forged.PublicKey,
                forged.Signature,
                forged.Size
            )
        );

        Assert.Contains("not signed by a known key", Assert.Single(findings).Message);
    }

    [Fact]
    public async Task A_bundle_verifies_by_itself_and_no_change_to_it_does()
    {
        var text = (await node.GraphQLAsync("""{ bundle(input: {videoIds: ["test0000001", "test0001109"]}) }"""))["bundle"].Text();
        var bundle = JsonSerializer.Deserialize<Bundle>(text, Json.Whole)!;
        var first = bundle.Streams[0];
        using var stranger = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var resigned = (
            bundle with
            {
                Checkpoint = Checkpoint.Sign(bundle.Checkpoint.Size, Convert.FromHexString(bundle.Checkpoint.Root), Given.Noon, stranger),
            }
        ).SignedWith(stranger);
        Bundle[] forgeries =
        [
            JsonSerializer.Deserialize<Bundle>(text.Replace("\"floor\"", "\"none\""), Json.Whole)!,
            JsonSerializer.Deserialize<Bundle>(text.Replace("cocaine", "cookies"), Json.Whole)!,
            bundle with
            {
                Streams = [first with { Events = [.. first.Events.Take(2)] }, bundle.Streams[1]],
            },
            bundle with
            {
                Streams = [first],
            },
            resigned,
        ];

        Assert.Equal((true, 6, 3), (bundle.Verify([node.Signed]).Intact, bundle.Verify([]).Events, bundle.Verify([]).Contents));
        Assert.All(forgeries, forgery => Assert.False(forgery.Verify([node.Signed]).Intact));
    }

    // Makes the unsafe verdict look safer, with the hash that it then should have.
    private async Task ForgeAsync()
    {
        var last = (await node.Get<EventLog>().ReadStreamAsync(StreamKey.Of(Given.Id(1))))[^2..];
        var verdict = (VerdictIssued)last[1].Data;
        var forged = HashChain.Link(last[1].Stream, last[0], verdict with { Assessment = Given.Assessed() }, last[1].RecordedAt);
        await Database.ExecuteAsync(
            $"update {Events} set data = $1::jsonb, headers = jsonb_set(headers, '{{hash}}', to_jsonb($2::text)) where {One} and version "
                + "= 4",
            JsonSerializer.Serialize((VerdictIssued)forged.Data, Json.Stored),
            forged.Hash.Value
        );
    }

    // Tampers, verifies, and puts everything back.
    private async Task<IReadOnlyList<Finding>> AfterAsync(Func<Task> tamper)
    {
        string[] tables = [Streams, Events, "brandsafe.content", "brandsafe.leaf_blocks", "brandsafe.checkpoints"];
        Assert.True((await node.Get<Verifier>().VerifyAsync([node.Signed], default)).Intact);
        var kept = await File.ReadAllBytesAsync(node.Folder.Checkpoint);
        await Database.ExecuteAsync(string.Concat(tables.Select(table => $"create table {table}_before as table {table};")));
        await tamper();
        var verification = await node.Get<Verifier>().VerifyAsync([node.Signed], default);
        await Database.ExecuteAsync(
            string.Concat(tables.Reverse().Select(table => $"delete from {table};"))
                + string.Concat(tables.Select(table => $"insert into {table} table {table}_before; drop table {table}_before;"))
        );
        await File.WriteAllBytesAsync(node.Folder.Checkpoint, kept);
        return verification.Findings;
    }
}
