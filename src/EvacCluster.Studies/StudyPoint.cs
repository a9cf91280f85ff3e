using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;

namespace EvacCluster.Studies;

/// <summary>One case at one combination of swept values.</summary>
internal sealed class StudyPoint
{
    public StudyPoint(int index, string caseName, IReadOnlyList<string> values, Scenario scenario, ulong studySeed)
    {
        (Index, Case, Values, Scenario) = (index, caseName, values, scenario);
        Data = ScenarioCodec.Encode(scenario);
        Id = ContentHash.PointId(Data, studySeed);
    }

    public int Index { get; }

    /// <summary>A hash of the content, which outlasts edits of the sweep.</summary>
    public string Id { get; }

    /// <summary>Empty in a study without cases.</summary>
    public string Case { get; }

    /// <summary>The text of each swept value, such as <c>0.6</c> or <c>A+C</c>, in the order of the swept names.</summary>
    public IReadOnlyList<string> Values { get; }

    public Scenario Scenario { get; }

    public ScenarioData Data { get; }
}
