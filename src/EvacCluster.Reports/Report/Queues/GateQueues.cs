using EvacCluster.Model.Calibrated;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Reports.Report.Queues;

/// <summary>
/// For <c>calibrated</c>. The time that somebody has lost goes to the next gate that they pass while it runs at its capacity. So
/// a queue that reaches back through wider doors counts for the place that causes it.
/// </summary>
internal sealed class GateQueues(CalibratedSimulation simulation) : QueueWatch
{
    // In seconds. Nobody passes more gates in this time than they remember.
    private const double BetweenLooks = 0.3;

    // A gate is busy if its flow is this share of its capacity, over some seconds and some people before or after a passage.
    private const double Busy = 0.8;
    private const double BusySeconds = 6;
    private const int BusyPeople = 4;

    // In metres. The two faces of a doorway, and an exit in it, are one place.
    private const double OnePlace = 0.75;

    private readonly Terrain terrain = Terrain.Of(simulation.Scenario);
    private readonly int every = Math.Max(1, (int)Math.Round(BetweenLooks / simulation.Scenario.StepSeconds));
    private readonly Dictionary<int, (double Lost, double People, double Longest)> totals = [];
    private readonly List<Passage> passages = [];
    private RecentGates[] seen = [];
    private double lost;
    private int runs;

    public override double LostSeconds => lost / runs;

    public override string Method => "Time lost is what people took beyond their free walk, after pre-movement. It counts for "
        + "the next section that they passed while that ran near its capacity, however far back its queue reached.";

    private Walker[] Walkers => simulation.Records.Walkers;

    public override void Begin(int steps)
    {
        (seen, runs) = (new RecentGates[Walkers.Length], runs + 1);
        passages.Clear();
    }

    public override void Look()
    {
        var isOver = !simulation.IsRunning;
        if (simulation.Tally.Steps % every != 0 && !isOver)
        {
            return;
        }

        var walkers = Walkers;
        for (var person = 0; person < walkers.Length; person++)
        {
            if (walkers[person].Gates[0] != seen[person][0])
            {
                NotePassages(person, walkers[person]);
            }
        }

        if (isOver)
        {
            ShareOutLosses();
        }
    }

    public override List<QueuePlace> Places()
    {
        var (gates, names) = (terrain.Sites.Gates.All, new GateNames(simulation.Scenario, terrain.Sites));
        var places = new List<List<int>>();
        foreach (var gate in totals.Keys.Where(gate => totals[gate].Lost > 0).OrderByDescending(gate => totals[gate].Lost))
        {
            if (places.Find(place => AreOnePlace(gates[place[0]], gates[gate])) is { } known)
            {
                known.Add(gate);
            }
            else
            {
                places.Add([gate]);
            }
        }

        return [.. places.Select(place => Describe(place, names)).OrderByDescending(place => place.LostSeconds)];
    }

    // All flights of a stair are one place too: they are equally wide, so its queue has no one head.
    private static bool AreOnePlace(Gate one, Gate other) => one.Line.Middle.DistanceTo(other.Line.Middle) < OnePlace
        || (one.Slope > 0 && other.Slope > 0 && one.Stair == other.Stair);

    private QueuePlace Describe(List<int> place, GateNames names)
    {
        var (gates, tightest) = (terrain.Sites.Gates.All, place.MinBy(gate => terrain.Openings.Capacities[gate]));
        var name = place.Select(names.Of).FirstOrDefault(name => name is not null);
        return new QueuePlace(
            name is null ? "passage" : SectionNames.WithKind(simulation.Scenario, name),
            (gates[tightest].Slope > 0 && place.Count > 1 ? "most at " : "") + names.PlaceOf(tightest),
            terrain.Sites.Lattice.ToPlan(gates[tightest].Line),
            place.Sum(gate => totals[gate].Lost) / runs)
        {
            Width = terrain.Openings.Widths[tightest],
            Capacity = terrain.Openings.Capacities[tightest],
            People = place.Max(gate => totals[gate].People) / runs,
            LongestWait = place.Max(gate => totals[gate].Longest),
        };
    }

    // Of gates that are passed together, the tightest has the first claim.
    private void NotePassages(int person, in Walker walker)
    {
        var (before, recent, waited, turns) = (seen[person], walker.Gates, simulation.Records.WaitOf(walker), walker.Turns);
        passages.AddRange(((ReadOnlySpan<int>)recent).ToArray().Except([0, .. before])
            .OrderBy(gate => terrain.Openings.Capacities[gate - 1])
            .Select(gate => new Passage(person, gate - 1, simulation.Records.Now, waited, turns)));
        seen[person] = recent;
    }

    private void ShareOutLosses()
    {
        var (isBusy, accounted) = (new bool[passages.Count], new double[Walkers.Length]);
        var (gates, latest) = (terrain.Sites.Gates.All, new (int Gate, double Wait)[Walkers.Length]);
        foreach (var atGate in Enumerable.Range(0, passages.Count).GroupBy(index => passages[index].Gate))
        {
            MarkBusy([.. atGate], terrain.Openings.Capacities[atGate.Key], isBusy);
        }

        foreach (var (index, (person, gate, _, waited, _)) in passages.Index())
        {
            var (total, here) = (totals.GetValueOrDefault(gate), isBusy[index] ? Math.Max(0, waited - accounted[person]) : 0);
            if (here > 0)
            {
                var isSameQueue = latest[person].Wait > 0 && AreOnePlace(gates[latest[person].Gate], gates[gate]);
                latest[person] = (gate, here + (isSameQueue ? latest[person].Wait : 0));
            }

            totals[gate] = (total.Lost + here, total.People + 1, Math.Max(total.Longest, here > 0 ? latest[person].Wait : 0));
            accounted[person] += here;
        }

        lost += Walkers.Sum(walker => simulation.Records.WaitOf(walker));
    }

    private void MarkBusy(int[] inOrder, double capacity, bool[] isBusy)
    {
        var span = (int)Math.Max(BusyPeople, Math.Min(BusySeconds * capacity, inOrder.Length - 1));
        for (var first = 0; first + span < inOrder.Length; first++)
        {
            var window = new ArraySegment<int>(inOrder, first, span + 1);
            var seconds = passages[window[^1]].Time - passages[window[0]].Time;
            if (window[..^1].Sum(index => passages[index].Turns) >= Busy * capacity * seconds)
            {
                foreach (var index in window)
                {
                    isBusy[index] = true;
                }
            }
        }
    }

    /// <summary>Somebody went through a gate, having lost so many seconds since they set off.</summary>
    private readonly record struct Passage(int Person, int Gate, double Time, double Waited, double Turns);
}
