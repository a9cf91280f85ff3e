using EvacCluster.Input;
using EvacCluster.Input.Settings;

namespace EvacCluster.Plans.Storeys;

/// <summary>Reads a <c>map</c> that has <c>storeys</c>.</summary>
internal static class StoreyReader
{
    private static readonly string[] OwnKeys = [StoreyKeys.Elevation.Name, StoreyKeys.Repeat.Name, StoreyKeys.Every.Name];

    /// <param name="map">The table.</param>
    /// <param name="cellSize">In metres.</param>
    /// <param name="readPlan">Reads one storey's plan from a table of <see cref="MapKeys"/>.</param>
    public static ImportedPlan Read(SettingTable map, double cellSize, Func<SettingTable, ImportedPlan> readPlan)
    {
        var given = map[BuildingKeys.Storeys]?.AsTable("map.storeys") ?? throw map[BuildingKeys.Stairs]!.Error(
            "'stairs' join storeys, and 'map' has none.", "Move the plan into 'map.storeys', as one storey with an 'elevation'.");
        var (source, problems) = (new PlanSource(given.Location, map, cellSize), new ProblemList());
        problems.AddRange(map.Without(BuildingKeys.Storeys.Name, BuildingKeys.Stairs.Name).Entries.Select(entry => Problem.Error(
            entry.Location, $"'map.{entry.Key}' belongs to one plan, and this 'map' has storeys.", "Move it into a storey.")));
        problems.AddRange(given.Entries.Count > 0 ? [] : [Problem.Error(given.Location, "'storeys' is empty.", "Add a storey.")]);

        List<StoreyDraft> storeys =
            [.. given.Entries.SelectMany(entry => problems.Try(() => Read(entry, given.Entries.Count == 1, readPlan)) ?? [])];
        problems.AddRange(storeys.SelectMany(storey => storeys.Where(other => other.Family != other.Name
            && other.Family != storey.Family && SettingTable.SameKey(other.Name, storey.Family)),
                (storey, other) => Problem.Error(
                storey.Source, $"'{storey.Family}' is also the name of a repeat of '{other.Family}'.", "Rename one.")));
        problems.ThrowIfErrors();

        var reader = new StairReader(storeys);
        List<StairDraft> stairs = [.. (map[BuildingKeys.Stairs]?.AsTable("map.stairs").Entries ?? [])
            .Select(entry => problems.Try(() => reader.Read(entry))).OfType<StairDraft>()];
        problems.ThrowIfErrors();

        var building = BuildingAssembler.Assemble(storeys, stairs, source);
        return building with
        {
            Warnings = [.. storeys.SelectMany(storey => storey.Plan.Warnings).Distinct(), .. source.Warnings],
        };
    }

    private static StoreyDraft[] Read(Entry entry, bool isAlone, Func<SettingTable, ImportedPlan> readPlan)
    {
        var (name, table) = (entry.Key, StoreyKeys.All.Open(entry.Value, $"map.storeys.{entry.Key}"));
        if (name.Length == 0 || (table[MapKeys.File] ?? table[MapKeys.Grid]) is null)
        {
            throw new InputException(
                entry.Location, $"Storey '{name}' needs a name and a plan.", "Write it as 'ground: {file: FILE, elevation: 0}'.");
        }

        var elevation = table.Get(StoreyKeys.Elevation) ?? (isAlone ? 0 : throw new InputException(
            entry.Location, $"Storey '{name}' needs 'elevation'.", "Give the height of its floor above the street, in metres."));
        var (repeat, every) = (table.Get(StoreyKeys.Repeat), table.Get(StoreyKeys.Every));
        if (repeat is null ? every is not null : repeat > 1 && every is null)
        {
            throw new InputException(
                entry.Location,
                $"Storey '{name}' has only one of 'repeat' and 'every'.",
                "Give both: how many storeys it stands for, and the height from one to the next.");
        }

        var plan = readPlan(table.Without(OwnKeys));
        return repeat is not { } count
            ? [new(name, elevation, plan, entry.Location)]
            : [.. Enumerable.Range(0, count).Select(index => new StoreyDraft(
                FormattableString.Invariant($"{name}-{index + 1}"), Math.Round(elevation + (index * every ?? 0), 6), plan,
                entry.Location)
            { Family = name })];
    }
}
