using EvacCluster.Coordinator.Terminal;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Results;
using Spectre.Console;

namespace EvacCluster.Coordinator.Checking;

/// <summary>What <c>evac check</c> shows to a person.</summary>
internal static class CheckOutput
{
    private const int MostRows = 100;
    private const int ColumnsWhenRedirected = 160;
    private const int MostListed = 12;
    private const int MostTableRows = 40;

    public static void PrintPlan(Scenario scenario, PlanFacts facts)
    {
        var look = new PlanLook(scenario);
        var groups = scenario.Plan.HasStoreys ? StoreyGroup.Of(look, []) : [];
        TextPicture Picture(Box? window) => new(
            scenario, Console.IsOutputRedirected ? ColumnsWhenRedirected : Math.Max(Console.WindowWidth - 1, 20), MostRows,
            window);
        PrintPictures(groups.Count == 0 ? [("", Picture(null))]
            : [.. groups.Take(MostListed).Select(group => (BuildingOutput.CaptionOf(group, facts), Picture(group.Floor)))]);
        Console.Write(groups.Count > MostListed ? "--picture FILE.png shows the other storeys.\n" : "");

        var size = facts.CellSizeM;
        var corner = facts.LeftM is null ? "" : $", lower left corner at x {facts.LeftM:0.##}, y {facts.BottomM:0.##}";
        Console.WriteLine(groups.Count > 0 ? $"\n{BuildingOutput.Headline(scenario, facts)}"
            : $"\nPlan: {facts.Columns} × {facts.Rows} cells of {size} m, "
                + $"{facts.Columns * size:0.##} × {facts.Rows * size:0.##} m{corner}");
        Console.WriteLine(
            $"Floor: {facts.FloorM2} "
            + $"m²{(facts.UnreachableM2 > 0 ? $", and {facts.UnreachableM2} m² with no way to an exit" : "")}");
        Console.Write(facts.TrueWidths ? "" : "This model walks on cells, so the widths and areas are those of its cells.\n");
        if (groups.Count > 0)
        {
            BuildingOutput.PrintTables(groups, facts);
        }

        string[] Cells(object count) => facts.TrueWidths ? [] : [$"{count}"];
        string[] columns = ["symbol", "width m", "max flow", .. Cells("cells"), "at"];
        Print(["exit", .. columns], facts.Exits, exit =>
            [
                exit.Refuge ? $"{exit.Name} (refuge)" : exit.Name,
                exit.Open ? $"{exit.Symbol}" : "closed",
                $"{exit.WidthM:0.0#}",
                $"{exit.MaxFlow}",
                .. Cells(exit.Cells),
                exit.At ?? "",
            ]);
        Print(["door or passage", .. columns], [.. facts.Doors.OrderBy(door => door.WidthM)], door =>
            [door.Name, $"{TextPicture.Door}", $"{door.WidthM:0.0#}", $"{door.MaxFlow}", .. Cells(door.Cells), door.At ?? ""]);
        Print(["zone", "symbol", "speed factor", "people", "area m²", "at"], facts.Zones, zone =>
            [
                zone.Name,
                $"{zone.Symbol}",
                $"{zone.SpeedFactor}",
                zone.People > 0 ? $"{zone.People}" : "",
                $"{zone.AreaM2}",
                zone.At ?? "",
            ]);
        Console.Write(look.ClosedWays.Count > 0 ? "\n" : "");
        look.ClosedWays.ForEach(way => Console.WriteLine(TextTable.Printable($"Event: {way.Label}")));
        SmokeFacts.Of(scenario)?.Print(Picture);
    }

