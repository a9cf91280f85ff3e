using EvacCluster.Model;

var room = new Evacuation(new EvacuationSettings
{
    Map = """
        ######AA######
        #............#
        #............#
        #............#
        #............#
        ######BB######
        """,
    Model = "floor-field",
    People = 30,
    Parameters = { ["ks"] = 2, ["friction"] = 0.3 },
    Choices = { ["neighbourhood"] = "moore" },
});

var result = room.Run(replication: 0, seed: 1);
Console.WriteLine(
    $"{result.Status} after {result.Steps} steps: {result.ExitCounts["A"]} left by A, {result.ExitCounts["B"]} by B");
