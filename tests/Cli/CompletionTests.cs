using System.Diagnostics;

namespace BrandSafe.Tests.Cli;

public sealed class CompletionTests
{
    // zsh completes only in a terminal, so there the completed line is run as the arguments of print.
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            eval "$("$PROGRAM" completion bash)"
            COMP_LINE="brandsafe $TYPED" COMP_WORDS=("$PROGRAM" $TYPED)
            COMP_POINT=${#COMP_LINE} COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _brandsafe; echo "${COMPREPLY[*]}"
            """,
        ["fish"] = """
            $PROGRAM completion fish | source
            echo (complete -C (string escape $PROGRAM)" $TYPED")
            """,
        ["zsh"] = """
            zmodload zsh/zpty
            zpty shell zsh -fi
            zpty -w shell 'eval "$("$PROGRAM" completion zsh)"; cd "${PROGRAM:h}"; PS1=ready$((1+1))'
            zpty -r shell seen '*ready2*'
            zpty -w shell "./brandsafe $TYPED"$'\t\001print -r -- "=>$((1+1))" '
            zpty -r shell seen '*=>2 *'$'\n'
            zpty -d shell
            words=(${=${seen//$'\r'}})
            print -r -- $words[-1]
            """,
    };

    [Theory]
    [InlineData("bash", "aud", "audit")]
    [InlineData("bash", "list inclusion --pol", "--policy")]
    [InlineData("bash", "search --sort v", "velocity views")]
    [InlineData("fish", "list inclusion --pol", "--policy")]
    [InlineData("fish", "search --sort v", "velocity views")]
    [InlineData("zsh", "list inclusion --pol", "--policy")]
    public async Task A_shell_completes(string shell, string typed, string expected)
    {
        using var process = Process.Start(
            new ProcessStartInfo(shell, ["-c", Scripts[shell]])
            {
                Environment = { ["PROGRAM"] = Checkout.PathTo("brandsafe"), ["TYPED"] = typed, ["EDITOR"] = "", ["VISUAL"] = "" },
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

        Assert.Equal(expected, (await Product.FinishAsync(process)).Output.Trim());
    }
}
