using System.Globalization;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace EvacCluster.Input.Settings;

/// <summary>Catches valid YAML that does not mean what its writer thinks: decimal commas, and walls read as comments.</summary>
internal sealed partial class YamlTraps(string text, Func<Mark, Location> locate, ProblemList problems)
{
    private const string GridRemedy =
        "Write 'grid: |' and the rows below it, all indented alike; elsewhere a '#' starts a comment.";

    // Programs write JSON without blanks, and never with decimal commas.
    private readonly bool isJson = text.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart().StartsWith('"');

    public InputException Explain(YamlException fault)
    {
        // The library blames a tab on the wrong line.
        if (fault.Message.Contains("tab", StringComparison.Ordinal) && TabInIndent().Match(text) is { Success: true } tab)
        {
            var number = text.AsSpan(0, tab.Index).Count('\n') + 1;
            return new InputException(
                locate(new Mark(tab.Index, number, 1)), "This line has a tab before it.", "Indent with blanks, not tabs.");
        }

        var line = LineAt((int)Math.Min(fault.Start.Index, text.Length));
        var isInGrid = text.Contains("grid:", StringComparison.OrdinalIgnoreCase) && (line.Contains('#') || line.Contains('@'));
        return new InputException(locate(fault.Start), $"This is not valid YAML: {fault.Message}", isInGrid
            ? GridRemedy
            : "Check the indentation, brackets and quotes here and on the line before. A title or a note needs a '#' before it.");
    }

    public void NoteItem(Commas commas, ParsingEvent? item)
    {
        if (commas.Items++ > 0 && item is YamlScalar { Style: ScalarStyle.Plain } number)
        {
            var isTight = FollowsDigitAndComma(number);
            commas.Tight += isTight ? 1 : 0;
            commas.HasLeadingZero |= isTight && number.Value is ['0', >= '0' and <= '9', ..];
            commas.HasPoint |= number.Value.Contains('.');
        }
    }

    public void CheckList(Commas commas, SettingList list)
    {
        if (commas.Tight == 0 || isJson)
        {
            return;
        }

        const string Remedy = "Write decimals with a point, and a blank after each comma of a list: [0.3, 0.5].";
        var hasPoint = commas.HasPoint || list.Items[0].ToString()!.Contains('.');
        var isMixed = commas.Tight < list.Items.Count - 1;
        if (commas.HasLeadingZero || (!hasPoint && (isMixed || list.Items is [Scalar { Text: "0" }, _])))
        {
            problems.Add(
                Problem.Error(list.Location, "A comma between two digits in this list could be a decimal comma.", Remedy));
        }
        else if (!hasPoint && (list.Items.Count == 2 || !Ascends(list)))
        {
            problems.Add(Problem.Warning(list.Location, $"This list is read as {list}, with no decimal commas.", Remedy));
        }
    }

    public void CheckEntry(ParsingEvent? key, ParsingEvent? value)
    {
        if (key is not YamlScalar name || value is not YamlScalar scalar)
        {
            return;
        }

        if (name.Style == ScalarStyle.Plain && scalar.Value.Length == 0 && FollowsDigitAndComma(name))
        {
            throw new InputException(
                locate(name.Start), $"The ',{name.Value}' here looks like a decimal comma.", "Write decimals with a point.");
        }

        if (SettingTable.SameKey(name.Value, "grid") && LosesRows(name, scalar))
        {
            throw new InputException(locate(name.Start), "YAML would drop or join rows of this grid.", GridRemedy);
        }
    }

    private static bool Ascends(SettingList list)
    {
        var numbers = list.Items.Select(
            item => double.TryParse(item.ToString(), CultureInfo.InvariantCulture, out var number) ? number : 0);
        return numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
    }

    [GeneratedRegex(@"\G(?:[ ]*\r?\n)*(?<indent>[ ]*)#\S")]
    private static partial Regex RowReadAsComment();

    [GeneratedRegex(@"^ *\t\s*\S", RegexOptions.Multiline)]
    private static partial Regex TabInIndent();

    private bool LosesRows(YamlScalar key, YamlScalar grid) => grid.Style switch
    {
        ScalarStyle.Literal => RowReadAsComment().Match(text, LineStart((int)grid.End.Index)) is { Success: true } next
            && next.Index + next.Length > grid.End.Index && next.Groups["indent"].Length >= key.Start.Column,
        ScalarStyle.Plain => grid.End.Line != key.Start.Line || grid.Value.Length == 0
            || text.AsSpan((int)grid.End.Index).TrimStart().StartsWith("#"),
        ScalarStyle.Folded => true,
        _ => grid.End.Line != grid.Start.Line && !grid.Value.Trim().Contains('\n'),
    };

    private bool FollowsDigitAndComma(YamlScalar scalar) =>
        scalar.Value is [>= '0' and <= '9', ..] && text.AsSpan(0, (int)scalar.Start.Index) is [.., >= '0' and <= '9', ','];

    private int LineStart(int index) => text.AsSpan(0, index).LastIndexOf('\n') + 1;

    private string LineAt(int index) =>
        text[LineStart(index)..(text.IndexOf('\n', index) is >= 0 and var end ? end : text.Length)];

    /// <summary>How the items of one list are separated.</summary>
    internal sealed class Commas
    {
        public int Items { get; set; }

        /// <summary>Commas with a digit on both sides.</summary>
        public int Tight { get; set; }

        public bool HasLeadingZero { get; set; }

        public bool HasPoint { get; set; }
    }
}
