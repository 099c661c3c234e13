using System.CommandLine;
using BrandSafe.Bench;
using BrandSafe.Bench.Importing;
using BrandSafe.Bench.PreBid;
using BrandSafe.Bench.Searching;

var sets = new Option<string>("--sets")
{
    Description = "The folder of public data sets.",
    Required = true,
    Recursive = true,
};
var checkout = new Option<string>("--checkout")
{
    Hidden = true,
    Required = true,
    Recursive = true,
};
var times = new Option<int>("--times") { Description = "Multiply the corpus with derived videos.", DefaultValueFactory = _ => 1 };

var search = new Command("search", "Query latency, indexing rate and index size, beside Lucene's.") { times };
search.SetAction(parsed => SearchBenchmark.Run(Corpus(parsed), parsed.GetRequiredValue(checkout), parsed.GetValue(times)));

var classify = new Command("classify", "Videos judged a second on one core, in each tier.");
classify.SetAction(parsed => ClassifyBenchmark.Run(Corpus(parsed)));

var data = new Option<string?>("--data") { Description = "A data folder that holds the corpus, to save importing it. It is changed." };
var preBid = new Command("prebid", "Pre-bid's throughput, latency and overload under wrk, and the speed of lists.") { data };
preBid.SetAction(parsed => PreBidBenchmark.Run(Corpus(parsed), parsed.GetRequiredValue(checkout), parsed.GetValue(data)));

var keep = new Option<string?>("--keep") { Description = "A new data folder to import into, and leave." };
var import = new Command("import", "The rate, cost and size of an import, beside bare Xapian's rate.") { times, keep };
import.SetAction(parsed =>
    ImportBenchmark.Run(Corpus(parsed), parsed.GetRequiredValue(checkout), parsed.GetValue(times), parsed.GetValue(keep))
);

var copyright = new Command("copyright", "A fingerprint look-up among 10,000 works, beside one among 1,000.");
copyright.SetAction(_ => CopyrightBenchmark.RunAsync());

var audit = new Command("audit", "Events verified a second, and the time of a history query.") { data };
audit.SetAction(parsed => AuditBenchmark.Run(Corpus(parsed), parsed.GetRequiredValue(checkout), parsed.GetValue(data)));

var all = new Command("all", "Every headline figure, a line for each benchmark.");
all.SetAction(async parsed =>
{
    var (corpus, root, folder) = (
        Corpus(parsed),
        parsed.GetRequiredValue(checkout),
        Directory.CreateTempSubdirectory("brandsafe-bench-").FullName
    );
    try
    {
        ImportBenchmark.Run(corpus, root, times: 1, folder);
        AuditBenchmark.Run(corpus, root, folder);
        PreBidBenchmark.Run(corpus, root, folder);
    }
    finally
    {
        Directory.Delete(folder, recursive: true);
    }
    ClassifyBenchmark.Run(corpus);
    SearchBenchmark.Run(corpus, root, times: 1);
    await CopyrightBenchmark.RunAsync();
});

return new RootCommand("BrandSafe's benchmarks. Each ends with one line of JSON.")
{
    sets,
    checkout,
    all,
    import,
    search,
    preBid,
    classify,
    audit,
    copyright,
}
    .Parse(args)
    .Invoke();

Corpus Corpus(ParseResult parsed) => new(Path.Combine(parsed.GetRequiredValue(sets), "corpus"));
