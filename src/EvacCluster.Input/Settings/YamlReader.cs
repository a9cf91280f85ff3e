using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace EvacCluster.Input.Settings;

/// <summary>Turns YAML into settings that know their lines.</summary>
internal sealed class YamlReader
{
    private const int MostValuesFromAliases = 100_000;
    private const int MostValues = Limits.Points + 100_000;

    private readonly Parser parser;
    private readonly YamlTraps traps;
    private readonly Func<Mark, Location> locate;
    private readonly Dictionary<string, Anchor> anchors = [];
    private long values;
    private long valuesFromAliases;
    private int deepest;

    private YamlReader(string text, Location start, ProblemList problems)
    {
        parser = new Parser(new StringReader(text));
        locate = mark => start.Line == 0 ? start : start with { Line = start.Line + (int)mark.Line - 1 };
        traps = new YamlTraps(text, locate, problems);
    }

    public static Setting Read(InputFile file, ProblemList problems)
    {
        if (file.Content.Length > Limits.YamlBytes)
        {
            throw new InputException(
                new Location(file.Name),
                "The study's own text is larger than the limit of 20 MB.",
                "Put a plan into a file of its own, and write a long list as a range.");
        }

        var doubts = new List<Problem>();
        var text = TextDecoder.Decode(file, doubts);
        problems.AddRange(doubts);
        return Read(text, new Location(file.Name, 1), problems);
    }

    /// <param name="text">One YAML document.</param>
    /// <param name="start">Where it starts.</param>
    /// <param name="problems">Gets what is valid YAML, but probably not what was meant.</param>
    public static Setting Read(string text, Location start, ProblemList problems)
    {
        PastedText.Check(text, start);
        var reader = new YamlReader(text, start, problems);
        try
        {
            return reader.ReadDocument(start);
        }
        catch (YamlException fault)
        {
            throw reader.traps.Explain(fault);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The library's scanner ends this way on some unclosed brackets and escapes.
            var mark = reader.parser.Current?.End ?? Mark.Empty;
            throw new InputException(
                reader.locate(mark), "This is not valid YAML.", "Close every bracket and quote from here on.");
        }
    }

    private Setting ReadDocument(Location start)
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new Scalar("", start);
        }

        var root = ReadValue(depth: 1);
        parser.Consume<DocumentEnd>();
        return parser.TryConsume<DocumentStart>(out var second) && ReadValue(depth: 1) is not Scalar { Text: "" }
            ? throw new InputException(locate(second.Start), "A second YAML document starts here.", "Keep one study in a file.")
            : root;
    }

    private Setting ReadValue(int depth, bool isInList = false)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Expand(alias, depth);
        }

        var (valuesBefore, deepestBefore) = (values, deepest);
        var node = parser.Consume<NodeEvent>();
        var location = locate(node.Start);
        deepest = 0;
        Count(location, size: 1, depth);
        Setting value = node switch
        {
            YamlScalar { Style: ScalarStyle.Literal } block =>
                new Scalar(block.Value, location) { FirstLine = location.Line + 1 },
            YamlScalar scalar => new Scalar(scalar.Value, location),
            SequenceStart => ReadList(location, depth, isInList),
            _ => ReadTable(location, depth),
        };
        if (!node.Anchor.IsEmpty)
        {
            // A long text inflates as many values would.
            var size = values - valuesBefore + (value is Scalar text ? text.Text.Length / 1000 : 0);
            anchors[node.Anchor.Value] = new Anchor(value, size, Height: deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return value;
    }

    private Setting Expand(AnchorAlias alias, int depth)
    {
        var location = locate(alias.Start);
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw new InputException(
                location, $"The alias '*{alias.Value}' has no anchor before it.", "If it is text, put it in quotes.");
        }

        if ((valuesFromAliases += anchor.Size) > MostValuesFromAliases)
        {
            throw new InputException(
                location, "Aliases inflate this YAML past the limit of 100,000 values.", "Use fewer aliases.");
        }

        Count(location, anchor.Size, depth + anchor.Height);
        return anchor.Value;
    }

    private void Count(Location location, long size, int depth)
    {
        // The scalars inside the deepest table or list are no level of their own.
        if ((deepest = Math.Max(deepest, depth)) > Limits.YamlDepth + 1)
        {
            throw new InputException(
                location, $"The YAML is nested deeper than the limit of {Limits.YamlDepth} levels.", "Flatten it.");
        }

        if ((values += size) > MostValues)
        {
            throw new InputException(
                location, "The file lists more values than the limit of 1 million points allows.", "Split the study.");
        }
    }

    private SettingList ReadList(Location location, int depth, bool isInList)
    {
        var items = new List<Setting>();
        var commas = new YamlTraps.Commas();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            traps.NoteItem(commas, parser.Current);
            items.Add(ReadValue(depth + 1, isInList: true));
        }

        var list = new SettingList(items, location);

        // Nobody means one decimal by each pair of [[0,0],[60,1]].
        if (!isInList || items.Count != 2)
        {
            traps.CheckList(commas, list);
        }

        return list;
    }

    private SettingTable ReadTable(Location location, int depth)
    {
        var (entries, merged) = (new List<Entry>(), new List<Entry>());
        var keys = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyEvent = parser.Current;
            var key = ReadValue(depth + 1) as Scalar
                ?? throw new InputException(location, "A key here is a list or a table.", "Write each as 'key: value'.");
            parser.Accept<ParsingEvent>(out var valueEvent);
            traps.CheckEntry(keyEvent, valueEvent);
            var value = ReadValue(depth + 1);
            if (key.Text == "<<")
            {
                merged.AddRange(((value as SettingList)?.Items ?? [value]).SelectMany(table => table.AsTable("<<").Entries));
            }
            else
            {
                entries.Add(keys.Add(key.Text.Trim())
                    ? new Entry(key.Text.Trim(), key.Location, value)
                    : throw key.Error($"'{key.Text}' is given twice.", "Keep one of the two."));
            }
        }

        return new SettingTable([.. merged.Where(entry => keys.Add(entry.Key)), .. entries], location);
    }

    /// <summary>An anchored value, with how many values it holds and how many levels deep.</summary>
    private sealed record Anchor(Setting Value, long Size, int Height);
}
