using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage.Tables;

/// <summary>What a study says of itself, and what was doubtful in it.</summary>
/// <param name="About">In the order written.</param>
/// <param name="Warnings">Files are named without their folders.</param>
/// <param name="RunDate">The day on which it began, as 2026-01-31. Null in a store that kept no notes.</param>
internal sealed record StudyNotes(IReadOnlyList<AboutLine> About, IReadOnlyList<Problem> Warnings, string? RunDate);

/// <summary>The tables <c>about</c> and <c>warnings</c>, and the day in <c>study</c>.</summary>
internal sealed class NoteTables(Database database)
{
    public bool Exist => database.Format >= 3;

    /// <summary>Follows <see cref="StudyTable.Replace"/>.</summary>
    public void Replace(Study study)
    {
        database.Execute("DELETE FROM about; DELETE FROM warnings");
        using var date = database.Prepare("UPDATE study SET run_date = ?");
        date.Bind(DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)).Run();
        foreach (var (position, line) in study.About.Index())
        {
            using var insert = database.Prepare("INSERT INTO about VALUES (?, ?, ?)");
            insert.Bind(position).Bind(line.Name).Bind(line.Text).Run();
        }

        foreach (var (position, warning) in study.Warnings.Index())
        {
            using var insert = database.Prepare("INSERT INTO warnings VALUES (?, ?, ?, ?, ?)");
            insert.Bind(position).Bind(Path.GetFileName(warning.Location.File ?? "")).Bind(warning.Location.Line)
                .Bind(warning.Cause).Bind(warning.Remedy).Run();
        }
    }

    public StudyNotes Read() => new(
        Rows("SELECT name, text FROM about ORDER BY position", row => new AboutLine(row.Text(0), row.Text(1))),
        Rows(
            "SELECT file, line, cause, remedy FROM warnings ORDER BY position",
            row => Problem.Warning(new Location(row.Text(0), row.Int(1)), row.Text(2), row.Text(3))),
        Rows("SELECT run_date FROM study", row => row.Text(0)).FirstOrDefault());

    private List<T> Rows<T>(string query, Func<Statement, T> read)
    {
        using var row = database.Prepare(query);
        var rows = new List<T>();
        while (row.Step())
        {
            rows.Add(read(row));
        }

        return rows;
    }
}
