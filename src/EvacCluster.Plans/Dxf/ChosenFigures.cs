using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Entities;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace EvacCluster.Plans.Dxf;

/// <summary>What the chosen layers draw, as straight lines in metres, and the drawing's texts.</summary>
internal sealed class ChosenFigures
{
    // In metres: how far straight lines may stray from a curve, and the width from which a polyline is a band.
    private const double Tolerance = 0.005;
    private const double ThinnestBand = 0.04;

    // In metres: walls whose heights differ by more may be those of several storeys.
    private const double LowestStorey = 2.2;

    private static readonly Remark NotRead = new(
        "These things on the chosen layers cannot be read, and were left out",
        "If they matter, explode them into lines, bind external references, and export again.");

    private static readonly BufferParameters SquareCut = new(1, EndCapStyle.Flat, JoinStyle.Mitre, 5);

    private readonly Dictionary<LayerRole, List<Figure>> figures = Enum.GetValues<LayerRole>()
        .ToDictionary(role => role, _ => new List<Figure>());
    private readonly Dictionary<string, SymbolHint> hints = [];
    private readonly HashSet<(LayerRole, Segment)> strokes = [];
    private readonly DxfDocument document;
    private readonly Area? within;
    private readonly PlanSource source;
    private (double Low, double High) heights = (double.MaxValue, double.MinValue);
    private double corners;

    public ChosenFigures(DxfFile file, LayerChoice layers, DrawingUnit unit, Area? within, Remarks remarks, PlanSource source)
    {
        (document, this.within, this.source) = (file.Document, within, source);
        var chosen = layers.RolesByIndex;
        var rolesOf = document.Layers.Select((_, index) => chosen[index].ToArray()).ToList();
        file.Drawing.Walk(Affine.Scaling(unit.Metres), placed =>
        {
            var (roles, isShown) = (rolesOf[placed.Layer], !document.Layers[placed.Layer].IsHidden);
            if (placed.Content is Label label && (isShown || roles.Length > 0))
            {
                Texts.Add(new(label.Text, placed.Frame.Of(label.At), label.Size * placed.Frame.Scale, placed.Layer));
            }
            else if (placed.Content is Unread unread && (roles.Length > 0 || (isShown && unread.IsBlock)))
            {
                // A missing block may hold anything, on any layer.
                remarks.Add(NotRead, unread.At is { } at ? placed.Frame.Of(at) : null, $"{unread.Kind}", placed.Line);
            }
            else if (roles.Length > 0 && placed.Curves.Count > 0 && !Add(placed, roles))
            {
                remarks.Add(NotRead, null, $"a line over 100,000 km from the origin", placed.Line);
            }
        });
        if (heights.High - heights.Low is var rise && rise * unit.Metres > LowestStorey)
        {
            source.Warn(
                FormattableString.Invariant(
                    $"The walls lie at heights that differ by {rise * unit.Metres:0.#} m, and are all seen from above."),
                "If they are those of several storeys, export each storey as a plan of its own.");
        }
    }

    public DrawingTexts Texts { get; } = new();

    public List<Figure> this[LayerRole role] => figures[role];

    private static IEnumerable<Vector2[]> Band(Vector2[] path, double width)
    {
        var middle = Array.ConvertAll(path, Linework.ToCoordinate);
        var line = Figure.IsClosed(path) && path[0] == path[^1]
            ? GeometryFactory.Default.CreateLinearRing(middle)
            : GeometryFactory.Default.CreateLineString(middle);
        return DrawnShape.Of(line.Buffer(width / 2, SquareCut)).ToShape().Lines;
    }

    private bool Add(Placed placed, LayerRole[] roles)
    {
        var paths = new List<Vector2[]>();
        foreach (var curve in placed.Curves)
        {
            var path = new List<Vector2>();
            curve.Trace(path, placed.Frame, Tolerance);
            WorkBudget.RefuseTooManyCorners(paths.Count + path.Count, source);
            if (!path.TrueForAll(corner => Math.Abs(corner.X) <= Building.Furthest && Math.Abs(corner.Y) <= Building.Furthest))
            {
                return false;
            }

            paths.AddRange(path.Exists(corner => corner != path[0]) ? [[.. path]] : []);
        }

        if (paths.Count > 0 && (within is null || paths.Exists(path => Array.Exists(path, within.Contains))))
        {
            // A layer that is given for several of walls, doors and windows is read once, as the first of them.
            foreach (var role in roles.Where(role => role > LayerRole.Windows || role == roles.Min()))
            {
                Add(placed, role, paths, isShared: roles.Contains(LayerRole.Windows));
            }
        }

        return true;
    }

    private void Add(Placed placed, LayerRole role, List<Vector2[]> paths, bool isShared)
    {
        if (paths is [[var from, var to]] && !strokes.Add((role, Linework.Undirected(new Segment(from, to)))))
        {
            return;
        }

        var width = placed.Curves[0].Width * placed.Frame.Scale;
        var isBand = role is LayerRole.Walls or LayerRole.Furniture && width is >= ThinnestBand and < 100;
        var figure = new Figure(isBand ? [.. Band(paths[0], width)] : [.. paths], placed.Line)
        {
            Layer = placed.Layer,
            IsFilled = isBand || placed.Content is Fill,
            Group = placed.Within,
            Hint = role is LayerRole.Doors or LayerRole.Windows ? HintOf(placed, role, isShared) : SymbolHint.None,
        };
        figures[role].Add(figure);
        if (role == LayerRole.Walls)
        {
            heights = (Math.Min(heights.Low, placed.Height), Math.Max(heights.High, placed.Height));
        }

        // Most corners of furniture go when small pieces are taken by their hulls.
        var weight = role == LayerRole.Furniture && placed.Within is not null ? 0.25 : 1;
        corners += weight * figure.Paths.Sum(path => path.Length - 1L);
        if (corners > Sketch.MostCorners)
        {
            throw source.Error(
                $"With the layer {Excerpt.Of(document.Layers[placed.Layer].Name)}, the chosen layers have over 200,000 corners, "
                + "which is the limit.",
                Sketch.TooMuch);
        }
    }

    private SymbolHint HintOf(Placed placed, LayerRole role, bool isShared)
    {
        SymbolHint Of(string name) => hints.TryGetValue(name, out var hint) ? hint : hints[name] = LayerNames.HintOf(name);
        for (var block = placed.Within; block is not null; block = block.Parent)
        {
            if (Of(block.Name) != SymbolHint.None)
            {
                return Of(block.Name);
            }
        }

        return role == LayerRole.Windows
            ? SymbolHint.Window
            : !isShared && Of(document.Layers[placed.Layer].Name) == SymbolHint.Door ? SymbolHint.LikelyDoor
            : SymbolHint.None;
    }
}
