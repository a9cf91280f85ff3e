using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Storage.Locking;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Storage.Tables;
using Google.Protobuf;

namespace EvacCluster.Studies.Storage;

/// <summary>The one writer of a results folder: it gives out what the store lacks, and stores what comes back.</summary>
internal sealed class StudyLedger : IStudyLedger, IDisposable
{
    /// <summary>
    /// A study of up to so many points is listed whole. A larger one is listed in parts, as the work reaches them.
    /// </summary>
    public const int PointsAtOnce = 16_384;

    /// <summary>
    /// The first part is small, so that the work starts soon. Each next one doubles the list, up to the most at once.
    /// </summary>
    public const int FirstPart = 512;

    private const int TargetsAtOnce = 256;

    private readonly Study study;
    private readonly FolderLock folderLock;
    private readonly Database database;
    private readonly ScenarioTable scenarios;
    private readonly TargetTable targets;
    private readonly ResultTable results;
    private readonly CancellationToken cancellation;
    private readonly Queue<WorkRange> ready = [];
    private readonly Queue<Target> raised = [];
    private volatile LedgerProgress progress = new(0, 0, 0, 0);
    private Totals totals;

    // The points before this one have been given all the work that they wanted at the time.
    private int nextPoint;

    private StudyLedger(Study study, FolderLock folderLock, Database database, CancellationToken cancellation)
    {
        (this.study, this.folderLock, this.database, this.cancellation) = (study, folderLock, database, cancellation);
        (scenarios, targets, results) = (new(database), new(database), new(database));
    }

    public string Name => study.Name;

    public LedgerProgress Progress => progress;

    public FolderLock Folder => folderLock;

    /// <summary>Makes the folder if need be. Cancelling ends a long search through points that are all done already.</summary>
    /// <exception cref="Input.InputException">
    /// A point is bad, the folder is in use, or its store is foreign, newer or damaged.
    /// </exception>
    public static StudyLedger Open(string folder, Study study, CancellationToken cancellation = default)
    {
        var folderLock = FolderLock.Take(folder);
        try
        {
            var database = StoreFile.OpenToWrite(folder);
            return StoreFile.Guard(database, () => new StudyLedger(study, folderLock, database, cancellation).Begin(folder));
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    public WorkRange? TakeWork()
    {
        while (ready.Count == 0 && raised.TryDequeue(out var target))
        {
            MakeReady(targets.Find(target.Scenario)!.Value);
        }

        while (ready.Count == 0 && nextPoint < study.PointCount)
        {
            LookFurther();
        }

        return ready.TryDequeue(out var work) ? work : null;
    }

    public PlanData PlanOf(string planHash) => scenarios.Plan(planHash);

    public byte[] BlobOf(string hash) => BundledFires.BytesOf(study.Bundle, hash) ?? PlanOf(hash).ToByteArray();

    public CommitCount Commit(IReadOnlyList<CompletedBatch> batches) => Change(books =>
    {
        foreach (var batch in batches)
        {
            books.File(batch);
        }

        books.PlanRounds();
    }).Count;

    public void Dispose()
    {
        StoreFile.Close(database, folderLock);
        folderLock.Dispose();
    }

    private StudyLedger Begin(string folder)
    {
        var fingerprint = StudyFingerprint.Of(study);
        var studyTable = new StudyTable(database);
        string? earlier = null;
        database.InTransaction(() =>
        {
            Schema.Migrate(database);
            earlier = studyTable.Fingerprint();
            var books = new Bookkeeper(database, study, earlier == fingerprint ? studyTable.ReadTotals() : default);
            books.Adopt(fingerprint, earlier == fingerprint);
            var isListedWhole = study.PointCount <= PointsAtOnce || study.Questions.RunsInRounds;
            books.ListPoints(earlier == fingerprint ? 0 : isListedWhole ? study.PointCount : FirstPart);
            books.PlanRounds();
            studyTable.Write(books.Totals);
            Publish(books);
        });

        folderLock.Require(StoreFile.Name, StoreFile.Name + StoreReading.LogEnding);
        AtomicFile.RemoveDrafts(folder);
        if (earlier is not null && (earlier != fingerprint || totals.Done < totals.Planned))
        {
            ResultFileNames.RemoveFrom(folder);
        }

        return this;
    }

    private void LookFurther()
    {
        foreach (var target in targets.Incomplete(nextPoint).Take(TargetsAtOnce))
        {
            MakeReady(target);
            nextPoint = target.FirstPoint + 1;
        }

        if (ready.Count == 0 && (nextPoint = totals.Listed) < study.PointCount)
        {
            cancellation.ThrowIfCancellationRequested();
            Change(books => books.ListPoints(Math.Clamp(totals.Listed, FirstPart, PointsAtOnce)));
        }
    }

    private void MakeReady(Target target)
    {
        var (id, scenario) = scenarios.Read(target.Scenario, study.Seed);
        var gaps = results.Gaps(target);
        if (gaps.Sum(gap => gap.Count) != target.Wanted - target.Done)
        {
            throw database.Damaged($"the count of point {target.FirstPoint} does not match its results");
        }

        foreach (var (first, count) in gaps)
        {
            ready.Enqueue(new WorkRange(id, scenario, study.Seed, first, count));
        }
    }

    private Bookkeeper Change(Action<Bookkeeper> change)
    {
        folderLock.VerifyCheaply();
        var books = new Bookkeeper(database, study, totals);
        database.InTransaction(() =>
        {
            change(books);
            new StudyTable(database).Write(books.Totals);
        });
        Publish(books);
        return books;
    }

    private void Publish(Bookkeeper books)
    {
        totals = books.Totals;
        progress = new LedgerProgress(totals.Planned, totals.Done, progress.Reused + books.Found, totals.Failed)
        {
            Activity = QuestionProgress.Of(study, targets, totals),
        };
        foreach (var target in books.Raised.Values)
        {
            if (target.FirstPoint < nextPoint)
            {
                raised.Enqueue(target);
            }
        }
    }
}
