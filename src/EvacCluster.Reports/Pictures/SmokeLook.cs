using EvacCluster.Model.Calibrated.Exposure;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Reports.Pictures;

/// <summary>What every picture of a scenario's smoke needs. Its times are those of a run, and not the fire's age.</summary>
internal sealed class SmokeLook
{
    public static readonly Band Tenable = new(Palette.Floor, "stays tenable");
    public static readonly Band Unknown = new(Colour.Of(0xb3a2d6), "no data");
    public static readonly Colour Soot = Colour.Of(0x3b3a38);

    // Pixels round the swatches under a picture.
    private const int Gap = 8;

    private readonly PlanLook look;
    private readonly double start;

    /// <param name="look">Of a scenario with smoke.</param>
    public SmokeLook(PlanLook look)
    {
        (this.look, start) = (look, look.Scenario.Smoke!.Start);
        (Sites, Smoke) = (Terrain.SitesOf(look.Scenario), SiteSmoke.Of(look.Scenario));
        Floor = [.. Sites.Layout.Sites.Where(site => Sites.Reach[site] || Sites.Reach.IsCutOff(site))];
        SiteOfCell = new int[look.Plan.Cells.Length];
        Array.Fill(SiteOfCell, -1);
        foreach (var site in Floor.OrderBy(Sites.Layout.AreaOf))
        {
            SiteOfCell[look.Plan.CellAt(Sites.PlanPositionOf(site), look.Scenario.CellSize)] = site;
        }

        // Where the sites lie askew to the cells, some cells hold the middle of none.
        for (var cell = 0; cell < SiteOfCell.Length; cell++)
        {
            if (SiteOfCell[cell] < 0)
            {
                SiteOfCell[cell] = Sites.Layout.SiteAt(Sites.Lattice.FromPlan(look.CentreOf(cell)));
            }
        }
    }

    public SiteMap Sites { get; }

    public SiteSmoke Smoke { get; }

    /// <summary>The sites that have room for a person.</summary>
    public int[] Floor { get; }

    /// <summary>For each plan cell, the site whose air it shows, or -1.</summary>
    public int[] SiteOfCell { get; }

    /// <summary>How thick smoke looks, from 0 to 1: three eighths where a sign can be seen for 10 m.</summary>
    public static double Thickness(double extinction) => extinction > 0 ? extinction / (extinction + 0.5) : 0;

    /// <summary>Below 0 for a site that is untenable from the start, infinite if it never is, and NaN without data.</summary>
    /// <param name="site">The site.</param>
    /// <param name="until">A dose that reaches its limit after the data end counts up to this time, as in the margin.</param>
    public double AvailableAt(int site, double until = 0) => Smoke.UntenableFrom(site) - start is var time
        && time > Math.Max(Smoke.Table.KnownUntil - start, until) ? double.PositiveInfinity : time;

    /// <summary>Bands for <see cref="AvailableAt"/>, darkest where the time is shortest.</summary>
    public ColourBands AvailableBands() => ColourBands.Over(
        Floor.Select(site => Math.Max(AvailableAt(site), 0)), share => Palette.Heat(0.9 - (0.75 * share)), Tenable, Unknown);

    public Moment At(double time) => Smoke.Table.At(start + time);

    /// <summary>A site without a colour keeps what the canvas had.</summary>
    public PlanCanvas Paint(PlanCanvas canvas, Func<int, Colour?> colourOf)
    {
        if (look.IsTrueFloor)
        {
            var below = canvas.ColourOfSite;
            canvas.ColourOfSite = site => colourOf(site) ?? below?.Invoke(site);
            return canvas;
        }

        for (var cell = 0; cell < SiteOfCell.Length; cell++)
        {
            if (SiteOfCell[cell] >= 0 && look.Plan.Cells[cell] != CellKind.Exit && colourOf(SiteOfCell[cell]) is { } colour)
            {
                canvas.Fill(cell, colour);
            }
        }

        return canvas;
    }

    /// <summary>The smoke as it is at a time.</summary>
    public void PaintSoot(PlanCanvas canvas, double time)
    {
        var moment = At(time);
        double ThicknessAt(int site) => Thickness(SmokeTable.ValueOf(Smoke.Table.Extinction, Smoke.ColumnOf[site], moment));
        Paint(canvas, site => ThicknessAt(site) is > 0.02 and var share ? Palette.Floor.Mix(Soot, 0.8 * share) : null);
    }

    /// <summary>A picture with the time at which each place becomes untenable, and the key to that below it.</summary>
    public Bitmap WithAvailableTimes(PlanCanvas canvas, int longestSide)
    {
        var bands = AvailableBands();
        var plan = Paint(canvas, site => double.IsPositiveInfinity(AvailableAt(site)) ? null : bands.ColourOf(AvailableAt(site)))
            .Render(longestSide, longestSide);
        var used = bands.UsedBy(Floor.Select(site => AvailableAt(site)));
        List<Band> key = [new(Palette.Floor, "Untenable after, s:"), .. used.Except([Tenable])];
        var line = (int)Lettering.SizeOf("").Y;
        var width = Math.Max(plan.Width, key.Sum(band => (int)Lettering.SizeOf(band.Label).X + line + Gap) + Gap - line);
        var whole = new Bitmap(width, plan.Height + line + (2 * Gap));
        Array.Fill(whole.Pixels, Palette.Outside);
        for (var row = 0; row < plan.Height; row++)
        {
            plan.Pixels.AsSpan(row * plan.Width, plan.Width).CopyTo(whole.Pixels.AsSpan(row * width));
        }

        var left = Gap;
        foreach (var (index, band) in key.Index())
        {
            whole.FillSquare(left, plan.Height + Gap, index == 0 ? 0 : line, band.Colour);
            left += index == 0 ? 0 : line;
            Lettering.Write(whole, new Vector2(left, plan.Height + Gap), band.Label, Palette.Wall);
            left += (int)Lettering.SizeOf(band.Label).X + Gap;
        }

        return whole;
    }
}
