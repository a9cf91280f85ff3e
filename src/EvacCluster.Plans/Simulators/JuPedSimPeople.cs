using System.Diagnostics;
using EvacCluster.Input;
using EvacCluster.Model.Scenarios;
using MathNet.Numerics;

namespace EvacCluster.Plans.Simulators;

/// <summary>Turns a JuPedSim distribution into populations: one for each exit that its journeys end in.</summary>
internal sealed class JuPedSimPeople(JsonPart config, Dictionary<string, string> exitNames, Omissions omissions)
{
    // The app's own defaults and bounds.
    private const double UsualSpeed = 1.2;
    private const double Slowest = 0.1;
    private const double Fastest = 5;
    private const double UsualRadius = 0.2;
    private const double ShortestFlow = 0.1;

    private readonly ILookup<string, JsonPart> journeysById = config["journeys_v2"]
        .Entries.Concat(config["journeys"].Entries)
        .ToLookup(journey => journey.Name, journey => journey.Part);

    private readonly ILookup<string?, JsonPart> journeysByStage = config["journeys"]
        .Entries.SelectMany(journey => journey.Part["stages"].Items.Select(stage => (stage.Text, journey.Part)))
        .ToLookup(stage => stage.Text, stage => stage.Part);

    public List<Population> Of(string id, string name, JsonPart distribution, double area)
    {
        var parameters = distribution["parameters"];
        parameters =
            parameters.Value.ValueKind == System.Text.Json.JsonValueKind.String
                ? JsonPart.Parse(parameters.Text!, parameters.File)
                : parameters;
        omissions.LeaveOutOthers(
            parameters,
            id,
            "number",
            "distribution_mode",
            "percentage",
            "radius",
            "radius_distribution",
            "radius_std",
            "v0",
            "v0_distribution",
            "v0_std",
            "desired_speed",
            "desired_speed_distribution",
            "desired_speed_std",
            "use_flow_spawning",
            "flow_start_time",
            "flow_end_time",
            "flow_schedule",
            "initial_number",
            "use_premovement",
            "premovement_distribution",
            "premovement_param_a",
            "premovement_param_b",
            "premovement_seed");
        var everybody = Population.InWaves(name, Waves(id, parameters, area).FindAll(wave => wave.People > 0)) with
        {
            Speed = Speed(parameters),
            Premovement = parameters["use_premovement"].Flag == true ? Premovement(parameters) : null,
        };

        // Rounding the running total keeps the head count.
        var shares = Destinations(id, distribution);
        var (populations, placed, passed, total) = (new List<Population>(), 0, 0.0, shares.Sum(share => share.Weight));
        foreach (var (exit, weight) in shares)
        {
            var people = (int)Math.Round(everybody.People * ((passed += weight) / total)) - placed;
            populations.Add(
                everybody with
                {
                    Name = shares.Count == 1 ? name : $"{name}-to-{exit ?? "any"}",
                    People = people,
                    Exit = exit,
                });
            placed += people;
        }

        Debug.Assert(placed == everybody.People, "The shares add up to one.");
        return populations;
    }

    private static Distribution Speed(JsonPart parameters)
    {
        JsonPart Setting(string suffix) => parameters[$"desired_speed{suffix}"].Or(parameters[$"v0{suffix}"]);
        var (mean, deviation) = (Setting("").Number(0, 100) ?? UsualSpeed, Setting("_std").Number(0, 100) ?? 0);
        return deviation > 0 && Setting("_distribution").Text == "gaussian"
            ? Distribution.Normal(mean, deviation, Slowest, Fastest)
            : Distribution.Constant(mean);
    }

    private static int Count(JsonPart number) =>
        number.Required(0) is <= Scenario.MaxPeople and var people
            ? (int)people
            : throw number.Error("is over the limit of 2 million people");

    // They come one by one at equal gaps, the first at the start of the window.
    private static Wave Flow(double start, double end, int people) =>
        new(start, Math.Max(end - start, ShortestFlow) / Math.Max(people, 1), people);

