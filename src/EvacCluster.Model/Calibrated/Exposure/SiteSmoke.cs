using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Model.Calibrated.Exposure;

/// <summary>A scenario's smoke as it lies on the sites. Times are the fire's age. It is shared by all threads.</summary>
internal sealed class SiteSmoke
{
    private readonly Lazy<UntenableTimes> untenable;
    private readonly SharedCache<int, SmokeStage[]> stages = new(capacity: 4);

    private SiteSmoke(int[] columnOf, SmokeTable table, Tenability limits) =>
        (ColumnOf, Table, untenable) = (columnOf, table, new(() => new(table, limits)));

    /// <summary>For each site, its column of the table; -1 where nothing is known of the air.</summary>
    public int[] ColumnOf { get; }

    public SmokeTable Table { get; }

    public UntenableTimes Untenable => untenable.Value;

    public static SiteSmoke Of(Scenario scenario)
    {
        var (smoke, sites) = (scenario.Smoke!, Terrain.SitesOf(scenario));
        if (smoke.Field is { } field)
        {
            int[] Columns() => FieldCover.Of(field, SmokePanel.AllOf(scenario.Plan, scenario.CellSize), sites);
            return field.Shared(
                (sites, smoke.Tenability), () => new SiteSmoke(field.Shared(sites, Columns), field.Table, smoke.Tenability));
        }

        return scenario.Grid.Shared((sites, new ValueList<SmokeZone>(smoke.Zones), smoke.Tenability), () =>
        {
            var names = new ValueList<string>([.. smoke.Zones.Select(zone => zone.Name)]);
            var (columnOf, columns) = scenario.Grid.Shared(
                (sites, names), () => ByZones(sites, names.Items.Select(name => SitesIn(scenario, name))));
            return new SiteSmoke(columnOf, ZoneTable.Of(smoke.Zones, columns), smoke.Tenability);
        });
    }

    /// <summary>The sites of which a zone covers half or more, or else those of the storey or the stair of that name.</summary>
    public static IEnumerable<int> SitesIn(Scenario scenario, string name)
    {
        var (sites, building) = (Terrain.SitesOf(scenario), scenario.Plan.Building);
        return scenario.Plan.IndexOfZone(name) is >= 0 and var zone
            ? sites.Zone(zone).Parts.Where(part => part.Area >= 0.499 * sites.Layout.AreaOf(part.Site)).Select(part => part.Site)
            : building!.IndexOfStorey(name) >= 0 ? sites.SitesOn([name])
            : sites.Layout.Sites.Where(site => sites.Panels![site].Stair is >= 0 and var on && building.Stairs[on].Name == name);
    }

    /// <param name="most">How many stages there may be while the data last.</param>
    public SmokeStage[] Stages(int most) => stages.Get(most, () => SmokeStages.Of(Untenable, Table.Times[^1], most));

    /// <summary>When a site first becomes untenable: infinite for never, and NaN where nothing is known of it.</summary>
    public double UntenableFrom(int site) => ColumnOf[site] is >= 0 and var column ? Untenable.From[column] : double.NaN;

    // Sites that lie in the same zones share a column. The first column is that of the fresh air outside all of them.
    private static Tuple<int[], List<int[]>> ByZones(SiteMap sites, IEnumerable<IEnumerable<int>> zones)
    {
        var (columnOf, columns) = (new int[sites.Layout.Count], new List<int[]> { Array.Empty<int>() });
        foreach (var (index, zone) in zones.Index())
        {
            var widened = new Dictionary<int, int>();
            foreach (var site in zone)
            {
                if (widened.TryAdd(columnOf[site], columns.Count))
                {
                    columns.Add([.. columns[columnOf[site]], index]);
                }

                columnOf[site] = widened[columnOf[site]];
            }
        }

        return new(columnOf, columns);
    }
}
