using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;

namespace EvacCluster.Studies;

/// <summary>One case at one combination of swept values.</summary>
internal sealed class StudyPoint
{
    public StudyPoint(
        int index, string caseName, IReadOnlyList<string> values, Scenario scenario, ulong studySeed,
        Uncertainty? uncertainty = null, double? limitInId = null)
    {
        (Index, Case, Values, Scenario) = (index, caseName, values, scenario);
        Data = ScenarioCodec.Encode(scenario);
        Data.Uncertainty = uncertainty;
        Data.MetricNames.AddRange(uncertainty?.Inputs.Select(input => UncertainScenario.ColumnPrefix + input.Name) ?? []);
        if (limitInId is { } limit)
        {
            Data.TimeLimit = limit;
        }

        Id = ContentHash.PointId(Data, studySeed);
    }

    public int Index { get; }

    /// <summary>A hash of the content, which outlasts edits of the sweep.</summary>
    public string Id { get; }

    /// <summary>Empty in a study without cases.</summary>
    public string Case { get; }

    /// <summary>The text of each swept value, such as <c>0.6</c> or <c>A+C</c>, in the order of the swept names.</summary>
    public IReadOnlyList<string> Values { get; }

    /// <summary>The swept values as a JSON array, where their text loses something; otherwise empty.</summary>
    public string TypedValues { get; init; } = "";

    /// <summary>In seconds.</summary>
    public double? TimeLimit { get; init; }

    /// <summary>The people whom its densities ask for beyond those that it has.</summary>
    public int Unplaced { get; init; }

    /// <summary>Uncertain settings have their typical values in it.</summary>
    public Scenario Scenario { get; }

    public ScenarioData Data { get; }
}
