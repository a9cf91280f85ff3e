using System.Text.Json.Nodes;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Input.Settings.Types;

internal sealed class NumberType(ValueRange range) : SettingType<double>
{
    public override ValueRange Range => range;

    public override double Read(Setting value, string name) =>
        range.IsWhole
            ? value.AsWhole(name, (int)range.Min, (int)range.Max)
            : value.AsNumber(name, range.Min, range.Max, range.Unit);

    public override JsonObject Schema(SchemaParts parts) =>
        new() { ["type"] = range.IsWhole ? "integer" : "number", ["minimum"] = range.Min, ["maximum"] = range.Max };
}

internal sealed class WholeType(ValueRange range) : SettingType<int>
{
    public WholeType(int min, int max = int.MaxValue)
        : this(ValueRange.Whole(min, max))
    {
    }

    public override ValueRange Range => range;

    public override int Read(Setting value, string name) => value.AsWhole(name, (int)range.Min, (int)range.Max);

    public override JsonObject Schema(SchemaParts parts) => new NumberType(range).Schema(parts);
}

/// <summary>A number from 0 to 1, or a percentage.</summary>
internal sealed class ShareType : SettingType<double>
{
    public override ValueRange Range => SettingRanges.Share;

    public override double Read(Setting value, string name) => value.AsShare(name);

    public override JsonObject Schema(SchemaParts parts) => new()
    {
        ["type"] = SchemaParts.Words("number", "string"),
        ["minimum"] = Range.Min,
        ["maximum"] = Range.Max,
        ["pattern"] = "%$",
    };
}

internal sealed class FlagType : SettingType<bool>
{
    public override bool Read(Setting value, string name) => value.AsFlag(name);

    public override JsonObject Schema(SchemaParts parts) => new() { ["type"] = "boolean" };
}

/// <summary>Any single value. A name such as 1 is text too.</summary>
internal sealed class TextType : SettingType<string>
{
    public override string Read(Setting value, string name) => value.AsText(name);

    public override JsonObject Schema(SchemaParts parts) => new() { ["type"] = SchemaParts.Words("string", "number") };
}

/// <summary>One of a few words, in any letter case. It is read as the word is declared.</summary>
internal sealed class ChoiceType(params IReadOnlyList<string> words) : SettingType<string>
{
    public override string Read(Setting value, string name) => words[value.AsChoice(name, words)];

    public override JsonObject Schema(SchemaParts parts) => new() { ["enum"] = SchemaParts.Words(words) };
}
