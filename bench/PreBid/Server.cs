using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using BrandSafe.Domain.Values;

namespace BrandSafe.Bench.PreBid;

internal sealed record Load(double AnsweredPerSecond, double P50Ms, double P99Ms, long Refused, long Broken);

/// <summary>The program, serving a data folder on loopback.</summary>
internal sealed class Server(string checkout, string data) : IDisposable
{
    private readonly string adminKey = Guid.NewGuid().ToString("N");
    private readonly HttpClient http = new();
    private Process? serving;

    public void Serve()
    {
        serving = Start("serve", "--urls", "http://127.0.0.1:0");
        var banner = serving.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The server did not start.");
        http.BaseAddress = new Uri($"{JsonNode.Parse(banner)!["url"]}");
        http.DefaultRequestHeaders.Authorization = new("Bearer", adminKey);
    }

    public Process Start(params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(Path.Combine(checkout, "brandsafe"), [.. arguments, "--data", data, "--json"])
            {
                RedirectStandardOutput = true,
                Environment = { ["BRANDSAFE_DEEP_TIER"] = "off", ["BRANDSAFE_ADMIN_KEY"] = adminKey },
            }
        )!;

    public JsonNode Run(params string[] arguments) => JsonNode.Parse(Finish(Start(arguments)))!;

    /// <param name="body">Null makes it a GET.</param>
    public JsonNode Call(string path, object? body = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path)
        {
            Content = body is null ? null : JsonContent.Create(body),
        };
        using var response = http.Send(request);
        var answer = JsonNode.Parse(response.EnsureSuccessStatusCode().Content.ReadAsStream())!;
        return answer["errors"] is { } errors ? throw new InvalidOperationException($"{errors}") : answer;
    }

    public Load Wrk(string key, string path, IEnumerable<object> bodies, int connections, int seconds)
    {
        var file = Path.GetTempFileName();
        File.WriteAllLines(file, bodies.Select(body => JsonSerializer.Serialize(body)));
        string[] arguments =
        [
            "-t1",
            $"-c{connections}",
            $"-d{seconds}s",
            "-s",
            Path.Combine(checkout, "bench/PreBid/requests.lua"),
            $"{http.BaseAddress}{path}",
            "--",
            file,
        ];
        var output = Finish(
            Process.Start(new ProcessStartInfo("wrk", arguments) { RedirectStandardOutput = true, Environment = { ["BENCH_KEY"] = key } })!
        );
        File.Delete(file);
        return JsonSerializer.Deserialize<Load>(output.TrimEnd().Split('\n')[^1], Json.Wire)!;
    }

    public void Dispose()
    {
        if (serving is not null)
        {
            Finish(Process.Start(new ProcessStartInfo("sh", ["-c", $"kill {serving.Id}"]) { RedirectStandardOutput = true })!);
            serving.WaitForExit();
            serving.Dispose();
        }

        http.Dispose();
    }

    private static string Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{process.StartInfo.FileName} failed.");
        }
    }
}