    public static void PrintStudy(StudyFacts study, PlanFacts plan)
    {
        static string Range<T>(T least, T most) => Equals(least, most) ? $"{least}" : $"{least} to {most}";
        static string Time(double seconds) =>
            seconds < 1 ? "1 s" : ProgressDisplay.Duration(TimeSpan.FromSeconds(Math.Min(seconds, 1e11)));
        var trial = study.Trial;
        string[] lines =
        [
            "",
            $"Study: {study.Name}, seed {study.Seed}",
            $"Points: {study.Points}{(study.Swept.Count > 0 ? $", sweeping {string.Join(", ", study.Swept)}" : "")}"
                + (study.Points > 1 ? $". Shown is point {study.Point} ({study.Label}); --point shows another" : ""),
            $"Model: {study.Model}",
            $"People: {study.People}{(plan.FloorM2 > 0 ? $", {study.People / plan.FloorM2:0.##} per m² of floor" : "")}",
            $"Replications: {Range(study.ReplicationsMin, study.ReplicationsMax)} for each point"
                + (study.PointsRunMax < study.Points
                    ? $" that 'solve' tries, which is about {Range(study.PointsRunMin, study.PointsRunMax)} of them"
                    : ""),
            $"Time: roughly {Range(Time(study.EstimateMinS), Time(study.EstimateMaxS))} on {study.Threads} threads, "
            + $"from a trial of {Figures.Count(trial.Points, "point")} at "
                + $"{Figures.Of(trial.SecondsEach * 1000)} ms a replication"
                + (trial.IsExtrapolated ? "; extrapolated from part of a run, so it can be far off" : ""),
        ];
        Array.ForEach(lines, line => Console.WriteLine(TextTable.Printable(line)));
        if (study.LeastTimeS is { } least)
        {
            Console.WriteLine(
                $"\nLeast time: {least:0.#} s, for {study.Governing.Sum(section => section.People):0} people through "
                + $"{Figures.Count(study.Governing.Count, "section")}. Walking and pre-movement are not in it.");
            static string[] Row(SectionFacts gate) =>
                [gate.Name ?? "passage", $"{gate.WidthM:0.0#}", $"{gate.Capacity:0.0#}", $"{gate.People:0}", gate.At];
            Print<SectionFacts>(["section", "width m", "persons/s", "people", "at"], [.. study.Governing], Row, firstNumber: 1);
        }

        if (study.HandTimeS is { } byHand)
        {
            Console.WriteLine(
                $"\nSFPE hand calculation: {byHand:0.#} s, with boundary layers, walking and pre-movement. "
                + "'preset: sfpe' simulates on those terms.");
        }
    }

    private static void PrintPictures(List<(string Caption, TextPicture Picture)> pictures)
    {
        foreach (var (index, (caption, picture)) in pictures.Index())
        {
            Console.Write(caption.Length == 0 ? "" : $"{(index > 0 ? "\n" : "")}{caption}\n");
            if (Console.IsOutputRedirected)
            {
                Console.WriteLine(string.Join('\n', picture.Rows.Select(row => row.TrimEnd())));
            }
            else
            {
                PrintInColour(picture);
            }
        }

        Console.WriteLine(TextPicture.LegendOf(pictures.Select(shown => shown.Picture)));
        if (pictures.Max(shown => shown.Picture.CellsPerSymbol) is > 1 and var cells)
        {
            Console.WriteLine(
                $"A symbol stands for {(pictures.Count > 1 ? "up to " : "")}{cells} × {cells} cells, "
                + "so narrow ways may look closed. --picture FILE.png shows more.");
        }
    }

    private static void Print<T>(string[] headers, List<T> items, Func<T, string[]> row, int firstNumber = 2)
    {
        if (items.Count == 0)
        {
            return;
        }

        var table = new TextTable();
        foreach (var (index, header) in headers.Index())
        {
            table.Column(header, isNumber: index >= firstNumber && index < headers.Length - 1);
        }

        Console.WriteLine();
        items.Take(MostTableRows).ToList().ForEach(item => table.Row(row(item)));
        table.Print();
        Console.Write(items.Count > MostTableRows ? $"… and {items.Count - MostTableRows} more, which --json lists.\n" : "");
    }

    // A method of its own, so that Spectre is loaded only for a terminal. Where there is room, a cell is two columns wide,
    // and square.
    private static void PrintInColour(TextPicture picture)
    {
        foreach (var row in picture.Rows)
        {
            var line = new Paragraph();
            foreach (var symbol in row)
            {
                var style = TextPicture.ColourOf(symbol) is { } fill
                    ? new Style(Color.Black, new Color(fill.Red, fill.Green, fill.Blue))
                    : Style.Plain;
                line.Append(new string(symbol, 2 * row.Length < Console.WindowWidth ? 2 : 1), style);
            }

            AnsiConsole.Write(line);
            Console.WriteLine();
        }
    }
}
