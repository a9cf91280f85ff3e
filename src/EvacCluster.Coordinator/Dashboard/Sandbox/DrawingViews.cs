using EvacCluster.Input;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans;
using EvacCluster.Plans.Dxf;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Formats;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What the page shows of a drawing, in the drawing's own coordinates. The types are in drawing-types.js.</summary>
internal static class DrawingViews
{
    private const int MostLayers = 1000;
    private const int LinesOfOtherLayers = 40_000;

    /// <summary>Its layers and the guesses at them; no layers if it needs no options.</summary>
    public static object Layers(InputFile file)
    {
        var problems = new ProblemList();
        problems.Try(() =>
            PlanReader.Read(DrawingChoice.Text($"{file.Name}"), new OneFile(file), CommonParameters.CellSize.Default));
        if (problems.All.OfType<LayerQuestion>().FirstOrDefault()?.Proposal.Value is not { } proposal)
        {
            problems.ThrowIfErrors();
            return new { Layers = Array.Empty<object>() };
        }

        var (survey, picture) = (proposal.File.Survey, new LayerPicture(proposal));
        var layers = survey.Layers.Where(layer => layer.Curves > 0).OrderBy(layer => survey.GuessFor(layer) is null)
            .Take(MostLayers).ToList();
        var (view, digits) = (picture.View, Math.Clamp(5 - (int)Math.Log10(picture.View.Size.Length), 0, 12));
        return new
        {
            View = new[] { view.Min.X, view.Min.Y, view.Max.X, view.Max.Y },
            Unit = MapKeys.Units.ContainsKey(proposal.Unit.Name) ? proposal.Unit.Name : "",
            UnitNote = proposal.File.StatedUnit is not { } stated
                ? "The drawing does not say what its unit is."
                : $"The drawing says that it is in {stated.Word}. {proposal.UnitDoubt}",
            Roles = Enum.GetValues<LayerRole>()
                .Select(role => new { Name = role.Key(), Colour = LayerPicture.ColourOf(role).Hex }),
            Outside = proposal.Outside.Select(point => new[] { point.X / proposal.Unit.Metres, point.Y / proposal.Unit.Metres }),
            Layers = layers.Select(layer => new
            {
                Name = LayerChoice.ShortName(layer, survey),
                Count = layer.Curves,
                layer.IsHidden,
                Guess = survey.GuessFor(layer)?.Role.Key(),
                Lines = layer.Lines.OrderByDescending(line => line.Length)
                    .Take(survey.GuessFor(layer) is null ? Math.Max(LinesOfOtherLayers / layers.Count, 200) : LinesOfOtherLayers)
                    .SelectMany(line => Numbers(line, 1)).Select(number => Math.Round(number, digits)),
            }),
        };
    }

    /// <summary>The floor that the chosen layers enclose.</summary>
    public static object Floor(DrawingChoice choice)
    {
        var source = new PlanSource(SandboxLimits.Place, choice.ToMap(), CommonParameters.CellSize.Default);
        var (plan, unit) = DxfReader.Outline(choice.File, source);
        return new
        {
            unit.Metres,
            Area = plan.Floor.Parts.Sum(part => part.Area),
            Rings = plan.Floor.Walkable.Lines.Select(ring =>
                ring.SelectMany(at => new[] { at.X / unit.Metres, at.Y / unit.Metres })),
            Doorways = plan.Floor.Doorways.Select(line => Numbers(line, unit.Metres)),
            Exits = plan.Exits.SelectMany(exit => exit.Shape.ToShape().Segments).SelectMany(line => Numbers(line, unit.Metres)),
            Notes = source.Warnings.Select(warning => $"{warning.Cause} {warning.Remedy}"),
        };
    }

    private static double[] Numbers(Segment line, double metres) =>
        [line.From.X / metres, line.From.Y / metres, line.To.X / metres, line.To.Y / metres];

    private sealed class OneFile(InputFile file) : IStudyFiles
    {
        public InputFile Read(string name, Location namedAt) =>
            name == file.Name ? file : throw new InputException(namedAt, $"There is no file '{name}'.", "Choose a DXF drawing.");
    }
}
