using System.CommandLine;

namespace BrandSafe.Cli.Commands;

/// <summary>The scripts ask the program itself, through the parser's [suggest] directive, and fall back on file names.</summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _brandsafe() {
          local line=${COMP_LINE:0:COMP_POINT} word=${COMP_WORDS[COMP_CWORD]} each
          line="brandsafe ${line#* }"
          COMPREPLY=()
          for each in $("${COMP_WORDS[0]}" "[suggest:${#line}]" "$line" 2>/dev/null); do
            [[ $each == "$word"* && ($each == [a-z]* || $word == -*) ]] && COMPREPLY+=("$each")
          done
        }
        complete -o default -F _brandsafe brandsafe
        """;

    private const string Zsh = """
        (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i -D; }
        _brandsafe() {
          local line="brandsafe ${words[2,CURRENT]}"
          local -a found=(${(f)"$(${(Q)~words[1]} "[suggest:${#line}]" "$line" 2>/dev/null)"})
          [[ $PREFIX == -* ]] || found=(${(M)found:#[a-z]*})
          compadd -a found || _files
        }
        compdef _brandsafe brandsafe
        """;

    private const string Fish = """
        function _brandsafe
          set -l words (commandline -opc)
          set -l line (commandline -cp | string replace -r '^\s*\S+' brandsafe)
          $words[1] "[suggest:"(string length -- $line)"]" $line 2>/dev/null | string match -rv '^/'
        end
        complete -c brandsafe -a '(_brandsafe)'
        """;

    public static Command Create()
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell." }.AcceptOnlyFromAmong("bash", "zsh", "fish");
        return Invocation.Command(
            "completion",
            "Prints a script that completes commands and options: eval \"$(brandsafe completion bash)\".",
            [shell],
            run =>
            {
                var script = run.Value(shell) switch
                {
                    "bash" => Bash,
                    "zsh" => Zsh,
                    _ => Fish,
                };
                return Task.FromResult(run.Print(new { Script = script }, _ => Console.WriteLine(script)));
            },
            checksFirst: false
        );
    }
}
