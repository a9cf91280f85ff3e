using EvacCluster.Studies.Storage.Sqlite;

namespace EvacCluster.Studies.Storage;

/// <summary>The store's tables. Users' stores and queries depend on them: add a migration, and never edit one.</summary>
/// <remarks>Only a writer migrates. Readers take every format as it is, so that a store on a protected disk opens too.</remarks>
internal static class Schema
{
    /// <summary>"EVAC", in the file's header.</summary>
    public const int ApplicationId = 0x45564143;

    private const string Version1 = """
        CREATE TABLE study (
          name TEXT NOT NULL, seed TEXT NOT NULL, swept_names TEXT NOT NULL, point_count INTEGER NOT NULL,
          min_replications INTEGER NOT NULL, max_replications INTEGER NOT NULL, precision REAL, precision_of TEXT NOT NULL,
          version TEXT NOT NULL, fingerprint TEXT NOT NULL, bundle BLOB NOT NULL);
        CREATE TABLE progress (listed INTEGER NOT NULL, planned INTEGER NOT NULL, done INTEGER NOT NULL, failed INTEGER NOT NULL);
        CREATE TABLE plans (hash TEXT PRIMARY KEY, data BLOB NOT NULL);
        CREATE TABLE layouts (
          layout INTEGER PRIMARY KEY, plan TEXT NOT NULL, model TEXT NOT NULL,
          exit_names TEXT NOT NULL, metric_names TEXT NOT NULL, UNIQUE (plan, model, metric_names));
        CREATE TABLE scenarios (
          scenario INTEGER PRIMARY KEY, point_id TEXT NOT NULL UNIQUE, layout INTEGER NOT NULL, study_seed TEXT NOT NULL,
          step_seconds REAL NOT NULL, duration_steps INTEGER, data BLOB NOT NULL);
        CREATE TABLE points (
          point INTEGER PRIMARY KEY, scenario INTEGER NOT NULL, case_name TEXT NOT NULL, swept_values TEXT NOT NULL);
        CREATE TABLE targets (
          first_point INTEGER PRIMARY KEY, scenario INTEGER NOT NULL UNIQUE,
          wanted INTEGER NOT NULL, done INTEGER NOT NULL, failed INTEGER NOT NULL, stop_reason TEXT NOT NULL);
        CREATE TABLE nodes (node INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
        CREATE TABLE results (
          scenario INTEGER NOT NULL, replication INTEGER NOT NULL, node INTEGER NOT NULL,
          status INTEGER NOT NULL, steps INTEGER NOT NULL, evacuated INTEGER NOT NULL, deaths INTEGER NOT NULL,
          checksum INTEGER NOT NULL, data BLOB NOT NULL,
          PRIMARY KEY (scenario, replication)) WITHOUT ROWID;
        CREATE INDEX failures ON results (scenario) WHERE status = 4;
        CREATE VIEW replications AS
          SELECT point, point_id, case_name, swept_values, replication,
            CASE status WHEN 1 THEN 'complete' WHEN 2 THEN 'fatal' WHEN 3 THEN 'unfinished' ELSE 'failed' END AS status,
            CASE WHEN status <> 4 THEN steps END AS steps,
            CASE status WHEN 1 THEN round(steps * step_seconds, 9) END AS time_s,
            CASE WHEN status <> 4 THEN evacuated END AS evacuated,
            CASE WHEN status <> 4 THEN deaths END AS deaths,
            nodes.name AS node
          FROM points JOIN scenarios USING (scenario) JOIN targets USING (scenario) JOIN results USING (scenario)
            JOIN nodes USING (node)
          WHERE replication < wanted;
        """;

    private const string Version2 = """
        ALTER TABLE study ADD COLUMN questions BLOB NOT NULL DEFAULT x'';
        ALTER TABLE points ADD COLUMN time_limit REAL;
        ALTER TABLE points ADD COLUMN typed_values TEXT NOT NULL DEFAULT '';
        """;

    private const string Version3 = """
        ALTER TABLE study ADD COLUMN run_date TEXT NOT NULL DEFAULT '';
        ALTER TABLE points ADD COLUMN people_unplaced INTEGER NOT NULL DEFAULT 0;
        CREATE TABLE about (position INTEGER PRIMARY KEY, name TEXT NOT NULL, text TEXT NOT NULL);
        CREATE TABLE warnings (
          position INTEGER PRIMARY KEY, file TEXT NOT NULL, line INTEGER NOT NULL, cause TEXT NOT NULL, remedy TEXT NOT NULL);
        """;

    private const string Version4 = "CREATE TABLE fires (hash TEXT PRIMARY KEY, data BLOB NOT NULL);";

    // The script at index v turns format v into format v + 1. An empty file is format 0.
    private static readonly string[] Migrations = [Version1, Version2, Version3, Version4];

    public static int Version => Migrations.Length;

    public static long VersionOf(Database database) => database.Format;

    /// <summary>Brings a store up to date, inside the caller's transaction.</summary>
    public static void Migrate(Database database)
    {
        for (var version = VersionOf(database); version < Version; version++)
        {
            database.Execute(Migrations[version]);
            database.Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {version + 1}");
        }
    }
}
