using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>
/// A store of format 1 or 2 kept neither warnings nor the people who were asked for. It did keep the study's files, so this
/// version reads those again.
/// </summary>
internal sealed class RereadStudy
{
    private readonly Study? study;

    public RereadStudy(StudyBundle bundle, int pointCount)
    {
        try
        {
            var read = StudyReader.Read(bundle);
            (study, Notes) = (read.PointCount == pointCount ? read : null, new StudyNotes(read.About, read.Warnings, null));
        }
        catch (InputException refusal)
        {
            Notes = new StudyNotes([], refusal.Problems, null);
        }
    }

    /// <summary>Its warnings are errors if this version refuses the study.</summary>
    public StudyNotes Notes { get; }

    /// <summary>How many fewer people a point was given than its settings ask for.</summary>
    public int UnplacedAt(int index, Func<ScenarioData> stored)
    {
        // Floor without a way out always draws a warning, so a large study without any need not be made again.
        if (study is null || study is { PointCount: > PointChecker.MostCheckedWhole, Warnings.Count: 0 })
        {
            return 0;
        }

        return new ProblemList().Try(() => study.PointAt(index)) is { } point
            ? Math.Max(0, Placed(point.Data) + point.Unplaced - Placed(stored()))
            : 0;
    }

    private static int Placed(ScenarioData data) => data.People + data.Populations.Sum(population => population.People);
}
