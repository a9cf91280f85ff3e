using System.Diagnostics;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Coordinator.Dashboard.Monitor;

/// <summary>
/// The estimates of the points that somebody looks at, a page at a time. Each result is read once, and a refresh has a
/// budget of time, so watching costs the same for a study of any size. For one thread at a time.
/// </summary>
internal sealed class LiveEstimates
{
    public const int PointsOnPage = 12;

    private const int MostKept = 8 * PointsOnPage;

    private static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(150);

    private readonly OrderedDictionary<(string Folder, string PointId), RunningEstimate> kept = [];

    /// <summary>The last answer that cannot change until its store does. Opening a store of an older format copies it.</summary>
    private ((string Folder, int Page, DateTime Written) Request, object Answer)? settled;

    public object Of(string folder, int page)
    {
        var path = StoreFile.PathIn(folder);
        var (request, isSettled) = ((folder, page, File.GetLastWriteTimeUtc(path)), !StoreReading.HasLog(path));
        if (isSettled && settled is { } known && known.Request == request)
        {
            return known.Answer;
        }

        using var study = StoredStudy.Open(folder);
        var first = (int)Math.Min((long)page * PointsOnPage, study.ListedPoints);
        var points = Enumerable.Range(first, Math.Min(PointsOnPage, study.ListedPoints - first)).Select(study.PointAt).ToList();
        var (rows, clock) = (new List<object>(), Stopwatch.StartNew());
        foreach (var point in points)
        {
            var (estimate, deadline) = (Recall(folder, point), Budget * (rows.Count + 1) / points.Count);
            var isBehind = !estimate.CatchUp(study, point, () => clock.Elapsed < deadline);
            isSettled &= !isBehind;
            rows.Add(new
            {
                point.Index,
                Label = (PointLabels.Of(study.Info.SweptNames, point.Case, point.Values)
                    + (point.Unplaced > 0 ? $" ({point.Unplaced:N0} people not placed)" : "")).Trim(),
                point.Wanted,
                IsBehind = isBehind,
                Estimate = estimate.Describe(),
            });
        }

        var answer = new { study.Info.PointCount, PageSize = PointsOnPage, Points = rows };
        settled = isSettled ? (request, answer) : null;
        return answer;
    }

    private RunningEstimate Recall(string folder, StoredPoint point)
    {
        var estimate = kept.Remove((folder, point.Id), out var known) ? known : new RunningEstimate(point);
        kept.Add((folder, point.Id), estimate);
        if (kept.Count > MostKept)
        {
            kept.RemoveAt(0);
        }

        return estimate;
    }
}
