using System.CommandLine;
using System.Text.Json;
using BrandSafe.Analysis;
using BrandSafe.Cli.Display;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;

namespace BrandSafe.Cli.Commands;

internal static class SegmentsCommand
{
    public static Command Create()
    {
        var command = Invocation.Command("segments", "Lists the subjects that a campaign can target.", [], run =>
        {
            var segments = Classifier.LoadSegments(run.Folder.Classifier);
            return Task.FromResult(
                run.Print(new { Segments = segments }, _ =>
                    segments
                        .ToList()
                        .ForEach(segment =>
                            Terminal.Line($"{segment.Name,-56} {segment.IabId,-7}", new Piece(segment.Description, Terminal.Dim))
                        )
                )
            );
        });
        command.Add(Add());
        return command;
    }

    private static Command Add()
    {
        var name = new Argument<string>("NAME") { Description = "A tier-1 segment, a dot and your own name: sports.padel." };
        var phrases = Invocation.Several(
            "PHRASE",
            "A few phrases that mark such a video. The deep tier also finds videos of like meaning."
        );
        var description = Invocation.Text("--description", "TEXT", "A sentence on what belongs in it.");
        var iab = Invocation.Text("--iab-id", "ID", "Its IAB Content Taxonomy 3.1 id. Default: its tier-1 segment's.");
        return Invocation.Command("add", "Adds a segment from seed phrases, or replaces one.", [name, phrases, description, iab], run =>
        {
            var wanted = run.Value(name);
            if (
                !wanted.All(character => char.IsAsciiLetterLower(character) || char.IsAsciiDigit(character) || character is '_' or '.')
                || !wanted.Trim('.').Contains('.')
            )
            {
                throw new InvalidInputException($"{InvalidInputException.Quote(wanted)} is not a segment name like sports.padel.");
            }

            // JSON is YAML, and leaves no doubt about quoting.
            var entry = new
            {
                Name = wanted,
                IabId = run.Value(iab),
                Description = run.Value(description),
                Phrases = run.Value(phrases),
            };
            var path = Path.Combine(Directory.CreateDirectory(Path.Combine(run.Folder.Classifier, "segments")).FullName, $"{wanted}.yaml");
            var before = File.Exists(path) ? File.ReadAllBytes(path) : null;
            File.WriteAllBytes(path, JsonSerializer.SerializeToUtf8Bytes(new { Segments = new[] { entry } }, Json.Stored));
            try
            {
                var added = Classifier.LoadSegments(run.Folder.Classifier).Single(segment => segment.Name == wanted);
                return Task.FromResult(
                    run.Print(added, _ =>
                        Terminal.Line($"Wrote {path}. It applies to videos judged from now on; restart a running server.")
                    )
                );
            }
            catch (InvalidInputException)
            {
                File.Delete(path);
                if (before is not null)
                {
                    File.WriteAllBytes(path, before);
                }

                throw;
            }
        });
    }
}
