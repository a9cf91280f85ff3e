namespace EvacCluster.Plans.Simulators;

/// <summary>Other programs let two things share an id; here a name must pick one, in any letter case.</summary>
internal sealed class UniqueNames
{
    private readonly Dictionary<string, int> uses = new(StringComparer.OrdinalIgnoreCase);

    public string From(string id)
    {
        var plain = string.IsNullOrWhiteSpace(id)
            ? "unnamed"
            : string.Concat(id.Take(100).Select(letter => char.IsControl(letter) ? '_' : letter));
        var name = plain;
        while (!uses.TryAdd(name, 1))
        {
            name = $"{plain}-{++uses[plain]}";
        }

        return name;
    }
}
