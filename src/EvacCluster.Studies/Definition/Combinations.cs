using EvacCluster.Input;
using EvacCluster.Input.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>A sweep over every set of <c>choose</c> names in <c>from</c>, in dictionary order.</summary>
internal static class Combinations
{
    public static Axis Read(SettingPath path, SettingTable table)
    {
        table.AllowOnly(["choose", "from"], $"The choice of '{path.Name}'");
        var names = table.Require("from", "'choose'").AsList("from");
        if (names.Count == 0)
        {
            throw table.Error("There is nothing to choose from.", "List names in 'from'.");
        }

        var size = table.Require("choose", path.Name).AsWhole("choose", 1, names.Count);
        var count = Binomial(names.Count, size);
        return count <= Limits.Points
            ? new Axis(path, (int)count, index => new SettingList(Pick(names, size, index), table.Location))
            : throw table.Error(
                $"Choosing {size} of {names.Count} gives more than the limit of 1 million points.", "Choose from fewer.");
    }

    private static List<Setting> Pick(IReadOnlyList<Setting> names, int size, long rank)
    {
        var picked = new List<Setting>(size);
        for (var next = 0; picked.Count < size; next++)
        {
            var withNext = Binomial(names.Count - next - 1, size - picked.Count - 1);
            if (rank < withNext)
            {
                picked.Add(names[next]);
            }
            else
            {
                rank -= withNext;
            }
        }

        return picked;
    }

    // Exact up to the limit on points, and merely above it beyond.
    private static long Binomial(int n, int k)
    {
        long count = 1;
        for (var taken = 0; taken < Math.Min(k, n - k) && count <= Limits.Points; taken++)
        {
            count = count * (n - taken) / (taken + 1);
        }

        return count;
    }
}
