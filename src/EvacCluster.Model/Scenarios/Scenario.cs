using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Model.Scenarios;

/// <summary>All that a replication depends on, but its seed. Names of exits and zones are spelt as in the plan.</summary>
internal sealed record Scenario
{
    public const int MaxPeople = SettingRanges.MaxPeople;

    public required Plan Plan { get; init; }

    public required EvacuationModel Model { get; init; }

    public required ParameterValues Parameters { get; init; }

    /// <summary>Ascending indices into the plan's exits.</summary>
    public required int[] OpenExits { get; init; }

    public required int MaxSteps { get; init; }

    /// <summary>How many are placed at random, beside those drawn in the plan.</summary>
    public int People { get; init; }

    public IReadOnlyList<Population> Populations { get; init; } = [];

    /// <summary>Run this long instead of until the plan is empty.</summary>
    public int? DurationSteps { get; init; }

    /// <summary>Steps that measurements of flow, density and speed leave out.</summary>
    public int WarmupSteps { get; init; }

    public bool IsPeriodic { get; init; }

    /// <summary>Null without fire. Set whenever the plan has fire drawn in it.</summary>
    public FireSettings? Fire { get; init; }

    /// <summary>Null without smoke.</summary>
    public SmokeSettings? Smoke { get; init; }

    public IReadOnlyList<ExitSettings> Exits { get; init; } = [];

    public IReadOnlyList<ZoneSettings> Zones { get; init; } = [];

    public IReadOnlyList<DoorSettings> Doors { get; init; } = [];

    /// <summary>Of those at one time, the later in the list holds.</summary>
    public IReadOnlyList<WayEvent> Events { get; init; } = [];

    /// <summary>The indices of the exits that are refuges.</summary>
    public IEnumerable<int> Refuges => Exits.Where(exit => exit.IsRefuge).Select(exit => Plan.IndexOfExit(exit.Name));

    public Grid Grid => Grid.Of(Plan, OpenExits);

    public int HeadCount => Plan.People.Length + People + Populations.Sum(population => population.People);

    public double CellSize => Parameters[CommonParameters.CellSize];

    public double StepSeconds => Parameters[CommonParameters.StepSeconds];

    /// <summary>A scenario with every exit open and the model's defaults.</summary>
    public static Scenario Of(Plan plan, EvacuationModel model, IReadOnlyDictionary<string, double>? parameters = null) => new()
    {
        Plan = plan,
        Model = model,
        Parameters = model.Resolve(parameters ?? new Dictionary<string, double>()),
        OpenExits = [.. Enumerable.Range(0, plan.Exits.Count)],
        MaxSteps = model.DefaultMaxSteps,
        Fire = plan.Fire.Length > 0 ? new FireSettings() : null,
    };
}
