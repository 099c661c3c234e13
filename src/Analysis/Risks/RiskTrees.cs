using BrandSafe.Analysis.Models;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.Analysis.Risks;

/// <summary>A question that the trees answer: whether a category reaches a level, or whether the video as a whole is not safe.</summary>
internal enum Question
{
    NotSafe,
    Low = RiskLevel.Low,
    Medium = RiskLevel.Medium,
    High = RiskLevel.High,
    Floor = RiskLevel.Floor,
}

/// <summary>
/// One tier's second stage. The trees correct a starting score rather than replace it: the n-gram model's in the fast tier, and in
/// the deep tier the mean of the fast tier's answer and the encoder's.
/// </summary>
/// <param name="Trees">By <see cref="Question"/>.</param>
/// <param name="Thresholds">By <see cref="Question"/>: the probability from which the answer is yes.</param>
/// <param name="Below">The fast tier, if this is the deep one.</param>
internal sealed record RiskTrees(TreeEnsemble[] Trees, float[] Thresholds, RiskTrees? Below)
{
    /// <summary>Where a linear model's logit starts before any word; only what lies above it is the text's doing.</summary>
    private const float TypicalLogit = -5;

    public static RiskTrees Read(BinaryReader reader, RiskTrees? below) =>
        new([.. Enum.GetValues<Question>().Select(_ => TreeEnsemble.Read(reader))], reader.ReadArray<float>(), below);

    public static float Start(RiskTrees? below, Question question, float[] row) =>
        below is null ? row[NGramInput(question)] : (below.Logit(question, row) + row[EncoderInput(question)]) / 2;

    public void Write(BinaryWriter writer)
    {
        Array.ForEach(Trees, trees => trees.Write(writer));
        writer.WriteArray(Thresholds);
    }

    public float Logit(Question question, float[] row) => Start(Below, question, row) + Trees[(int)question].Predict(row);

    /// <summary>How far each input raised the answer.</summary>
    public float[] Credits(Question question, float[] row)
    {
        var credits = Below is null ? new float[row.Length] : Array.ConvertAll(Below.Credits(question, row), credit => credit / 2);
        var input = Below is null ? NGramInput(question) : EncoderInput(question);
        credits[input] += Math.Max(0.1f, row[input] - TypicalLogit) / (Below is null ? 1 : 2);
        Trees[(int)question].Attribute(row, credits);
        return credits;
    }

    private static int NGramInput(Question question) =>
        question == Question.NotSafe ? RiskInputs.NGramsNotSafe : RiskInputs.NGrams + LevelOffset(question);

    private static int EncoderInput(Question question) =>
        question == Question.NotSafe ? RiskInputs.EncoderNotSafe : RiskInputs.Encoder + LevelOffset(question);

    private static int LevelOffset(Question question) => Math.Min((int)question, Outputs.LevelsPerCategory) - 1;
}
