using EvacCluster.Model;
using EvacCluster.Studies.Library;

// Give it the path of a tower that has a stair named east and a population named staff.
var study = StudyFile.Load(args.Length > 0 ? args[0] : "examples/tower.yaml", "populations.staff.people_per_storey=60");
var run = study.EvacuationAt(0).Start(replication: 0, study.Seed);
while (run.IsRunning && run.Seconds < 60)
{
    run.Step();
}

Console.WriteLine($"The east stair closes with {run.People().Count(person => person.Position?.Stair == "east")} people on it.");
run.Close("east");
var result = run.Finish();
Console.WriteLine($"{result.Status} after {run.Seconds} s");

foreach (var people in run.People().Where(person => person.Status == PersonStatus.Evacuated)
    .GroupBy(person => person.Start?.Storey))
{
    Console.WriteLine(
        $"The last of {people.Count()} people from {people.Key} was out at {people.Max(person => person.Seconds)} s.");
}
