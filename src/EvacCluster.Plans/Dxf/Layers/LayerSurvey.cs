using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>The layers of a drawing that show anything, and a guess at the role of each.</summary>
internal sealed class LayerSurvey
{
    // A drawing of thousands of layers keeps fewer lines of each.
    private const int LinesInAll = 2_000_000;

    private readonly Dictionary<LayerContent, (LayerRole Role, string Reason)> guesses = [];

    public LayerSurvey(BlockExpander drawing)
    {
        var all = drawing.Document.Layers;
        var mostLines = Math.Clamp(LinesInAll / all.Count, 20, 20_000);
        var (contents, path) =
            (all.Select((layer, index) => new LayerContent(layer, index, mostLines)).ToList(), new List<Vector2>());
        drawing.Walk(Affine.Identity, placed =>
        {
            var content = contents[placed.Layer];
            content.Texts += placed.Content is Label ? 1 : 0;
            content.Unread += placed.Content is Unread ? 1 : 0;
            foreach (var curve in placed.Curves)
            {
                path.Clear();
                curve.Trace(path, placed.Frame, tolerance: double.PositiveInfinity);
                content.Add(path);
            }
        });
        Layers = [.. contents.Where(layer => layer.Curves + layer.Texts + layer.Unread > 0)
            .OrderBy(layer => layer.Name, StringComparer.OrdinalIgnoreCase)];
        Empty = [.. contents.Except(Layers)];
        Guess();
    }

    /// <summary>By name.</summary>
    public List<LayerContent> Layers { get; }

    /// <summary>Those that show nothing. Blocks may be placed on them, but all their lines lie on other layers.</summary>
    public List<LayerContent> Empty { get; }

    /// <summary>The box around the lines, without the few that stray far from the others.</summary>
    public static Box Extent(IEnumerable<LayerContent> layers)
    {
        var corners = layers.SelectMany(layer => layer.Lines).SelectMany(line => new[] { line.From, line.To }).ToList();
        if (corners.Count == 0)
        {
            return default;
        }

        var (xs, ys) = (corners.Select(at => at.X).Order().ToList(), corners.Select(at => at.Y).Order().ToList());
        var spare = corners.Count / 20;
        var core = new Box(new(xs[spare], ys[spare]), new(xs[^(spare + 1)], ys[^(spare + 1)]));
        var reach = core.Grown(3 * core.Size.Length);
        return Box.Around(corners.Where(corner => reach.Overlaps(new Box(corner, corner))));
    }

    public (LayerRole Role, string Reason)? GuessFor(LayerContent layer) =>
        guesses.TryGetValue(layer, out var guess) ? guess : null;

    public List<LayerContent> Guessed(params LayerRole[] roles) =>
        Layers.FindAll(layer => GuessFor(layer) is { } guess && roles.Contains(guess.Role));

    private void Guess()
    {
        var unnamed = new List<LayerContent>();
        foreach (var layer in Layers.Where(layer => !layer.IsHidden && layer.Length > 0))
        {
            if (!LayerNames.Suggests(layer.Name, out var named))
            {
                unnamed.Add(layer);
            }
            else if (named is { } role && (role != LayerRole.Zones || layer.Closed > 0))
            {
                // Some programs put doors on the layer of the windows.
                guesses[layer] = role == LayerRole.Windows && Guessed(LayerRole.Doors).Count == 0 && HasSwings(layer)
                    && !Layers.Exists(other => LayerNames.Suggests(other.Name, out var its) && its == LayerRole.Doors)
                    ? (LayerRole.Doors, "its arcs")
                    : (role, "its name");
            }
        }

        if (Guessed(LayerRole.Walls, LayerRole.Floor).Count == 0)
        {
            Layers.FindAll(layer => !layer.IsHidden && layer.Closed > 0 && LayerNames.IsWallHatching(layer.Name))
                .ForEach(layer => guesses[layer] = (LayerRole.Walls, "its name"));
        }

        if (Guessed(LayerRole.Walls, LayerRole.Floor).Count == 0 && unnamed.MaxBy(layer => layer.Length) is { } longest)
        {
            guesses[longest] = (LayerRole.Walls, "its length");
            unnamed.Remove(longest);
        }

        if (Guessed(LayerRole.Doors).Count == 0 && unnamed.Where(HasSwings).MaxBy(layer => layer.Quarters.Count) is { } swinging)
        {
            guesses[swinging] = (LayerRole.Doors, "its arcs");
        }
    }

    // Rounded corners are quarter circles too, but a swing is large beside the layer's other lines.
    private static bool HasSwings(LayerContent layer) => layer.Quarters.Sum() * Math.PI / 2 > 0.05 * layer.Length;
}
