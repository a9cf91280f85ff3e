using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Tests.Rules;

/// <summary>Scenarios written in one line.</summary>
internal static class Setup
{
    /// <param name="model">A model's name.</param>
    /// <param name="map">A drawing, in which '|' also ends a row.</param>
    /// <param name="parameters">Such as "ks 2, neighbourhood moore".</param>
    /// <param name="people">Placed at random.</param>
    public static Scenario Of(string model, string map, string parameters = "", int people = 0)
    {
        var found = ModelCatalog.Find(model)!;
        var values = parameters.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split(' ')).ToDictionary(
            pair => pair[0],
            pair => found.Parameters.Single(parameter => parameter.Name == pair[0]).FindChoice(pair[1])
                ?? double.Parse(pair[1], System.Globalization.CultureInfo.InvariantCulture));
        return Scenario.Of(TextMap.Parse(map.Replace('|', '\n')), found, values) with { People = people };
    }
}
