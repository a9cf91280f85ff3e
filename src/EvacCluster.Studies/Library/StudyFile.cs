using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Studies.Library;

/// <summary>A study or a plan in any format, read and checked as <c>evac run</c> does it.</summary>
public sealed class StudyFile
{
    private readonly Study study;

    private StudyFile(Study study) => this.study = study;

    /// <summary>Give it to <see cref="Evacuation.Run"/> to get the study's own replications.</summary>
    public ulong Seed => study.Seed;

    /// <summary>How many cases and combinations of swept values it has; 1 if it has neither.</summary>
    public int PointCount => study.PointCount;

    /// <summary>Reads a file, and those that it names.</summary>
    /// <param name="path">A study file, or a bare plan.</param>
    /// <param name="settings">Changes, each as <c>NAME=VALUE</c>, with the meaning that <c>--set</c> gives them.</param>
    /// <exception cref="ArgumentException">It cannot run. The message gives each cause with its file, line and
    /// remedy.</exception>
    public static StudyFile Load(string path, params string[] settings)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(settings);
        return new(Checked(() => StudyReader.Load(path, settings)));
    }

    /// <summary>One point, ready to run. Its warnings are those of the whole study.</summary>
    /// <param name="point">From 0, as results number them.</param>
    public Evacuation EvacuationAt(int point)
    {
        var found = PointAt(point);
        var (scenario, data) = (found.Scenario, found.Data);
        DrawnSettings Draw(int replication, ulong seed)
        {
            var drawn = new UncertainScenario(data, seed).Draw(replication);
            return new(
                ScenarioCodec.Decode(drawn.Data, scenario.Plan, hash => study.SmokeOf(hash)!),
                [.. data.MetricNames.TakeLast(drawn.Values.Length).Zip(drawn.Values)]);
        }

        return new Evacuation(
            scenario, [.. study.Warnings.Select(warning => $"{warning}")], data.Uncertainty is null ? null : Draw);
    }

    /// <summary>
    /// What sets a point apart: its <c>case</c> if the study has cases, and the text of each swept value by its name.
    /// </summary>
    /// <param name="point">From 0, as results number them.</param>
    public IReadOnlyDictionary<string, string> ValuesAt(int point) => PointAt(point) is var found
        ? study.SweptNames.Zip(found.Values).Concat(found.Case.Length > 0 ? [("case", found.Case)] : []).ToDictionary()
        : [];

    private static T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException bad)
        {
            throw new ArgumentException(bad.Message, bad);
        }
    }

    private StudyPoint PointAt(int point)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(point);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(point, PointCount);
        return Checked(() => study.PointAt(point));
    }
}
