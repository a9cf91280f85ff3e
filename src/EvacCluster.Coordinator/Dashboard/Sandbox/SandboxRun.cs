using System.Diagnostics;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;
using EvacCluster.Studies.Bundles;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What to do to a run: light and open these plan cells, take so many steps, and show this layer.</summary>
internal sealed record StepRequest(int Steps, int[] Ignite, int[] Open, string Layer);

/// <summary>Replication 0 of a study's first point, stepped by hand. For one thread at a time.</summary>
internal sealed class SandboxRun
{
    private readonly Scenario scenario;
    private readonly PlanLook look;
    private readonly Playback playback;

    public SandboxRun(Study study)
    {
        var point = study.PointAt(0);
        scenario = point.Data.Uncertainty is null
            ? point.Scenario
            : ScenarioCodec.Decode(new UncertainScenario(point.Data, study.Seed).Draw(0).Data, point.Scenario.Plan,
                hash => new BundledFires(study.Bundle.Fires).Find(hash)!);
        SandboxLimits.Check(scenario);
        (look, playback) = (new PlanLook(scenario), new Playback(scenario, Seeds.Of(study.Seed, 0)));
    }

    private ObservableSimulation Simulation => playback.Simulation;

    /// <summary>The type <c>RunFacts</c> of types.js.</summary>
    public object Describe(bool withSheet) => new
    {
        scenario.StepSeconds,
        scenario.CellSize,
        Parameters = scenario.Parameters.All.ToDictionary(pair => pair.Parameter.Name, pair => pair.Parameter.Format(pair.Value)),
        IsEditable = Simulation is IEditableSimulation,
        Simulation.HasTrail,
        Exits = PlanSheet.LabelsOf(look),
        Sheet = withSheet ? PlanSheet.Of(scenario) : null,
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

        var (tally, people) = (Simulation.Tally, playback.People());
        return new
        {
            Step = tally.Steps,
            Inside = people.Count,
            Expected = tally.Inside - people.Count,
            Evacuated = tally.Evacuated - tally.Sheltered,
            tally.Sheltered,
            tally.Deaths,
            ExitCounts = tally.ExitCounts.ToArray(),
            Ending = Simulation.IsRunning ? null : StatusNames.Of(ResultCodec.Encode(0, 0, Simulation.Outcome()).Status),
            People = people.Select(double[] (one) => [one.Id, .. Place(one.Position, one.Cell), one.Exit, one.Group]).ToList(),
            Burning = Simulation is IEditableSimulation ? playback.Burning().ToList() : [],
            Dead = playback.Departures.Where(gone => gone.Died).Select(death => Place(death.Position, death.Cell)).ToList(),
            Layer = move.Layer switch
            {
                "field" => Layers.StaticField(Simulation),
                "trail" => Layers.Trail(Simulation),
                _ => null,
            },
        };
    }

    private double[] Place(Vector2? position, int cell) => PlanSheet.Place(look, position ?? look.CentreOf(cell));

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
