using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Smoke;

/// <summary>The maps of available time, required time and their difference.</summary>
/// <param name="maps">Of one point.</param>
/// <param name="name">What follows a title to name the point; empty if it is the only one.</param>
/// <param name="source">A sentence on which runs they show.</param>
internal sealed class SmokeFigures(TimeMaps maps, string name, string source)
{
    private static readonly Colour Blue = Colour.Of(0x08467f);
    private static readonly Colour Red = Colour.Of(0xa32000);
    private static readonly Band Unused = new(Palette.Floor, "not used");

    private readonly SmokeLook look = maps.Look;

    public Html Available(FigureNumbering numbering)
    {
        var first = look.Floor.Select(site => look.AvailableAt(site)).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Min();
        return Figure(
            numbering, "Available time (ASET)", site => look.AvailableAt(site), look.AvailableBands(),
            "When each place first passes a limit of tenability, in seconds from the alarm.",
            double.IsNaN(first) ? "None does while the smoke is known."
            : first <= 0 ? "Some are untenable from the start, and count in the first band."
            : $"The first does after {Figures.Of(first, 1)} s.");
    }

    public Html Required(FigureNumbering numbering) => Figure(
        numbering, "Required time (RSET)", maps.RequiredAt,
        ColourBands.Over(look.Floor.Select(maps.RequiredAt), share => Shade(Blue, share), SmokeLook.Tenable, Unused),
        "When the last person leaves each place. Whoever never gets out stays on their place to the end of the run.", source);

    public Html Difference(FigureNumbering numbering)
    {
        var late = look.Floor.Where(site => maps.MarginAt(site) < 0).ToList();
        var tightest = look.Floor.Where(site => double.IsFinite(maps.MarginAt(site))).OrderBy(maps.MarginAt).Take(1).ToList();
        var bands = ColourBands.Over(
            look.Floor.Select(maps.MarginAt), share => share < 0 ? Shade(Red, -share) : Shade(Blue, share),
            SmokeLook.Tenable with { Colour = Colour.Of(0xd9ecd5) },
            look.Floor.Any(site => double.IsNaN(look.AvailableAt(site))) ? Unused with { Label = "not known" } : Unused);
        var marks = tightest.ConvertAll(site => look.Sites.PlanPositionOf(site) is var at
            ? (new Segment(at, at), $"{Figures.Of(maps.MarginAt(site), 1)} s")
            : default);
        return Figure(
            numbering, "Available less required time", maps.MarginAt, bands,
            late.Count > 0
                ? $"On {late.Sum(look.Sites.Layout.AreaOf):0.#} m², in red, somebody is there after it has become untenable."
                : "Nowhere is anybody there after it has become untenable.",
            string.Concat(tightest.Select(site => $"The margin is least at {look.Sites.Describe(site)}. ")) + source,
            marks);
    }

    private static Colour Shade(Colour darkest, double share) => Palette.Floor.Mix(darkest, 0.2 + (0.8 * share));

    private Html Figure(
        FigureNumbering numbering, string title, Func<int, double> valueAt, ColourBands bands, string meaning, string finding,
        IReadOnlyList<(Segment, string)>? marks = null)
    {
        var canvas = look.Paint(new PlanCanvas(maps.Plan), site => bands.ColourOf(valueAt(site)));
        var scale = new HeatScale("seconds", 0) { Bands = bands.UsedBy(look.Floor.Select(valueAt)) };
        return numbering.Figure(
            title + name, FigureNumbering.Caption(meaning, finding), PlanFigure.ToSvg(maps.Plan.Scenario, canvas, scale, marks));
    }
}
