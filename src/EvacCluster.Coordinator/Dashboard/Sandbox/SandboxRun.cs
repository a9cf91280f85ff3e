using System.Diagnostics;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What to do to a run: light and open these plan cells, take so many steps, and show this layer.</summary>
internal sealed record StepRequest(int Steps, int[] Ignite, int[] Open, string Layer);

/// <summary>Replication 0 of a study's first point, stepped by hand. For one thread at a time.</summary>
internal sealed class SandboxRun
{
    private readonly Scenario scenario;
    private readonly Playback playback;

    public SandboxRun(Study study)
    {
        scenario = study.PointAt(0).Scenario;
        SandboxLimits.Check(scenario);
        playback = new Playback(scenario, Seeds.Of(study.Seed, 0));
    }

    private ObservableSimulation Simulation => playback.Simulation;

    /// <summary>The type <c>RunFacts</c> of types.js.</summary>
    public object Describe() => new
    {
        scenario.StepSeconds,
        scenario.CellSize,
        Parameters = scenario.Parameters.All.ToDictionary(pair => pair.Parameter.Name, pair => pair.Parameter.Format(pair.Value)),
        IsEditable = Simulation is IEditableSimulation,
        Simulation.HasTrail,
        PlanSheet.Of(scenario).Exits,
        Doors = scenario.Doors.Select(door => door.Name),
        Groups = scenario.Populations.Select(population => population.Name),
    };

    /// <summary>Makes the move, and returns the type <c>Frame</c> of types.js.</summary>
    public object Make(StepRequest move)
    {
        Edit(move);
        var clock = Stopwatch.StartNew();
        for (var step = 0; step < Math.Min(move.Steps, SandboxLimits.Steps) && Simulation.IsRunning; step++)
        {
            Simulation.Step();
            if (clock.Elapsed > SandboxLimits.StepTime)
            {
                break;
            }
        }

        var tally = Simulation.Tally;
        return new
        {
            Step = tally.Steps,
            tally.Inside,
            tally.Evacuated,
            tally.Deaths,
            ExitCounts = tally.ExitCounts.ToArray(),
            Ending = Simulation.IsRunning ? null : StatusNames.Of(ResultCodec.Encode(0, 0, Simulation.Outcome()).Status),
            People = playback.People().Select(person => new[] { person.Id, person.Cell, person.Exit, person.Group }).ToList(),
            Burning = Simulation is IEditableSimulation ? playback.Burning().ToList() : [],
            Dead = playback.Departures.Where(departure => departure.Died).Select(death => death.Cell).ToList(),
            Layer = move.Layer switch
            {
                "field" => Layers.StaticField(Simulation),
                "trail" => Layers.Trail(Simulation),
                _ => null,
            },
        };
    }

    private void Edit(StepRequest move)
    {
        int[] cells = [.. move.Ignite, .. move.Open];
        if (cells.Length == 0)
        {
            return;
        }

        if (Simulation is not IEditableSimulation editable)
        {
            throw new RefusedRequest(
                StatusCodes.Status400BadRequest, $"Model '{scenario.Model.Name}' cannot be changed while it runs.");
        }

        if (cells.Length > SandboxLimits.Steps || cells.Any(cell => (uint)cell >= scenario.Plan.Cells.Length))
        {
            throw new RefusedRequest(
                StatusCodes.Status400BadRequest, $"A move paints at most {SandboxLimits.Steps} cells, all inside the plan.");
        }

        Array.ForEach(Simulation.Grid.FromPlan(move.Open), editable.OpenExit);
        Array.ForEach(Simulation.Grid.FromPlan(move.Ignite), editable.Ignite);
    }
}
