using System.Diagnostics.CodeAnalysis;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>A population, or people of none, with everything filled in that was left to the model.</summary>
/// <param name="Population">Its index in the scenario, or -1.</param>
/// <param name="First">Its people have the ids from this one on.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Speed">Within the speeds that the model allows.</param>
internal sealed record Group(int Population, int First, int Count, Distribution Speed)
{
    /// <summary>Where they are placed at random; null if they have seats. Groups with the same zone and exit share it.</summary>
    public StartArea? Area { get; init; }

    /// <summary>The storeys of that area; none for all.</summary>
    public IReadOnlyList<string> Storeys { get; init; } = [];

    public Seat[] Seats { get; init; } = [];

    /// <summary>The route of the exit that they are bound to, if any.</summary>
    public int Route { get; init; } = Walker.NoRoute;

    public bool AvoidsSteps { get; init; }

    /// <summary>On steps; null where it follows from their level speed.</summary>
    public (Distribution? Down, Distribution? Up) StairSpeeds { get; init; }

    public Distribution Premovement { get; init; } = Distribution.Constant(0);

    /// <summary>Null for people who are there from the start.</summary>
    public Distribution? Arrival { get; init; }

    /// <summary>Each takes the room of so many.</summary>
    public double Size { get; init; } = 1;

    /// <summary>When each of them comes in, if that is not drawn.</summary>
    public double[]? ArrivalTimes { get; init; }

    /// <summary>The sites that they must share with the others at the start.</summary>
    public int[] Sites => Arrival is null ? Area?.Sites ?? [] : [];

    /// <summary>How many of them need one of those sites.</summary>
    public int Placed => Arrival is null && Area is not null ? Count : 0;

    /// <summary>
    /// The drawn people, the scenario's <c>people</c>, and then each population. One that is counted by storey has a group on
    /// each.
    /// </summary>
    public static Group[] AllOf(Scenario scenario)
    {
        var (floor, usualSpeed) = (StartFloor.Of(scenario), Allowed(UsualSpeed(scenario)));
        var map = new Lazy<RouteMap>(() => RouteMap.Of(scenario));
        var areas = new Dictionary<(StartArea, int), StartArea>();
        List<Group> groups =
        [
            new(-1, 0, floor.Drawn.Length, usualSpeed) { Seats = floor.Drawn },
            new(-1, floor.Drawn.Length, scenario.People, usualSpeed) { Area = scenario.People > 0 ? floor.In(null) : null },
        ];
        foreach (var (index, population) in scenario.Populations.Index())
        {
            var route =
                RouteNeeds.BindingOf(scenario, population) is { } binding ? map.Value.RouteOfBinding[binding] : Walker.NoRoute;
            IReadOnlyList<string>[] parts =
                population.IsPerStorey ? [.. population.Storeys.Select(storey => new[] { storey })] : [population.Storeys];
            foreach (var storeys in parts)
            {
                var (free, count) =
                    (population.At is null ? floor.In(population.Zone, storeys) : null, population.People / parts.Length);
                if (free is not null && !areas.ContainsKey((free, route)))
                {
                    areas[(free, route)] = route == Walker.NoRoute ? free : free.Where(map.Value.Routes[route].Reaches);
                }

                groups.Add(new(index, groups[^1].First + groups[^1].Count, count, Allowed(population.Speed ?? usualSpeed))
                {
                    Area = free is null ? null : areas[(free, route)],
                    Storeys = storeys,
                    Seats = floor.Seats[index],
                    Route = route,
                    AvoidsSteps = RouteNeeds.AvoidsSteps(scenario, population),
                    StairSpeeds = (Allowed(population.DownSpeed), Allowed(population.UpSpeed)),
                    Premovement = population.Premovement ?? Distribution.Constant(0),
                    Arrival = population.Arrival,
                    ArrivalTimes = population.Waves is { } waves ? [.. Wave.Times(waves, count)] : null,
                    Size = population.Size ?? 1,
                });
            }
        }

        return [.. groups];
    }

    public static Distribution UsualSpeed(Scenario scenario)
    {
        var (mean, deviation) =
            (scenario.Parameters[CalibratedParameters.Speed], scenario.Parameters[CalibratedParameters.SpeedSd]);
        return Distribution.Normal(mean, deviation, mean - (3 * deviation), mean + (3 * deviation));
    }

    [return: NotNullIfNotNull(nameof(speed))]
    private static Distribution? Allowed(Distribution? speed) => speed is null ? null
        : speed with { Min = Math.Max(speed.Min, SettingRanges.Speed.Min), Max = Math.Min(speed.Max, SettingRanges.Speed.Max) };
}
