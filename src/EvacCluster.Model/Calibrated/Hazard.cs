using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated;

/// <summary>Keeps the routes in step with the fire, and with exits opened by hand. Without either it takes no memory.</summary>
internal sealed class Hazard(Scenario scenario, Floor floor, ExitChoice exits, Calendar calendar, Walker[] walkers)
{
    private readonly RouteMap shared = RouteMap.Of(scenario);
    private readonly Func<int, bool> isOccupied = floor.IsOccupied;
    private SpreadingFire? fire = scenario.Fire is null ? null : new SpreadingFire(scenario);
    private Detours? detours;
    private int[] openedExits = [];
    private ulong seed;
    private bool routesAreStale;
    private double nextSurvey;

    /// <summary>True once neither the fire nor the routes will change again.</summary>
    public bool IsSettled => !routesAreStale && fire is not { CanSpread: true };

    public bool IsBurning(int cell) => fire is not null && fire.IsBurning(cell);

    /// <summary>Goes back to the plan's own routes.</summary>
    public void Clear()
    {
        (openedExits, routesAreStale, nextSurvey) = ([], false, 0);
        exits.Use(shared.Routes, shared.Choices, shared.QueueCount, walkers);
    }

    /// <summary>Once the people are placed.</summary>
    public void Start(ulong runSeed)
    {
        seed = runSeed;
        if (fire is not null)
        {
            fire.Start(seed, isOccupied);
            floor.Solid = fire.Solid;
        }
    }

    /// <summary>Returns the cells that caught fire.</summary>
    public ReadOnlySpan<int> Spread(int step, double now)
    {
        if (fire is null)
        {
            return [];
        }

        var caught = fire.Spread(step);
        routesAreStale |= !caught.IsEmpty;
        if (routesAreStale && now >= nextSurvey)
        {
            detours ??= new Detours(Terrain.Of(scenario), shared);
            detours.Survey(fire, openedExits);
            exits.Use(detours.Routes, detours.Choices, detours.QueueCount, walkers);
            (routesAreStale, nextSurvey) = (false, now + detours.Interval);
            for (var person = 0; person < walkers.Length; person++)
            {
                if (walkers[person].Fate == Fate.Inside)
                {
                    calendar.BringForward(person, Math.Max(now, walkers[person].ReadyAt));
                }
            }
        }

        return caught;
    }

    public void Ignite(int cell) => Edit().Ignite(cell);

    public void OpenExit(int cell)
    {
        if (!openedExits.Contains(cell) && Edit().Open(cell))
        {
            (openedExits, routesAreStale) = ([.. openedExits, cell], true);
        }
    }

    private SpreadingFire Edit()
    {
        if (fire is null)
        {
            fire = new SpreadingFire(scenario);
            Start(seed);
        }

        nextSurvey = 0;
        return fire;
    }
}
