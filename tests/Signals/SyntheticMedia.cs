using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace BrandSafe.Tests.Signals;

/// <summary>Makes up music and moving pictures. The same seed gives the same work.</summary>
internal static class SyntheticMedia
{
    private const int SampleRate = 11025;

    /// <summary>A WAV file of a tune over chords, in a key and at a tempo of its own.</summary>
    public static void WriteMusic(string path, IEnumerable<int> seeds, int secondsEach)
    {
        int[] scale = [0, 2, 4, 5, 7, 9, 11];
        using var file = new BinaryWriter(File.Create(path));
        file.Write([
            .. "RIFF"u8,
            255,
            255,
            255,
            255,
            .. "WAVEfmt "u8,
            16,
            0,
            0,
            0,
            1,
            0,
            1,
            0,
            0x11,
            0x2B,
            0,
            0,
            0x22,
            0x56,
            0,
            0,
            2,
            0,
            16,
            0,
            .. "data"u8,
            255,
            255,
            255,
            255,
        ]);
        foreach (var random in seeds.Select(seed => new Random(seed)))
        {
            var (key, beat, sound) = (random.Next(12), SampleRate * 60 / random.Next(80, 170), new float[secondsEach * SampleRate]);
            for (var at = 0; at < sound.Length; at += 2 * beat)
            {
                var root = random.Next(7);
                Array.ForEach([0, 2, 4], step => Play(root + step, at, 2 * beat, 0.1f));
                Array.ForEach([0, 1, 2, 3], half => Play(random.Next(7, 21), at + (half * beat / 2), beat * random.Next(1, 3) / 2, 0.16f));
            }
            file.Write(
                MemoryMarshal.AsBytes(Array.ConvertAll(sound, level => (short)(Math.Clamp(level, -1, 1) * short.MaxValue)).AsSpan())
            );

            void Play(int degree, int from, int length, float loudness)
            {
                var turn = Complex.FromPolarCoordinates(
                    Math.Exp(-2.0 / length),
                    Math.Tau * 131 * Math.Pow(2, ((key + scale[degree % 7]) / 12.0) + (degree / 7)) / SampleRate
                );
                var wave = Complex.One;
                for (var i = from; i < Math.Min(sound.Length, from + length); i++, wave *= turn)
                {
                    sound[i] += loudness * (float)(wave.Imaginary * (1 + wave.Real));
                }
            }
        }
    }

    /// <summary>A Y4M file of shapes that drift, with a cut every few seconds.</summary>
    public static void WritePictures(string path, IEnumerable<int> seeds, int secondsEach, int width = 128, int height = 72, int rate = 12)
    {
        using var file = File.Create(path);
        file.Write(Encoding.ASCII.GetBytes($"YUV4MPEG2 W{width} H{height} F{rate}:1 Cmono\n"));
        var frame = new byte[width * height];
        foreach (var random in seeds.Select(seed => new Random(seed)))
        {
            for (var left = secondsEach * rate; left > 0;)
            {
                var shapes = Enumerable
                    .Range(0, 14)
                    .Select(_ =>
                        (
                            X: Between(-0.1, 0.9),
                            Y: Between(-0.1, 0.9),
                            Size: Between(0.1, 0.4),
                            Dx: Between(-0.03, 0.03),
                            Dy: Between(-0.03, 0.03),
                            Grey: (byte)random.Next(20, 236)
                        )
                    )
                    .ToList();
                var (backdrop, length) = ((byte)random.Next(20, 236), random.Next(2 * rate, 6 * rate));
                for (var shown = 0; shown < length && left > 0; shown++, left--)
                {
                    Array.Fill(frame, backdrop);
                    foreach (var shape in shapes)
                    {
                        var (x, y) = (shape.X + (shape.Dx * shown / rate), shape.Y + (shape.Dy * shown / rate));
                        for (var row = Pixel(y, height); row < Pixel(y + shape.Size, height); row++)
                        {
                            frame.AsSpan(row * width)[Pixel(x, width)..Pixel(x + shape.Size, width)].Fill(shape.Grey);
                        }
                    }
                    file.Write([.. "FRAME\n"u8, .. frame]);
                }
            }

            double Between(double least, double most) => least + (random.NextDouble() * (most - least));
        }

        static int Pixel(double share, int size) => (int)(Math.Clamp(share, 0, 1) * size);
    }

    public static async Task FfmpegAsync(string folder, string arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo("ffmpeg", $"-nostdin -v error -y {arguments}") { WorkingDirectory = folder }
        )!;
        await process.WaitForExitAsync();
        _ = process.ExitCode == 0 ? 0 : throw new InvalidOperationException($"ffmpeg failed on {arguments}");
    }
}
