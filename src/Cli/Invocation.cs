using System.CommandLine;
using BrandSafe.Cli.Display;
using BrandSafe.Cli.Hosting;
using BrandSafe.Domain;
using BrandSafe.Domain.Values;

namespace BrandSafe.Cli;

/// <summary>One run of a command: its arguments, and the options that all commands share.</summary>
internal sealed class Invocation(ParseResult parsed, CancellationToken stopping)
{
    public static Option<string?> DataOption { get; } =
        new("--data")
        {
            Description = "The data folder. Default: BRANDSAFE_DATA, else ~/.local/share/brandsafe/data.",
            HelpName = "DIR",
            Recursive = true,
        };

    public static Option<bool> JsonOption { get; } =
        new("--json")
        {
            Description = "Print JSON for a program.",
            Arity = ArgumentArity.Zero,
            Recursive = true,
        };

    public CancellationToken Stopping => stopping;

    public bool Json => parsed.GetValue(JsonOption);

    /// <summary>Null when the user named none.</summary>
    public DataFolder? ChosenFolder =>
        (parsed.GetValue(DataOption) ?? Settings.Data) switch
        {
            null => null,
            "" => throw new InvalidInputException("--data is empty."),
            var path => new DataFolder(path),
        };

    public DataFolder Folder => ChosenFolder ?? DataFolder.InHome("data");

    /// <param name="checksFirst">False for a command that must work where the others cannot.</param>
    public static Command Command(
        string name,
        string description,
        IEnumerable<Symbol> inputs,
        Func<Invocation, Task<int>> run,
        bool checksFirst = true
    )
    {
        var command = new Command(name, description);
        inputs.OfType<Argument>().ToList().ForEach(command.Add);
        inputs.OfType<Option>().ToList().ForEach(command.Add);
        command.SetAction(
            (parsed, stopping) =>
            {
                if (checksFirst)
                {
                    SettingNames.RefuseUnknown();
                    SystemLibraries.Require();
                }
                return run(new Invocation(parsed, stopping));
            }
        );
        return command;
    }

    /// <summary>One or more words or paths. The parser would take a mistyped option for one of them, so that is refused here.</summary>
    public static Argument<string[]> Several(string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore };
        argument.Validators.Add(result =>
        {
            foreach (
                var token in result.Tokens.Where(token =>
                    token.Value.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(token.Value)
                )
            )
            {
                result.AddError($"There is no option {InvalidInputException.Quote(token.Value)}.");
            }
        });
        return argument;
    }

    /// <summary>It never takes the next word for its value, even "true".</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    public static Option<int?> Number(string name, string description) => new(name) { Description = description, HelpName = "N" };

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var option = new Option<T?>(name)
        {
            Description = description,
            HelpName = Domain.Values.Json.AllCodes<T>().Replace(", ", "|"),
            CustomParser = result =>
            {
                var value = Domain.Values.Json.FromCode<T>(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError(
                        $"{name} is {InvalidInputException.Quote(result.Tokens[0].Value)}; "
                            + $"it must be one of {Domain.Values.Json.AllCodes<T>()}."
                    );
                }

                return value;
            },
        };

        // Left alone, it would offer the names that the values have in C#.
        option.CompletionSources.Clear();
        option.CompletionSources.Add([.. Enum.GetValues<T>().Select(Domain.Values.Json.Code)]);
        return option;
    }

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public T Value<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public string? Optional(Argument<string?> argument) => parsed.GetValue(argument);

    public DateTimeOffset? Time(Option<string?> option) => Value(option) is { } text ? Times.Parse(text) : null;

    /// <summary>The node that runs on the data folder; this process becomes it if there is none.</summary>
    /// <param name="fills">True for a command that usually starts a folder. To the others, a new one hints at a typing slip.</param>
    public NodeClient Node(bool fills = false)
    {
        var (isNew, node) = (!Directory.Exists(Folder.Root), new NodeClient(Folder, stopping));
        if (isNew && !fills)
        {
            Terminal.Warn($"{Folder.Root} did not exist, so this is a new data folder");
        }

        return node;
    }

    public int Print<T>(T answer, Action<T> forPeople)
    {
        if (Json)
        {
            Terminal.Json(answer);
        }
        else
        {
            forPeople(answer);
        }

        return ExitCode.Done;
    }
}
