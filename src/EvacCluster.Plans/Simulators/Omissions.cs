using EvacCluster.Input;

namespace EvacCluster.Plans.Simulators;

/// <summary>
/// What another simulator's file holds that is left out or approximated, gathered into one warning of each kind.
/// </summary>
internal sealed class Omissions
{
    private readonly List<(string What, string Where)> leftOut = [];
    private readonly List<(string What, string Where)> approximated = [];

    public void LeaveOut(string what, string where = "") => leftOut.Add((what, where));

    public void Approximate(string what, string where) => approximated.Add((what, where));

    /// <summary>
    /// Lists every key that holds something and that the reader does not know, so that nothing new is dropped in silence.
    /// </summary>
    public void LeaveOutOthers(JsonPart table, string where, params string[] known)
    {
        foreach (var (key, value) in table.IsList ? [] : table.Entries)
        {
            if (!known.Contains(key)
                && !key.StartsWith('_')
                && !value.IsEmpty
                && value.Value.ValueKind != System.Text.Json.JsonValueKind.False)
            {
                LeaveOut(Excerpt.Of(key), where);
            }
        }
    }

    public void Report(PlanSource source)
    {
        if (leftOut.Count > 0)
        {
            source.Warn($"Not modelled: {List(leftOut)}.", "Expect other times than from the program that wrote the file.");
        }

        if (approximated.Count > 0)
        {
            source.Warn(
                $"Approximated: {List(approximated)}.",
                "Where that will not do, give 'populations' or 'zones' in a study.");
        }
    }

    private static string List(List<(string What, string Where)> items) =>
        string.Join(
            "; ",
            items.GroupBy(item => item.What)
                .Select(kind =>
                    kind.Select(item => item.Where).Where(where => where != "").Distinct().ToList() is [_, ..] places
                        ? $"{kind.Key} ({Excerpt.List(places)})"
                        : kind.Key));
}
