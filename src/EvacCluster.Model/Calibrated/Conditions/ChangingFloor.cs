using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Conditions;

/// <summary>
/// What conditions can do to the floor. It keeps the routes in step with that, and takes no memory while nothing has changed.
/// </summary>
/// <param name="scenario">The scenario.</param>
/// <param name="exits">Gets the new routes.</param>
/// <param name="walkers">They think again when routes change.</param>
/// <param name="destroy">Blocks a site, and kills whoever stands on it.</param>
internal sealed class ChangingFloor(Scenario scenario, ExitChoice exits, Walker[] walkers, Action<int> destroy)
{
    private static readonly ValueList<BarredGate> NoBarriers = new([]);

    private readonly RouteMap shared = RouteMap.Of(scenario);
    private readonly Terrain terrain = Terrain.Of(scenario);
    private readonly List<int> openedSites = [];
    private readonly HashSet<ExitMove> lostMoves = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ValueList<BarredGate>, RouteMap> routesWhile = new(ReferenceEqualityComparer.Instance);
    private ValueList<BarredGate> closed = NoBarriers;
    private SiteState[] states = [];
    private Detours? detours;
    private Avoidance? avoidance;
    private bool hasChanged;
    private double nextSurvey;

    /// <summary>Whether something has changed that the routes do not know of yet.</summary>
    public bool AreRoutesStale { get; private set; }

    /// <summary>Goes back to the plan's own floor and routes.</summary>
    public void Clear()
    {
        if (hasChanged)
        {
            Array.Clear(states);
            openedSites.Clear();
            lostMoves.Clear();
        }

        (hasChanged, AreRoutesStale, nextSurvey, closed, avoidance) = (false, false, 0, NoBarriers, null);
        exits.Use(shared.Routes, shared.Choices, shared.ChoicesWithoutSteps, shared.QueueCount, walkers);
    }

    /// <summary>These gates are closed from now on, and all others open. People learn of it at once.</summary>
    public void Close(ValueList<BarredGate> gates) => (closed, AreRoutesStale, nextSurvey) = (gates, true, 0);

    /// <summary>Nobody can stand on a site any more, and routes keep away from those beside it.</summary>
    public void Destroy(int site)
    {
        Change()[site] = SiteState.Blocked;
        destroy(site);
        foreach (var link in terrain.Sites.Around[site].Links)
        {
            states[site + link.Offset] = (SiteState)Math.Max((int)states[site + link.Offset], (int)SiteState.Shunned);
        }
    }

    /// <summary>Nobody can take this step out any more.</summary>
    public void Close(ExitMove move)
    {
        Change();
        lostMoves.Add(move);
    }

    /// <summary>People can leave from this site, as through an exit of one cell.</summary>
    public void OpenExitAt(int site)
    {
        Change();
        openedSites.AddRange(openedSites.Contains(site) ? [] : [site]);
    }

    /// <summary>People keep off these sites while they have another way, and no longer off those before. Null for none.</summary>
    public void Avoid(Avoidance? sites) => (AreRoutesStale, avoidance) = (AreRoutesStale || sites != avoidance, sites);

    public bool IsClosed(ExitMove move) => hasChanged && lostMoves.Contains(move);

    /// <summary>Lets the next <see cref="RenewRoutes"/> take effect, however recent the last one was.</summary>
    public void Hurry() => nextSurvey = 0;

    /// <summary>Returns whether people have new routes.</summary>
    public bool RenewRoutes(double now)
    {
        if (!AreRoutesStale || now < nextSurvey)
        {
            return false;
        }

        // Closed gates and smoke are the same in every run, so all runs share those routes.
        var map = closed.Items.Count == 0 ? shared
            : routesWhile.TryGetValue(closed, out var known) ? known
            : routesWhile[closed] = shared.Closing(closed);
        AreRoutesStale = false;
        if (!hasChanged && avoidance is null)
        {
            exits.Use(map.Routes, map.Choices, map.ChoicesWithoutSteps, map.QueueCount, walkers);
            return true;
        }

        if (hasChanged)
        {
            detours = detours?.Shared == map ? detours : new Detours(terrain, map, lostMoves.Contains);
            detours.Survey(states, openedSites, avoidance?.IsAvoided);
            nextSurvey = now + detours.Interval;
        }

        var varied = hasChanged ? detours! : avoidance!.Vary(map);
        exits.Use(varied.Routes, varied.Choices, varied.ChoicesWithoutSteps, varied.QueueCount, walkers);
        return true;
    }

    private SiteState[] Change()
    {
        (hasChanged, AreRoutesStale) = (true, true);
        return states.Length > 0 ? states : states = new SiteState[terrain.Sites.Layout.Count];
    }
}
