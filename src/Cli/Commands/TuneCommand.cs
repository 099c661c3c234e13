using System.CommandLine;
using BrandSafe.Analysis;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Tuning;
using BrandSafe.Domain.Searching;
using BrandSafe.Search.Scoring;

namespace BrandSafe.Cli.Commands;

internal static class TuneCommand
{
    private static readonly double[] K1s = [0.9, 1.2, 1.5, 2, 3],
        Bs = [0.3, 0.5, 0.75, 0.9],
        Lambdas = [0, 0.5, 1];

    public static Command Create()
    {
        var folder = new Argument<string>("SET")
        {
            Description = "A folder in the BEIR layout: corpus.jsonl, queries.jsonl and qrels/SPLIT.tsv.",
        };
        var split = new Option<string>("--split")
        {
            Description = "Which judgements to use.",
            HelpName = "NAME",
            DefaultValueFactory = _ => "test",
        };
        var meaning = Invocation.Flag("--hybrid", "Also embed the documents, and score semantic and hybrid search.");
        return Invocation.Command("tune", "Sweeps k1, b and lambda over a judged set of queries.", [folder, split, meaning], run =>
        {
            var (set, inForce) = (JudgedSet.Read(run.Value(folder), run.Value(split)!), RankingSettings.Parse(Settings.Ranking));
            using var classifier = Classifier.Load(run.Folder.Classifier);
            using var tuner = new Tuner(set, classifier, run.Value(meaning), run.Stopping);
            var current = (run.Value(meaning) ? Enum.GetValues<SearchMode>() : [SearchMode.Keyword])
                .Select(mode => tuner.Try(inForce, 0, mode))
                .ToList();
            var grid =
                from k1 in K1s
                from b in Bs
                select inForce.With(SearchField.Description, field => field with { B = b }) with
                {
                    K1 = k1,
                };
            var sweep = grid.ToList()
                .AsParallel()
                .AsOrdered()
                .WithCancellation(run.Stopping)
                .SelectMany(settings => Lambdas.Select(lambda => tuner.Try(settings, lambda)))
                .ToList();
            var best = sweep.MaxBy(trial => trial.Ndcg)!;
            return Task.FromResult(
                run.Print(
                    new
                    {
                        Queries = set.Queries.Count,
                        Current = current,
                        Best = best,
                        Sweep = sweep,
                    },
                    _ =>
                    {
                        Terminal.Line(new Piece("mode        k1     b  lambda  nDCG@10  safe share of top ten", Terminal.Dim));
                        sweep.ForEach(Show);
                        Terminal.Line(new Piece($"The settings in force, with lambda 0, on {set.Queries.Count} queries:", Terminal.Bold));
                        current.ForEach(Show);
                        Terminal.Line(
                            new Piece($"The best of the sweep is BRANDSAFE_RANKING=k1={best.K1},description.b={best.B}", Terminal.Bold)
                        );
                        Show(best);
                    }
                )
            );
        });
    }

    private static void Show(Trial trial) =>
        Terminal.Line(
            $"{Domain.Values.Json.Code(trial.Mode),-9}{trial.K1,5:F1}{trial.B,6:F2}{trial.Lambda,8:F1}"
                + $"{trial.Ndcg,9:F4}{trial.SafeShare,8:F3}"
        );
}
