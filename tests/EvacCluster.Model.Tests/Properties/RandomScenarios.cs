using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Properties;

/// <summary>
/// Small cluttered plans, open at the edges, with parameters that are often at their limits. All pass the checks.
/// </summary>
internal static class RandomScenarios
{
    public static IEnumerable<Scenario> For(string model, int count, int seed)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, 100 * count).Select(_ => Draw(ModelCatalog.Find(model)!, random)).Where(IsLegal).Take(count);
    }

    public static bool IsLegal(Scenario scenario) =>
        ScenarioChecks.Run(scenario).TrueForAll(finding => finding.Severity != Severity.Error);

    public static string Map(Random random, int width, int height, string symbols) =>
        string.Join('\n', Enumerable.Range(0, height).Select(_ => new string(random.GetItems(symbols.AsSpan(), width))));

    private static Scenario Draw(EvacuationModel model, Random random)
    {
        var hasFire = model.Has(ModelFeatures.Fire) && random.Next(2) == 0;
        var symbols = new string('.', random.Next(30, 150)) + new string('#', random.Next(25)) + "%%%:::>>@@ABC";
        var plan = TextMap.Parse(Map(random, random.Next(1, 25), random.Next(1, 18), symbols + (hasFire ? "*" : "")));
        var strayChance = random.NextDouble();
        var parameters = model.Parameters.Where(_ => random.NextDouble() < strayChance)
            .ToDictionary(parameter => parameter.Name, parameter => Value(parameter, random));
        var scenario = Scenario.Of(plan, model, parameters);
        var steps = (int)Math.Clamp(40 / scenario.StepSeconds, 2, 60);
        scenario = scenario with { OpenExits = Array.FindAll(scenario.OpenExits, _ => random.Next(5) > 0), MaxSteps = steps };
        return scenario with
        {
            People =
                random.Next((StartCells.Free(scenario.Grid).Length * (model.Has(ModelFeatures.StartsAtEntrances) ? 4 : 1)) + 1),
            DurationSteps = random.Next(8) == 0 ? steps : null,
            Fire =
                hasFire ? new FireSettings(random.GetItems([0, 0.01, 0.1, 1], 1)[0], RandomOrigin: plan.Fire.Length == 0) : null,
            Exits = model.Has(ModelFeatures.Familiarity)
                ? [.. plan.Exits.Select(
                    exit => new ExitSettings(exit.Name, Familiarity: random.GetItems([0.001, 1, 1, 2, 1000], 1)[0]))]
                : [],
        };
    }

    private static double Value(Parameter parameter, Random random)
    {
        var near =
            Math.Clamp((parameter.Default + 1) * 3 * random.NextDouble() * random.NextDouble(), parameter.Min, parameter.Max);
        return random.Next(4) switch
        {
            0 => parameter.Min,
            1 => parameter.Max,
            _ => parameter.IsWhole ? Math.Round(near) : near,
        };
    }
}
