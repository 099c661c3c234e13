using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BrandSafe.Domain;
using BrandSafe.Domain.Copyright;

namespace BrandSafe.Grains.Copyright;

/// <summary>Fingerprints a local file through ffmpeg.</summary>
/// <param name="timeLimit">For one file.</param>
public sealed partial class MediaReader(TimeSpan timeLimit, string program = "ffmpeg")
{
    /// <summary>Containers that hold their own media. Playlists and their like would have ffmpeg open other files.</summary>
    private const string Formats = "mov,matroska,avi,flv,mpegts,mpeg,asf,ogg,wav,flac,mp3,aac,aiff,yuv4mpegpipe";

    private const int MostSeconds = 12 * 3600,
        FrameBytes = FrameHash.Side * FrameHash.Side;

    public static MediaReader Default { get; } = new(TimeSpan.FromMinutes(10));

    /// <param name="name">What to call it in a message.</param>
    public async Task<Fingerprint> ReadAsync(string path, string name, CancellationToken cancel)
    {
        var file = File.Exists(path) ? Path.GetFullPath(path) : throw new InvalidInputException($"{name}: no such file");
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(timeLimit);
        try
        {
            var tracks = await Task.WhenAll(
                RunAsync(file, name, "-map 0:a:0 -ac 1 -ar 11025 -f chromaprint -fp_format raw", limit.Token),
                RunAsync(
                    file,
                    name,
                    $"-map 0:V:0 -vf fps=4,scale={FrameHash.Side}:{FrameHash.Side}:flags=area,format=gray -f rawvideo",
                    limit.Token
                )
            );
            var fingerprint = new Fingerprint(
                tracks[0],
                MemoryMarshal.AsBytes(tracks[1].Chunk(FrameBytes).Select(frame => FrameHash.Of(frame)).ToArray().AsSpan()).ToArray()
            );
            return fingerprint.Seconds() switch
            {
                < 1 => throw new InvalidInputException($"{name} has no sound or picture to speak of."),
                > MostSeconds => throw new InvalidInputException($"{name} is longer than {MostSeconds / 3600} hours."),
                _ => fingerprint,
            };
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new UnavailableException($"ffmpeg did not finish {name} within {timeLimit.TotalSeconds} s.");
        }
    }

    public async Task<Fingerprint> ReadAsync(byte[] media, CancellationToken cancel)
    {
        var path = Path.GetTempFileName();
        try
        {
            await File.WriteAllBytesAsync(path, media, cancel);
            return await ReadAsync(path, "The upload", cancel);
        }
        finally
        {
            File.Delete(path);
        }
    }

    // ffmpeg calls a file that is cut short a success, and what is missing could be the part that matches.
    [GeneratedRegex("ended prematurely|partial file|truncated", RegexOptions.IgnoreCase)]
    private static partial Regex CutShort();

    private static UnavailableException Missing() =>
        new("Copyright checks need ffmpeg, built with Chromaprint. On Debian or Ubuntu, run: sudo apt-get install ffmpeg");

    /// <returns>Nothing if the file has no such track.</returns>
    private async Task<byte[]> RunAsync(string file, string name, string output, CancellationToken cancel)
    {
        string[] input =
        [
            "-nostdin",
            "-v",
            "error",
            "-protocol_whitelist",
            "file",
            "-format_whitelist",
            Formats,
            "-i",
            $"file:{file}",
            "-t",
            $"{MostSeconds + 10}",
        ];
        using var process = new Process
        {
            StartInfo = new(program, [.. input, .. output.Split(' '), "pipe:1"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            },
        };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            throw Missing();
        }
        await using var ending = cancel.Register(process.Kill);
        using var bytes = new MemoryStream();
        var reading = process.StandardError.ReadToEndAsync(cancel);
        await Task.WhenAll(process.StandardOutput.BaseStream.CopyToAsync(bytes, cancel), process.WaitForExitAsync(cancel), reading);
        cancel.ThrowIfCancellationRequested();
        return await reading switch
        {
            var errors when CutShort().IsMatch(errors) => throw new InvalidInputException($"{name} is cut short."),
            _ when process.ExitCode == 0 => bytes.ToArray(),
            var errors when errors.Contains("matches no streams", StringComparison.Ordinal) => [],
            var errors
                when errors.Contains("'chromaprint'", StringComparison.Ordinal)
                    || errors.Contains("'fp_format'", StringComparison.Ordinal) => throw Missing(),
            _ => throw new InvalidInputException(
                $"{name} is damaged, or is not a media file such as MP4, WebM, MKV, MP3, Ogg, FLAC or WAV."
            ),
        };
    }
}
