using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Tests.Storage;
using Google.Protobuf;
using static EvacCluster.Testing.FdsFiles;

namespace EvacCluster.Studies.Tests.Smoke;

public sealed class StoredSmokeTests : IDisposable
{
    private const string Start = SmokyStudy.Corridor + "people: 10\nsmoke: {fds: slow.smv}\nreplications: 30\n";

    private readonly SmokyStudy study = new();
    private readonly Desk desk = new();

    public StoredSmokeTests()
    {
        foreach (var (name, untenableAt) in new[] { ("slow", 900), ("fast", 100) })
        {
            new FdsFiles(new Mesh(0.5, 0, 40, 0, 2, 0, 3))
            {
                Times = [0, 1000],
                Slices = [new(Extinction, "1/m", (_, _, _, time) => 0.3 * time / untenableAt)],
            }.WriteTo(study.Folder.Root, name);
        }
    }

    public void Dispose()
    {
        study.Dispose();
        desk.Dispose();
    }

    [Fact]
    public void Fires_and_starts_can_be_drawn_and_a_store_needs_no_file_of_FDS()
    {
        desk.Finish(
            study.Read(Start + "uncertain: {smoke.fds: {one_of: [slow.smv, fast.smv]}, smoke.start: {uniform: [0, 60]}}"));
        var files = desk.WriteFiles();
        Array.ForEach(Directory.GetFiles(study.Folder.Root), File.Delete);
        using var stored = desk.Read();
        var point = stored.PointAt(0);
        using var again = new Desk();

        again.Finish(StudyReader.Read(stored.WholeBundle()));

        Assert.Equal(files, again.WriteFiles());
        Assert.DoesNotContain(stored.Bundle().Files, file => file.Name.EndsWith(".sf", StringComparison.Ordinal));
        double Value(ReplicationResult result, string name) => point.Metrics.ValueOf(result, point.Metrics.IndexOf(name));
        Assert.Equal(2, stored.Results(point).DistinctBy(result => Value(result, "drawn_smoke.fds")).Count());
        Assert.All(stored.Results(point), result => Assert.Equal(
            (Value(result, "drawn_smoke.fds") == 0 ? 900 : 100) - Value(result, "drawn_smoke.start") - Value(result, "time_s"),
            Value(result, "margin_s"),
            0.11));
        Assert.Equal(30, SmokeMargin.Of(stored.Summarize(point))!.Seconds.Count);
    }

    [Fact]
    public void A_fire_is_reduced_once_for_all_exits_and_starts()
    {
        var read = study.Read(Start + """
            sweep:
              smoke.fds: [slow.smv, fast.smv, none]
              smoke.start: [0, 30]
              open_exits: [[W], [W, E]]
              map.exits.W: ["LINESTRING (0 0, 0 2)", "LINESTRING (5 0, 6 0)"]
            """);

        Assert.Equal(2, read.Bundle.Fires.Count);
        Assert.Equal(
            [.. read.Bundle.Fires.Select(fire => fire.FieldHash).Append(null).Order()],
            Enumerable.Range(0, read.PointCount).Select(index => read.PointAt(index).Data.Smoke?.FieldHash).Distinct().Order());
    }

    [Fact]
    public void A_changed_fire_is_another_point_and_a_study_without_smoke_keeps_its_ids()
    {
        var before = study.Read(Start).PointAt(0).Id;
        File.Copy(study.Folder.PathOf("fast_1_1.sf"), study.Folder.PathOf("slow_1_1.sf"), overwrite: true);

        Assert.NotEqual(before, study.Read(Start).PointAt(0).Id);
        Assert.DoesNotContain(study.Read(Start, "smoke=none").PointAt(0).Data.Parameters, given => given.Name == "smoke_speed");
    }

    [Theory]
    [InlineData("smoke.height=1.5", "run the study's file")]
    [InlineData("smoke.start=5", "damaged smoke")]
    public void A_bundle_that_lacks_its_smoke_says_so(string setting, string message)
    {
        var bundle = study.Read(Start).Bundle;
        bundle.Overrides.Add(setting);
        bundle.Fires[0].Field = ByteString.CopyFrom(bundle.Fires[0].Field.Span[..^4]);

        Assert.Contains(message, Assert.Throws<InputException>(() => StudyReader.Read(bundle)).Message);
    }

    [Fact]
    public void Damaged_smoke_is_refused_or_runs()
    {
        var read = study.Read(Start + "max_steps: 20");
        var (point, sound) = (read.PointAt(0), read.Bundle.Fires[0].Field.ToByteArray());
        for (var seed = 0; seed < 60; seed++)
        {
            var (random, bytes) = (new Random(seed), sound.ToArray());
            bytes[random.Next(seed % 2 == 0 ? 40 : bytes.Length)] = (byte)random.Next(256);
            var failure = Record.Exception(
                () => SmokyStudy.Run(ScenarioCodec.Decode(point.Data, point.Scenario.Plan, _ => SmokeFieldCodec.Decode(bytes))));
            Assert.True(failure is null or InvalidDataException, $"Seed {seed}: {failure}");
        }
    }
}
