using EvacCluster.Coordinator.Terminal;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Coordinator.Checking;

/// <summary>A slice that a quantity was taken from, and its heights above the floor.</summary>
internal sealed record SliceFacts(string? Storey, string Quantity, string Source, double LowestM, double HighestM);

/// <summary>The smoke as the model was given it. The property names are those of <c>evac check --json</c>.</summary>
internal sealed class SmokeFacts
{
    private const int MostSlicesListed = 24;
    private const int MostMaps = 4;

    private readonly Scenario scenario;
    private readonly SmokeLook look;

    private SmokeFacts(Scenario scenario) => (this.scenario, look) = (scenario, new SmokeLook(new PlanLook(scenario)));

    public string Source => Smoke.Field is null ? "zones" : "fds";

    public double StartS => Smoke.Start;

    /// <summary>The fire's age at which the data end; null for constants.</summary>
    public double? KnownUntilS => double.IsFinite(look.Smoke.Table.KnownUntil) ? look.Smoke.Table.KnownUntil : null;

    public int? Frames => Smoke.Field?.Table.Times.Length;

    public IEnumerable<SliceFacts> Slices => Sources.Select(source => new SliceFacts(
        source.Storey is "" ? null : source.Storey, source.Slice.Quantity.Key, source.Slice.Source, source.Slice.Lowest,
        source.Slice.Highest));

    public IEnumerable<string> Missing =>
        SmokeQuantity.All.Where(quantity => !Smoke.Has(quantity)).Select(quantity => quantity.Key);

    public double UncoveredM2 => AreaWhere(double.IsNaN);

    /// <summary>The floor that becomes untenable while the data last.</summary>
    public double UntenableM2 => AreaWhere(double.IsFinite);

    /// <summary>In the time of a run; null if no floor becomes untenable.</summary>
    public double? FirstUntenableS => First is { } site ? Math.Round(look.AvailableAt(site), 2) : null;

    public string? FirstUntenableAt => First is { } site ? look.Sites.Describe(site) : null;

    private SmokeSettings Smoke => scenario.Smoke!;

    private IEnumerable<(string Storey, SliceUsed Slice)> Sources =>
        Smoke.Field is { } fire ? SmokeSources.Of(scenario.Plan, fire) : [];

    private int? First =>
        look.Floor.Where(site => double.IsFinite(look.AvailableAt(site))).Select(site => (int?)site)
            .MinBy(site => look.AvailableAt(site!.Value));

    /// <summary>Null without smoke, or with a model that has none.</summary>
    public static SmokeFacts? Of(Scenario? scenario) =>
        scenario?.Smoke is not null && scenario.Model.Has(ModelFeatures.Smoke) ? new SmokeFacts(scenario) : null;

    public Bitmap Render(PlanCanvas plan, int longestSide) => look.WithAvailableTimes(plan, longestSide);

    /// <param name="draw">Gives the plan's own picture, or a storey's, whose walls and size the smoke's takes.</param>
    public void Print(Func<Box?, TextPicture> draw)
    {
        var limits = Smoke.Tenability;
        Console.WriteLine(
            $"\nSmoke: {(Frames is { } frames ? $"{frames} frames of FDS" : "by zone")}"
            + (KnownUntilS is { } end ? $", known until the fire is {end:0.#} s old" : "")
            + (StartS > 0 ? $". At time 0 it is {StartS:0.#} s old" : ""));
        foreach (var (storey, slice) in Sources.Take(MostSlicesListed))
        {
            Console.WriteLine(TextTable.Printable(
                $"  {slice.Quantity.Name}: the slice of {slice.Source} at {slice.Height} above "
                + (storey is "" ? "the floor" : storey)));
        }

        Console.Write(Sources.Count() > MostSlicesListed ? "  … and more, which --json lists.\n" : "");
        Console.WriteLine(
            $"Untenable: under {limits.Visibility} m of visibility, over {limits.Temperature} °C, "
            + $"or from a dose of {limits.Fed}. "
            + TextTable.Printable(FirstUntenableS is not { } first ? "No floor becomes so."
                : $"{UntenableM2} m² become so, first at {FirstUntenableAt}, "
                    + (first > 0 ? $"after {first:0.#} s." : "from the start.")));
        if (scenario.Plan.Building is not { HasStoreys: true } building)
        {
            PrintMap(draw(null), "");
            return;
        }

        var storeys = look.Floor.Where(site => double.IsFinite(look.AvailableAt(site)) && !look.Sites.Panels!.IsOnStair(site))
            .Select(look.Sites.StoreyOf).Distinct().Order().Select(storey => new StoreyGroup(building, storey)).ToList();
        storeys.Take(MostMaps).ToList()
            .ForEach(storey => PrintMap(draw(storey.Floor), $"{TextTable.Printable(storey.Caption)}\n"));
        Console.Write(storeys.Count > MostMaps ? "--picture FILE.png shows the other storeys.\n" : "");
    }

    private double AreaWhere(Func<double, bool> holds) =>
        Math.Round(look.Floor.Where(site => holds(look.AvailableAt(site))).Sum(look.Sites.Layout.AreaOf), 1);

    // Where cells share a symbol, the earliest time shows, and floor without data before floor that stays tenable.
    private void PrintMap(TextPicture plan, string caption)
    {
        var bands = look.AvailableBands();
        var symbols = $"{"123456"[..bands.Count]}.?";
        var ranks = $"#{symbols[..^2]}?.";
        var rows = plan.Rows.Select(row => row.Select(symbol => symbol is '#' or '%' ? '#' : ' ').ToArray()).ToArray();
        foreach (var (cell, site) in look.SiteOfCell.Index()
            .Where(cell => cell.Item >= 0 && plan.PlaceOf(cell.Index) is not null))
        {
            var (row, column) = plan.PlaceOf(cell)!.Value;
            ref var shown = ref rows[row][column];
            var symbol = symbols[bands.IndexOf(look.AvailableAt(site))];
            shown = shown == ' ' || ranks.IndexOf(symbol) < ranks.IndexOf(shown) ? symbol : shown;
        }

        var used = rows.SelectMany(row => row).ToHashSet();
        Console.WriteLine($"\n{caption}{string.Join('\n', rows.Select(row => new string(row).TrimEnd()))}");
        Console.WriteLine("Untenable after, in seconds:   " + string.Join(
            "   ", symbols.Zip(bands.Bands).Where(pair => used.Contains(pair.First))
                .Select(pair => $"{pair.First} = {pair.Second.Label}")));
    }
}
