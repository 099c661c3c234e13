using System.CommandLine;
using BrandSafe.Bench;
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

return new RootCommand("BrandSafe's benchmarks. Each ends with one line of JSON.") { sets, checkout, search, classify, preBid }
    .Parse(args)
    .Invoke();

Corpus Corpus(ParseResult parsed) => new(Path.Combine(parsed.GetRequiredValue(sets), "corpus"));
