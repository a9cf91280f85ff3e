using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Conditions;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Exposure;

/// <summary>Turns people from untenable floor, as a run reaches each <see cref="SmokeStage"/>.</summary>
internal sealed class SmokeRoutes
{
    // The routes of all stages may take about this much, at so many bytes for each site of each route.
    private const long MostBytes = 256 << 20;
    private const int BytesPerSite = 9;
    private const int FewestStages = 12;
    private const int MostStages = 200;

    private static readonly ConditionalWeakTable<RouteMap, SharedCache<(int[], string), Avoidance?>> Surveyed = [];

    private readonly Terrain terrain;
    private readonly int[] columnOf;
    private readonly SharedCache<(int[], string), Avoidance?> surveyed;
    private readonly SmokeStage[] stages;
    private readonly (bool IsKnown, Avoidance? Avoidance)[] ofStage;
    private int next;

    public SmokeRoutes(Scenario scenario, SiteSmoke smoke)
    {
        (terrain, var routes, columnOf) = (Terrain.Of(scenario), RouteMap.Of(scenario), smoke.ColumnOf);
        var fitting =
            (int)Math.Clamp(MostBytes / BytesPerSite / columnOf.Length / (routes.Routes.Length + 1), FewestStages, 4096);
        surveyed = Surveyed.GetValue(routes, _ => new(fitting));
        stages = scenario.Smoke!.IsAvoided ? smoke.Stages(Math.Min(fitting, MostStages)) : [];
        ofStage = new (bool, Avoidance?)[stages.Length];
    }

    public void Start() => next = 0;

    public void Advance(double age, ChangingFloor floor)
    {
        if (next == stages.Length || stages[next].From > age)
        {
            return;
        }

        while (next < stages.Length && stages[next].From <= age)
        {
            next++;
        }

        if (!ofStage[next - 1].IsKnown)
        {
            ofStage[next - 1] = (true, Find(stages[next - 1]));
        }

        floor.Avoid(ofStage[next - 1].Avoidance);
    }

    private Avoidance? Find(SmokeStage stage) => surveyed.Get((columnOf, stage.Columns), () =>
    {
        // Where all floor is alike, no way is better for the smoke than another.
        var (sites, isUntenable) = (terrain.Sites, Array.ConvertAll(columnOf, stage.IsUntenable));
        return sites.Layout.Sites.Where(site => sites.Reach[site]).Select(site => isUntenable[site]).Distinct().Count() < 2
            ? null
            : new Avoidance(terrain, isUntenable);
    });
}
