using EvacCluster.Model.Buildings;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Exports;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;
using Google.Protobuf.Reflection;

namespace EvacCluster.Reports.Replays;

/// <summary>A row for each person of some replications, which are run again and compared with the store.</summary>
internal sealed class PeopleTable
{
    // The columns after those of the point are the fields of the message, so that all formats agree.
    private static readonly FieldDescriptor[] Fields =
        [.. PersonRow.Descriptor.Fields.InDeclarationOrder()
            .Where(field => field.FieldNumber >= PersonRow.ReplicationFieldNumber)];

    private readonly StoredStudy study;
    private readonly List<StoredPoint> points;
    private readonly string? replication;

    /// <param name="study">The store.</param>
    /// <param name="point">An index or an id; null for all.</param>
    /// <param name="replication">See <see cref="ReplicationChoice"/>; null for all that are stored.</param>
    public PeopleTable(StoredStudy study, string? point, string? replication)
    {
        (this.study, this.replication) = (study, replication);
        points = point is null ? [.. study.Points()] : [study.FindPoint(point)];

        // What can be refused is refused before the first row.
        points.ForEach(each => Replay.RefuseOtherRevision(study.ScenarioOf(each)));
        Runs = points.Sum(each => ReplicationsOf(each).LongCount());
    }

    public long Runs { get; }

    /// <param name="format">The format.</param>
    /// <param name="output">Gets the table.</param>
    /// <param name="warn">Told of a run that could not be checked.</param>
    /// <param name="cancellation">Ends the runs.</param>
    /// <exception cref="IOException">A run does not end as stored.</exception>
    public void Write(ExportFormat format, Stream output, Action<string> warn, CancellationToken cancellation)
    {
        var rows = Rows(warn, cancellation);
        if (format == ExportFormat.Protobuf)
        {
            DelimitedMessages.Write(rows, output);
            return;
        }

        var table = StudyExport.WriterOf(study, format, output);
        table.Begin([.. PointColumns.Of(study.Info.SweptNames), .. Fields.Select(ColumnOf)]);
        foreach (var row in rows)
        {
            PointColumns.Write(table, row.Point, row.PointId, row.Case, row.Values);
            foreach (var field in Fields)
            {
                switch (field.Accessor.GetValue(row))
                {
                    case string text:
                        table.Text(text);
                        break;
                    case int whole:
                        table.Number(whole);
                        break;
                    case var real:
                        table.Number(field.Accessor.HasValue(row) ? (double)real : double.NaN);
                        break;
                }
            }

            table.EndRow();
        }

        table.End();
    }

    private static TableColumn ColumnOf(FieldDescriptor field) => new(field.Name, field.FieldType switch
    {
        FieldType.String => ColumnKind.Text,
        FieldType.Int32 => ColumnKind.Whole,
        _ => ColumnKind.Real,
    });

    private static PersonRow RowOf(PersonRecord person, Replay replay, PlanLook look)
    {
        var (scenario, point) = (replay.Scenario, replay.Point);
        var start = person.Start is { } at ? look.PlaceOf(at) : (Place?)null;
        var row = new PersonRow
        {
            Point = point.Index,
            PointId = point.Id,
            Case = point.Case,
            SweptNames = { replay.Study.SweptNames },
            Values = { point.Values },
            Replication = replay.Result.Replication,
            Person = person.Id + 1,
            Population = person.Population is { } population ? scenario.Populations[population].Name : "",
            StartStorey =
                scenario.Plan.HasStoreys && start is { } place ? scenario.Plan.Building!.Storeys[place.Storey].Name : "",
            Exit = person.Exit is { } exit ? scenario.Plan.Exits[exit].Name : "",
            Fate = person.Fate == PersonFate.NotArrived ? "not_arrived" : $"{person.Fate}".ToLowerInvariant(),
            EndAt = person.End is { } end ? scenario.Plan.Describe(end) : "",
        };
        static void Set(double? value, Action<double> set)
        {
            if (value is { } known)
            {
                set(Math.Round(known, 6) + 0.0);
            }
        }

        Set(start?.Point.X, value => row.StartX = value);
        Set(start?.Point.Y, value => row.StartY = value);
        Set(start?.Elevation, value => row.StartZ = value);
        Set(person.Arrival, value => row.ArrivalS = value);
        Set(person.Premovement, value => row.PremovementS = value);
        Set(person.Waiting, value => row.WaitingS = value);
        Set(person.Distance, value => row.DistanceM = value);
        Set(person.Time, value => row.TimeS = value);
        Set(person.Fed, value => row.Fed = value);
        Set(person.HeatDose, value => row.HeatDose = value);
        return row;
    }

    // With all points, one that 'solve' never tried has no worst or median run.
    private IEnumerable<int> ReplicationsOf(StoredPoint point) => replication is null
        ? study.Results(point).Where(result => result.Status != ReplicationStatus.Failed).Select(result => result.Replication)
        : points.Count > 1 && !study.Results(point).Any() ? []
        : [ReplicationChoice.Find(replication, study.Results(point))];

    private IEnumerable<PersonRow> Rows(Action<string> warn, CancellationToken cancellation)
    {
        foreach (var point in points)
        {
            // Runs that share the plan share its sites and routes.
            var plan = new Lazy<Plan>(() => PlanCodec.Decode(study.PlanOf(point)));
            foreach (var number in ReplicationsOf(point).ToList())
            {
                var replay = Replay.Of(study, point, number, plan, cancellation);
                if (replay.IsContradiction)
                {
                    throw new IOException(
                        $"Replication {number} of {replay.PointLabel}: {replay.Caveat} "
                        + "The store was changed, or this is a bug.");
                }

                if (replay.Caveat is { } caveat)
                {
                    warn(caveat);
                }

                var look = new PlanLook(replay.Scenario);
                foreach (var person in replay.People)
                {
                    yield return RowOf(person, replay, look);
                }
            }
        }
    }
}
