using System.Diagnostics;
using System.Globalization;
using BrandSafe.Domain.Values;
using BrandSafe.Search.Indexing;

namespace BrandSafe.Bench.Searching;

/// <summary>Drives LucenePeer.java, which times itself, so that the pipe between us is not counted.</summary>
internal sealed class LucenePeer : IDisposable
{
    private readonly string folder;
    private readonly Process java;

    public LucenePeer(string checkout, string folder)
    {
        this.folder = folder;
        var jars = new[] { "lucene-core-8*.jar", "lucene-analyzers-common-8*.jar" }.Select(name =>
            Directory.GetFiles("/usr/share/java", name).Order().First()
        );
        var source = Path.Combine(checkout, "bench", "Searching", "LucenePeer.java");
        java = Process.Start(
            new ProcessStartInfo(
                "java",
                ["-Xmx3g", "-XX:+UseParallelGC", "-Dfile.encoding=UTF-8", "-cp", string.Join(':', jars), source, folder]
            )
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
    }

    /// <summary>Returns videos a second.</summary>
    public double Index(IEnumerable<SearchDocument> documents)
    {
        Console.Error.WriteLine("indexing with Lucene");
        var file = $"{folder}.tsv";
        File.WriteAllLines(
            file,
            documents.Select(each =>
                string.Join(
                    '\t',
                    new[]
                    {
                        each.Id.Value,
                        each.Text.Title,
                        each.Text.Description,
                        string.Join(", ", each.Text.Tags ?? []),
                        string.Join(", ", each.Entities),
                        each.Assessment.Verdict.Code(),
                        each.Assessment.Language,
                        $"{each.Views ?? 0}",
                    }.Select(cell => cell?.ReplaceLineEndings(" ").Replace('\t', ' '))
                )
            )
        );
        return Math.Round(Ask("index", [file])[0]);
    }

    /// <summary>Microseconds for each query.</summary>
    public List<double> Time(string kind, List<string> queries) => Ask(kind, queries);

    public void Dispose()
    {
        java.StandardInput.Close();
        java.WaitForExit();
        java.Dispose();
    }

    private List<double> Ask(string command, List<string> arguments)
    {
        java.StandardInput.WriteLine(string.Join('\t', [command, .. arguments]));
        var answer = java.StandardOutput.ReadLine() ?? throw new InvalidOperationException("Lucene stopped; its messages are above.");
        return [.. answer.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
    }
}
