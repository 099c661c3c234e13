using System.Text;
using System.Text.Json;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;
using Spectre.Console;

namespace BrandSafe.Cli.Display;

/// <summary>Writes for people and for programs. Answers go to standard output, all else to standard error.</summary>
internal static class Terminal
{
    private static readonly Lazy<IAnsiConsole> Output = new(() => Create(Console.Out, Console.IsOutputRedirected));
    private static readonly Lazy<IAnsiConsole> Errors = new(() => Create(Console.Error, Console.IsErrorRedirected));

    public static Style Dim { get; } = new(decoration: Decoration.Dim);

    public static Style Bold { get; } = new(decoration: Decoration.Bold);

    static Terminal() => Console.OutputEncoding = new UTF8Encoding(false);

    public static void Json<T>(T answer) => Console.WriteLine(JsonSerializer.Serialize(answer, Domain.Values.Json.Wire));

    public static void Warn(string message) => Console.Error.WriteLine($"brandsafe: {string.Join('\n', message.Split('\n').Select(Safe))}");

    public static void Line(params Piece[] pieces)
    {
        var line = new Paragraph();
        Array.ForEach(pieces, piece => line.Append(Safe(piece.Text), piece.Style));
        Output.Value.Write(line);
        Output.Value.WriteLine();
    }

    /// <summary>"1 video", "1,200 videos".</summary>
    public static string Count(long number, string plural) => $"{number:N0} {(number == 1 ? plural[..^1] : plural)}";

    public static Piece Of(Verdict verdict, int width = 0) =>
        new(
            verdict.Code().PadRight(width),
            new Style(
                verdict switch
                {
                    Verdict.Safe => Color.Green,
                    Verdict.Risky => Color.Yellow,
                    Verdict.Unsafe => Color.Red,
                    _ => Color.Grey,
                }
            )
        );

    /// <summary>Shows a bar on a terminal, and otherwise a line now and then. The work reports its share done and a few words.</summary>
    public static async Task<T> WithProgressAsync<T>(Func<Action<double?, string>, Task<T>> work)
    {
        if (!Errors.Value.Profile.Capabilities.Interactive)
        {
            return await work(new ProgressLines(TimeProvider.System, Warn).Report);
        }

        return await Errors
            .Value.Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn())
            .StartAsync(context =>
            {
                var bar = context.AddTask("starting", maxValue: 1.001).IsIndeterminate();
                return work(
                    (share, text) =>
                        (bar.IsIndeterminate, bar.Value, bar.Description) = (share is null, share ?? bar.Value, Markup.Escape(text))
                );
            });
    }

    // A title must not move the cursor, start a line of its own, or turn the text after it around.
    private static string Safe(string text) =>
        string.Concat(
            text.Select(character =>
                char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') ? ' ' : character
            )
        );

    private static IAnsiConsole Create(TextWriter writer, bool redirected)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = redirected ? AnsiSupport.No : AnsiSupport.Detect,
                Interactive = redirected ? InteractionSupport.No : InteractionSupport.Yes,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );

        // Lines are left to the terminal to wrap, so that a key or a command can be copied whole.
        if (redirected || writer == Console.Out)
        {
            console.Profile.Width = 1 << 20;
        }

        return console;
    }
}

/// <summary>Some text of one style.</summary>
internal readonly record struct Piece(string Text, Style? Style = null)
{
    public static implicit operator Piece(string text) => new(text);
}
