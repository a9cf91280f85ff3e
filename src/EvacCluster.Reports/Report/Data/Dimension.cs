using System.Globalization;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Reports.Report.Data;

/// <summary>The case or a swept name, and where each point stands along it: at a number, or at the index of a name.</summary>
internal sealed class Dimension(string name, int points)
{
    private readonly Positions positions = new(points);
    private readonly Dictionary<string, int> indices = [];
    private readonly List<string> names = [];

    public string Name => name;

    /// <summary>A million numbers are kept as numbers, which costs a tenth of their text.</summary>
    public bool IsNumeric { get; private set; } = name is not ("case" or "open_exits" or "map");

    public bool Varies { get; private set; }

    public string Title => SettingPath.UnitOf(name) is { Length: > 0 } unit ? $"{name} ({unit})" : name;

    public double this[int row] => positions[row];

    /// <summary>Rows are set in order, from 0.</summary>
    public void Set(int row, string label)
    {
        var number = 0.0;
        if (IsNumeric && !double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
        {
            for (var earlier = 0; earlier < row; earlier++)
            {
                positions[earlier] = IndexOf(positions[earlier].ToString(CultureInfo.InvariantCulture));
            }

            IsNumeric = false;
        }

        positions[row] = IsNumeric ? number : IndexOf(label);
        Varies |= positions[row] != positions[0];
    }

    /// <summary>The distinct positions of these rows, in order.</summary>
    public List<double> PositionsOf(List<int> rows)
    {
        var distinct = new HashSet<double>();
        rows.ForEach(row => distinct.Add(positions[row]));
        var sorted = new List<double>(distinct);
        sorted.Sort();
        return sorted;
    }

    public string LabelOf(double position) => IsNumeric
        ? position.ToString(double.IsInteger(position) ? "F0" : "G6", CultureInfo.InvariantCulture)
        : names[(int)position];

    public string Describe(double position) => name == "case" ? LabelOf(position) : $"{name} {LabelOf(position)}";

    private int IndexOf(string label)
    {
        if (indices.TryAdd(label, names.Count))
        {
            names.Add(label);
        }

        return indices[label];
    }
}
