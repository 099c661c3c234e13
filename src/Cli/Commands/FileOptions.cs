using System.CommandLine;
using BrandSafe.Domain;
using BrandSafe.Domain.Text;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Videos;
using BrandSafe.Ingest.Files;

namespace BrandSafe.Cli.Commands;

/// <summary>The options that say what a file does not say itself.</summary>
internal sealed class FileOptions
{
    private readonly Argument<string[]> paths = Invocation.Several(
        "PATH",
        "Files or folders: Data API replies, yt-dlp's files, captions, CSV, xlsx or Parquet. - is standard input."
    );
    private readonly Option<string?> video = new("--video")
    {
        Description = "The video of captions or comments that do not name one.",
        HelpName = "VIDEO",
    };
    private readonly Option<string?> language = new("--language")
    {
        Description = "The language of captions, such as en.",
        HelpName = "CODE",
    };
    private readonly Option<string?> encoding = new("--encoding")
    {
        Description = "For text that is not Unicode, such as windows-1250.",
        HelpName = "NAME",
    };
    private readonly Option<DateOrder?> dates = Invocation.Choice<DateOrder>("--date-order", "How to read a date such as 01/02/2026.");

    public IEnumerable<Symbol> All => [paths, video, language, encoding, dates];

    public FileReader Reader(Invocation run, Func<VideoId, bool> isKnown) =>
        new(
            run.Value(paths),
            TimeProvider.System,
            new ImportOptions
            {
                Video = run.Value(video) is { } id ? VideoId.Parse(id) : null,
                Language =
                    run.Value(language) is not { } tag ? null
                    : LanguageCode.IsTag(tag) ? tag
                    : throw new InvalidInputException($"{InvalidInputException.Quote(tag)} is not a language tag such as en or pt-BR."),
                Encoding = run.Value(encoding) is { } name ? ImportOptions.EncodingNamed(name) : null,
                DateOrder = run.Value(dates),
                IsKnown = isKnown,
            }
        );
}
