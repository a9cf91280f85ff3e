using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Protocol.Codecs;

internal static class ScenarioCodec
{
    public static ScenarioData Encode(Scenario scenario)
    {
        var data = new ScenarioData
        {
            PlanHash = PlanCodec.HashOf(scenario.Plan),
            Model = scenario.Model.Name,
            ModelRevision = scenario.Model.Revision,
            Parameters =
            {
                scenario.Parameters.All.Where(pair => !pair.Parameter.IsLaterAddition || pair.Value != pair.Parameter.Default)
                    .Select(pair => Encode(pair.Parameter, pair.Value)),
            },
            OpenExits = { scenario.OpenExits },
            MaxSteps = scenario.MaxSteps,
            People = scenario.People,
            Populations = { scenario.Populations.Select(SettingsCodec.Encode) },
            WarmupSteps = scenario.WarmupSteps,
            Periodic = scenario.IsPeriodic,
            Fire = scenario.Fire is { } fire ? new FireData { Spread = fire.Spread, RandomOrigin = fire.RandomOrigin } : null,
            Smoke = scenario.Smoke is { } smoke ? SmokeCodec.Encode(smoke) : null,
            Exits = { scenario.Exits.Select(SettingsCodec.Encode) },
            Zones = { scenario.Zones.Select(SettingsCodec.Encode) },
            Doors = { scenario.Doors.Select(SettingsCodec.Encode) },
            Events =
                { scenario.Events.Select(change => new EventData { At = change.At, Way = change.Way, Opens = change.Opens }) },
            MetricNames = { scenario.Model.MetricsOf(scenario).Select(metric => metric.Name) },
        };
        if (scenario.DurationSteps is { } duration)
        {
            data.DurationSteps = duration;
        }

        return data;
    }

    /// <summary>Uses this version's model, whatever revision the data names: callers that care compare the two.</summary>
    /// <param name="data">The scenario.</param>
    /// <param name="plan">The plan that it names.</param>
    /// <param name="smokeOf">Finds the computed fire that it names, by its hash.</param>
    public static Scenario Decode(ScenarioData data, Plan plan, Func<string, SmokeField>? smokeOf = null)
    {
        var model = ModelCatalog.Find(data.Model) ?? throw new InvalidDataException($"This version has no model '{data.Model}'.");
        if (data.Parameters.DistinctBy(given => given.Name).Count() < data.Parameters.Count)
        {
            throw new InvalidDataException("The scenario is damaged: it has a parameter twice.");
        }

        return ScenarioCheck.Verify(new Scenario
        {
            Plan = plan,
            Model = model,
            Parameters = model.Resolve(data.Parameters.ToDictionary(given => given.Name, given => Decode(given, model))),
            OpenExits = [.. data.OpenExits],
            MaxSteps = data.MaxSteps,
            People = data.People,
            Populations = [.. data.Populations.Select(SettingsCodec.Decode)],
            DurationSteps = data.HasDurationSteps ? data.DurationSteps : null,
            WarmupSteps = data.WarmupSteps,
            IsPeriodic = data.Periodic,
            Fire = data.Fire is { } fire ? new FireSettings(fire.Spread, fire.RandomOrigin) : null,
            Smoke = data.Smoke is { } smoke ? SmokeCodec.Decode(smoke, plan, smokeOf) : null,
            Exits = [.. data.Exits.Select(SettingsCodec.Decode)],
            Zones = [.. data.Zones.Select(SettingsCodec.Decode)],
            Doors = [.. data.Doors.Select(SettingsCodec.Decode)],
            Events = [.. data.Events.Select(change => new WayEvent(change.At, change.Way, change.Opens))],
        });
    }

    private static ParameterData Encode(Parameter parameter, double value) => parameter.Choices.Count > 0
        ? new ParameterData { Name = parameter.Name, Choice = parameter.Format(value) }
        : new ParameterData { Name = parameter.Name, Number = value };

    private static double Decode(ParameterData data, EvacuationModel model)
    {
        var parameter = model.Parameters.FirstOrDefault(declared => declared.Name == data.Name);
        return (data.HasChoice ? parameter?.FindChoice(data.Choice) : data.Number) is { } value
            && parameter?.Allows(value) == true
            ? value
            : throw new InvalidDataException($"This version's model '{model.Name}' does not take that value of '{data.Name}'.");
    }
}