    // A schedule replaces the head count, and only beside it does 'initial_number' count.
    private List<Wave> Waves(string id, JsonPart parameters, double area)
    {
        if (!parameters["flow_schedule"].IsEmpty)
        {
            return
            [
                new(0, 0, parameters["initial_number"].IsMissing ? 0 : Count(parameters["initial_number"])),
                .. parameters["flow_schedule"].Items.Select(window => Flow(
                    window["flow_start_time"].Or(window["start_time_s"]).Required(0),
                    window["flow_end_time"].Or(window["end_time_s"]).Required(0),
                    Count(window["number"].Or(window["sim_count"])))),
            ];
        }

        if (parameters["initial_number"].Number() > 0)
        {
            omissions.LeaveOut("'initial_number' without a 'flow_schedule', as in JuPedSim", id);
        }

        var people = HeadCount(id, parameters, area);
        return parameters["use_flow_spawning"].Flag == true
            ? [Flow(parameters["flow_start_time"].Number(0) ?? 0, parameters["flow_end_time"].Number(0) ?? 10, people)]
            : [new(0, 0, people)];
    }

    private int HeadCount(string id, JsonPart parameters, double area)
    {
        var mode = parameters["distribution_mode"].Text;
        if (mode is not ("by_percentage" or "fill_area" or "until_full"))
        {
            return Count(parameters["number"]);
        }

        // Discs placed at random cover about half of an area.
        var radius = parameters["radius"].Number(0.01, 10) ?? UsualRadius;
        var share = (parameters["percentage"].Number(0, 100) ?? (mode == "by_percentage" ? 50 : 100)) / 100;
        var people = (int)Math.Clamp(share * area / (2 * Math.PI * radius * radius), 1, int.MaxValue);
        omissions.Approximate("a head count from the share of the area that is filled", $"{id}: {people}");
        return people;
    }

    // Absent parameters take the app's presets. The moments are rounded, since library functions differ between machines
    // in their last bits.
    private static Distribution Premovement(JsonPart parameters)
    {
        var (a, b) = (parameters["premovement_param_a"], parameters["premovement_param_b"]);
        var kind = parameters["premovement_distribution"].Text ?? "gamma";
        switch (kind)
        {
            case "constant": return Distribution.Constant(a.Required(0));
            case "uniform": return Between(a.Number(0) ?? 0, b.Number(0) ?? 60);
            case "gamma": return Distribution.Gamma(a.Number(0.001) ?? 1.291, b.Number(0.001) ?? 103.901);
            case "weibull": return Distribution.Weibull(b.Number(0.1, 1000) ?? 1.195, a.Number(0.001) ?? 139.285);
            case "lognormal":
                var drawn = new MathNet.Numerics.Distributions.LogNormal(a.Number(-20, 20) ?? 4.586, b.Number(0, 5) ?? 0.967);
                return Distribution.LogNormal(drawn.Mean.Round(3), drawn.StdDev.Round(3));
            default:
                throw parameters["premovement_distribution"]
                    .Error($"is {Excerpt.Of(kind)}, not gamma, lognormal, weibull, uniform or constant");
        }
    }

    private static Distribution Between(double from, double to) =>
        to > from ? Distribution.Uniform(from, to) : Distribution.Constant(from);

    private List<(string? Exit, double Weight)> Destinations(string id, JsonPart distribution)
    {
        var weighted = distribution["journey_weights"]
            .Items.Select(choice =>
                (
                    Journey: journeysById[choice["journey_id"].Text ?? ""].FirstOrDefault(),
                    Weight: choice["weight"].Number(0) ?? 1,
                    choice))
            .Select(choice =>
                choice.Journey.IsMissing
                    ? throw choice.choice.Error("names no journey of the file")
                    : (choice.Journey, choice.Weight))
            .Where(choice => choice.Weight > 0)
            .ToList();
        var journeys =
            weighted.Count > 0 ? weighted : [.. journeysByStage[id].Select(journey => (Journey: journey, Weight: 1.0))];
        List<(string?, double)> shares =
        [
            .. journeys.GroupBy(choice => ExitOf(choice.Journey, id), choice => choice.Weight)
                .Select(exit => (exit.Key, exit.Sum())),
        ];
        return shares.Count > 0 ? shares : [(null, 1)];
    }

    private string? ExitOf(JsonPart journey, string id)
    {
        var exits = journey["sequence"]
            .Or(journey["stages"])
            .Items.Select(stage => exitNames.GetValueOrDefault(stage.Text ?? ""))
            .OfType<string>()
            .Distinct()
            .ToList();
        if (exits.Count != 1)
        {
            omissions.Approximate("a journey that does not end in one exit by a free choice of exit", id);
        }

        return exits is [var only] ? only : null;
    }
}
