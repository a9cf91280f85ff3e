using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>The width and the capacity of every gate, once the study's <c>width</c> and <c>max_flow</c> are applied.</summary>
internal sealed class Openings
{
    /// <param name="scenario">Its exits and doors.</param>
    /// <param name="sites">Has the gates as drawn.</param>
    /// <param name="flowThrough">The persons per second that pass a gate if it has a given width.</param>
    public Openings(Scenario scenario, SiteMap sites, Func<Gate, double, double> flowThrough)
    {
        var gates = sites.Gates.All;
        Widths = Array.ConvertAll(gates, gate => gate.Width);
        MaxFlows = Array.ConvertAll(gates, _ => double.PositiveInfinity);
        var exits = scenario.Exits.ToDictionary(exit => scenario.Plan.IndexOfExit(exit.Name), exit => (exit.Width, exit.MaxFlow));
        var doors = scenario.Doors.ToDictionary(door => scenario.Plan.IndexOfZone(door.Name), door => (door.Width, door.MaxFlow));
        foreach (var pieces in gates.Index().Where(gate => gate.Item.Owner >= 0)
            .GroupBy(gate => (gate.Item.Kind, gate.Item.Owner, sites.PanelOf(gate.Item))))
        {
            // The pieces of an opening on one storey share what is given for it.
            var (width, maxFlow) = (pieces.Key.Kind == GateKind.Exit ? exits : doors).GetValueOrDefault(pieces.Key.Owner);
            var drawn = pieces.Sum(piece => piece.Item.Width);
            foreach (var (index, piece) in pieces.Where(piece => piece.Item.Width > 0))
            {
                Widths[index] = width * (piece.Width / drawn) ?? piece.Width;
                MaxFlows[index] = maxFlow * (piece.Width / drawn) ?? double.PositiveInfinity;
                Widen(index, gates, drawn == piece.Width ? Math.Max(piece.Width, piece.DrawnLength) : piece.Width);
            }
        }

        foreach (var (index, shared) in gates.Index().Where(gate => gate.Item.Kind == GateKind.SharedExit))
        {
            Widths[index] = Math.Max(shared.Width, shared.Members.Max(mouth => Widths[mouth]));
        }

        FlowsOfWidths = [.. gates.Zip(Widths, flowThrough)];
        Capacities = [.. FlowsOfWidths.Zip(MaxFlows, Math.Min)];
    }

    /// <summary>In metres.</summary>
    public double[] Widths { get; }

    /// <summary>What the widths allow, in persons per second.</summary>
    public double[] FlowsOfWidths { get; }

    /// <summary>Infinite where the study gives none.</summary>
    public double[] MaxFlows { get; }

    /// <summary>The lower of the two, in persons per second.</summary>
    public double[] Capacities { get; }

    /// <summary>The exits and doors that are set wider than they are drawn, and by what factor.</summary>
    public List<(int Gate, double Ratio)> Widened { get; } = [];

    // A doorway in front of an exit that is drawn longer does not grow just because the exit is given its drawn length.
    private void Widen(int opening, Gate[] gates, double drawnLength)
    {
        if (Widths[opening] > gates[opening].Width + 1e-6)
        {
            Widened.Add((opening, Widths[opening] / gates[opening].Width));
        }

        foreach (var section in gates[opening].Members)
        {
            Widths[section] = Math.Max(Widths[section], gates[section].Width * Widths[opening] / drawnLength);
        }
    }
}
