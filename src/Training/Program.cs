using System.CommandLine;
using System.Diagnostics;
using BrandSafe.Domain;
using BrandSafe.Training;
using BrandSafe.Training.Encoder;
using BrandSafe.Training.Language;
using BrandSafe.Training.Risks;
using BrandSafe.Training.Tagging;

// In order: each stage reads the models that those before it wrote.
var stages = new OrderedDictionary<string, Action<Workshop>>
{
    ["tagger"] = TaggerStage.Run,
    ["language"] = LanguageStage.Run,
    ["toxicity"] = ToxicityStage.Run,
    ["encoder"] = EncoderStage.Run,
    ["risks"] = RiskStage.Run,
    ["topics"] = TopicStage.Run,
    ["report"] = PublicSetReport.Run,
};

var sets = new Option<string>("--sets") { Description = "The folder of public data sets.", Required = true };
var labelled = new Option<string[]>("--labelled")
{
    Description = "More labelled videos: JSON Lines with a 'labels' key. May be repeated.",
};
var output = new Option<string?>("--out") { Description = "Where to write the models, such as DATA/classifier. Default: the checkout's." };
var only = new Option<string[]>("--stage") { Description = "Run only this stage. May be repeated." }.AcceptOnlyFromAmong([.. stages.Keys]);
var checkout = new Option<string>("--checkout") { Hidden = true, Required = true };
var command = new RootCommand("Trains BrandSafe's English models.") { sets, labelled, output, only, checkout };
command.SetAction(parsed =>
{
    var workshop = new Workshop(
        parsed.GetRequiredValue(checkout),
        parsed.GetRequiredValue(sets),
        parsed.GetValue(labelled) ?? [],
        parsed.GetValue(output)
    );
    try
    {
        foreach (var (name, run) in stages.Where(stage => parsed.GetValue(only) is not [_, ..] chosen || chosen.Contains(stage.Key)))
        {
            var clock = Stopwatch.StartNew();
            Console.WriteLine($"== {name}");
            run(workshop);
            Console.WriteLine($"   done in {clock.Elapsed.TotalSeconds:F0} s");
        }

        return 0;
    }
    catch (Exception error) when (error is InvalidInputException or UnavailableException or IOException)
    {
        Console.Error.WriteLine($"train: {error.Message}");
        return 1;
    }
});
return command.Parse(args).Invoke();
