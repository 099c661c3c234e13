using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using BrandSafe.Analysis.Deep;
using BrandSafe.Analysis.Packs;
using BrandSafe.Analysis.Risks;
using BrandSafe.Domain;
using BrandSafe.Training.Risks;

namespace BrandSafe.Training.Encoder;

/// <summary>
/// Fine-tunes MiniLM on every fold but the first. The gradient steps run in the system's PyTorch, because TorchSharp's binaries need
/// a newer C++ library than Debian 12 has. All text handling stays here, so the encoder trains on exactly what it will be given.
/// </summary>
internal static class EncoderStage
{
    private const int Float32 = 1;

    /// <summary>Videos labelled for their unclear topic. They have few risks to teach, and would add ten minutes.</summary>
    private const string ForTopicsOnly = "mined-topic-margin";

    /// <summary>The exporter named the matrices by number, in this order within each layer.</summary>
    private static readonly string[] Matrices =
    [
        "attention.self.query",
        "attention.self.key",
        "attention.self.value",
        "attention.output.dense",
        "intermediate.dense",
        "output.dense",
    ];

    public static void Run(Workshop workshop)
    {
        var folder = Directory.CreateTempSubdirectory("brandsafe-encoder-").FullName;
        try
        {
            var tensors = ExportWeights(folder);
            File.WriteAllText(
                Path.Combine(folder, "job.json"),
                JsonSerializer.Serialize(
                    new
                    {
                        seed = Workshop.Seed,
                        not_safe = Outputs.NotSafe,
                        first_topic = Outputs.FirstTopic,
                        shapes = tensors.ToDictionary(tensor => tensor.Name, tensor => tensor.Shape),
                        examples = workshop
                            .Examples.Where(each => each is { English: true, Fold: not 0, Labels.Sample: not ForTopicsOnly })
                            .Select(each => new
                            {
                                ids = RiskEncoder.Split(each.Document).Ids,
                                targets = Targets.Of(each.Labels).Select(target => float.IsNaN(target) ? 0 : target),
                                weight = RiskStage.Weight(each),
                            }),
                    }
                )
            );

            var script = Path.Combine(workshop.Checkout, "src", "Training", "Encoder", "finetune.py");
            using var python = Process.Start(
                Environment.GetEnvironmentVariable("BRANDSAFE_PYTHON") ?? "/usr/bin/python3",
                ["-u", script, folder]
            );
            python.WaitForExit();
            if (python.ExitCode != 0)
            {
                throw new UnavailableException("Fine-tuning failed; the messages above say why.");
            }

            var tuned = tensors.Where(tensor => tensor.Name.StartsWith("encoder.", StringComparison.Ordinal));
            workshop.Save(
                PackFiles.Encoder,
                new EncoderWeights(
                    [.. tuned.Select(each => (each.GraphName, each.Shape, Read(each.Name)))],
                    Read("head"),
                    Read("bias")
                ).Write
            );
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        float[] Read(string name) => MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(Path.Combine(folder, name))).ToArray();
    }

    private static List<(string Name, string GraphName, long[] Shape)> ExportWeights(string folder)
    {
        var tensors = new List<(string, string, long[])>();
        var matrix = 0;
        foreach (
            var weights in Onnx
                .ModelProto.Parser.ParseFrom(MiniLm.Resource("model.onnx"))
                .Graph.Initializer.Where(each => each.DataType == Float32)
        )
        {
            var name =
                weights.Dims.Count == 2 && char.IsAsciiDigit(weights.Name[0])
                    ? $"encoder.layer.{matrix / Matrices.Length}.{Matrices[matrix++ % Matrices.Length]}.weight"
                    : weights.Name;
            File.WriteAllBytes(Path.Combine(folder, name), weights.RawData.Span);
            tensors.Add((name, weights.Name, [.. weights.Dims]));
        }

        return tensors;
    }
}
