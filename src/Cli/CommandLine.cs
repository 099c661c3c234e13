using System.CommandLine;
using System.Reflection;
using BrandSafe.Cli.Commands;
using BrandSafe.Cli.Display;
using BrandSafe.Domain;

namespace BrandSafe.Cli;

internal static class ExitCode
{
    public const int Done = 0,
        Failed = 1,
        WrongUsage = 2,
        Interrupted = 130;
}

/// <summary>A command could not do what was asked. The message is for the user.</summary>
internal sealed class CommandFailedException(string message) : Exception(message);

internal static class CommandLine
{
    public static RootCommand Root() =>
        new("Brand safety and contextual search for YouTube.")
        {
            Invocation.DataOption,
            Invocation.JsonOption,
            DemoCommand.Create(),
            ServeCommand.Create(),
            ImportCommand.Create(),
            CrawlCommand.Create(),
            CrawlCommand.Unfollow(),
            ExportCommand.Create(),
            ClassifyCommand.Create(),
            SearchCommand.Create(),
            TrendingCommand.Create(),
            VideoCommands.Show(),
            VideoCommands.History(),
            ListCommand.Create(),
            PolicyCommand.Create(),
            PlacementsCommand.Create(),
            AuditCommand.Create(),
            ReviewCommand.Create(),
            CopyrightCommand.Create(),
            ClassifierCommand.Create(),
            StoreCommands.Erase(),
            StoreCommands.Backup(),
            StoreCommands.Restore(),
            LakeCommand.Create(),
            KeysCommand.Create(),
            SegmentsCommand.Create(),
            EvaluateCommand.Create(),
            TuneCommand.Create(),
            NodeCommands.Deepen(),
            NodeCommands.Status(),
            NodeCommands.Rebuild(),
            DoctorCommand.Create(),
            CompletionCommand.Create(),
        };

    public static async Task<int> RunAsync(string[] arguments, CancellationToken stopping)
    {
        // The parser takes --version only by itself.
        if (arguments is ["--version", "--json"] or ["--json", "--version"])
        {
            var version = typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
            Terminal.Json(new { Version = version.InformationalVersion });
            return ExitCode.Done;
        }

        // Video ids may start with "-" and queries with "@", so neither may have a meaning of its own.
        var parsed = Root()
            .Parse(
                arguments is [] ? ["--help"] : arguments,
                new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
            );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            Complaints(parsed).ForEach(Terminal.Warn);
            Terminal.Warn($"See `{PathOf(parsed.CommandResult.Command)} --help`.");
            return ExitCode.WrongUsage;
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null },
                stopping
            );
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            Terminal.Warn("interrupted");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            var cause = error is AggregateException { InnerException: { } inner } ? inner : error;
            var expected =
                cause
                is InvalidInputException
                    or UnavailableException
                    or CommandFailedException
                    or IOException
                    or UnauthorizedAccessException;
            Terminal.Warn(
                expected ? cause.Message
                : Settings.Verbose ? $"{error}"
                : $"{cause.Message} (set BRANDSAFE_LOG=debug for details)"
            );
            return cause is InvalidInputException ? ExitCode.WrongUsage : ExitCode.Failed;
        }
    }

    private static string PathOf(Symbol command) =>
        command.Parents.FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : "brandsafe";

    // One mistyped word makes all that follows it unknown too, so only it is named.
    private static List<string> Complaints(ParseResult parsed)
    {
        const double AlikeEnough = 0.4;
        var command = parsed.CommandResult.Command;
        var names = command.Children.Where(child => child is not Argument).Concat([Invocation.DataOption, Invocation.JsonOption]);
        return parsed.UnmatchedTokens is [var typed, ..]
            && Spelling.Nearest(names.Select(each => each.Name), typed.ToLowerInvariant()) is (var meant, >= AlikeEnough)
            && meant != typed
            ? [$"{InvalidInputException.Quote(typed)} is not known here. Did you mean {meant}?"]
            : [.. parsed.Errors.Select(error => error.Message).Distinct()];
    }
}
