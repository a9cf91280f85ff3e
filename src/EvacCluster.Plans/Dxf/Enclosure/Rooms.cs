using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Decides which of the faces between walls are floor, which are the insides of walls, and which lie outside.</summary>
internal sealed class Rooms
{
    // In m²: nothing larger is a sill or a step, and nothing smaller is a room unless it has a door.
    private const double SmallestRoom = 2;

    // In metres: what is narrower, and has no door, may be a piece of an old wall.
    private const double NarrowestRoom = 1.25;

    private static readonly Remark Shafts = new(
        "These enclosed areas are small, narrow or hatched, and have no door, so they were taken for solid",
        "If one is a room, draw its door.");

    private readonly HashSet<Face> outside = [];
    private readonly Remarks remarks;
    private readonly Cover hatched;

    /// <param name="sketch">The drawing.</param>
    /// <param name="walls">Its walls.</param>
    /// <param name="outline">The walkable area, if that is drawn too.</param>
    /// <param name="remarks">Takes what is guessed.</param>
    /// <param name="budget">For all questions about places.</param>
    /// <param name="source">Where it came from.</param>
    public Rooms(Sketch sketch, WallPlan walls, Shape? outline, Remarks remarks, WorkBudget budget, PlanSource source)
    {
        (this.remarks, hatched) = (remarks, new Cover(sketch.Walls.Where(figure => figure.IsFilled), budget));
        Faces = new Faces(walls.Edges.Concat(outline?.Segments.As(Divider.Seal) ?? []), source);
        if (outline is not null)
        {
            // Outlines of single rooms leave out the doorways between them.
            var (area, doorways) = (new Area(outline.Segments), walls.Openings.SelectMany(FacesIn).ToHashSet());
            outside.UnionWith(Faces.All.Where(face => !area.Contains(face.Inner) && !doorways.Contains(face)));
        }

        foreach (var point in sketch.Outside)
        {
            var face = Faces.At(point) ?? throw source[MapKeys.Outside.Name]!.Error(
                $"The point at {point.Describe()} of 'map.outside' lies in no enclosed area.",
                "Give it in the drawing's coordinates and unit, or remove it.");
            outside.UnionWith(Faces.Spread([face], side => side.Edge.Divider == Divider.Veil, []));
        }

        PeelSills();
        var outer = walls.Openings.Select(opening => (Opening: opening, Open: OpenFaces(opening))).ToList();
        Outer = [.. outer.Where(each => each.Open.Count == 1).Select(each => (each.Opening, each.Open[0]))];
        var shut = outer.Where(each => each.Open.Count > 1 || (each.Open.Count == 1 && each.Opening.Kind < OpeningKind.Door))
            .SelectMany(each => FacesIn(each.Opening)).ToHashSet();
        Floor = [.. Roomy(Faces.All.FindAll(face => !outside.Contains(face) && !shut.Contains(face)))];
    }

    public Faces Faces { get; }

    public HashSet<Face> Floor { get; }

    /// <summary>The openings of the outer wall, each with the line along its outer face.</summary>
    public List<(Opening Opening, Segment Face)> Outer { get; }

    public bool IsOutside(Face? face) => face is null || outside.Contains(face);

    public bool IsFloor(Vector2 point) => Faces.At(point) is { } face && Floor.Contains(face);

    /// <summary>
    /// Where walls have thickness, the areas that only a single line parts from the outside: terraces and porches.
    /// </summary>
    public List<(Vector2 At, double Area)> Terraces()
    {
        double Bare(IEnumerable<Face> faces) => faces.SelectMany(face => face.Sides)
            .Where(side => side.Edge.Divider == Divider.Wall && IsOutside(side.Beyond)).Sum(side => side.Length);
        var floor = Faces.All.FindAll(Floor.Contains);
        var alongThickWalls = floor.SelectMany(face => face.Sides)
            .Where(side => !IsOutside(side.Beyond) && !Floor.Contains(side.Beyond!)).Sum(side => side.Length);
        var rooms = Faces.Groups(floor, side => side.Edge.Divider == Divider.Veil);
        var terraces = rooms.FindAll(room => Bare(room) > 1.5 && Bare(room) > 0.25 * room.SelectMany(face => face.Sides)
            .Where(side => side.Edge.Divider != Divider.Veil && !side.IsOfHole).Sum(side => side.Length));
        var rest = floor.Except(terraces.SelectMany(room => room)).ToList();

        // In a building of single lines with some columns, every room would pass for a terrace.
        return alongThickWalls < Bare(floor) || rest.Sum(face => face.Area) < 5 * SmallestRoom || Bare(rest) > alongThickWalls / 4
            ? []
            : terraces.ConvertAll(room => (room.MaxBy(face => face.Area)!.Inner, room.Sum(face => face.Area)));
    }

    /// <summary>The areas between a frame and the building within it. A frame is an unbroken line without an exit.</summary>
    public IEnumerable<(Vector2 At, double Area)> Surroundings(LineIndex exits)
    {
        var walls = Faces.Edges.Where(edge => edge.IsSolid).Sum(edge => edge.Line.Length);
        return from room in Faces.Groups(Faces.All.FindAll(Floor.Contains), side => side.Edge.Divider == Divider.Veil)
               let sides = room.SelectMany(face => face.Sides).ToLookup(side => IsOutside(side.Beyond))
               let frame = sides[true].Sum(side => side.Length)
               where sides[false].Any(side => side.IsOfHole && side.Edge.Divider == Divider.Threshold)
                   && sides[false].Where(side => !side.IsOfHole && side.Edge.IsSolid).Sum(side => side.Length) < frame
                   && sides[true].All(side => side.Edge.IsSolid && exits.Near(side.Edge.Line, 1).Count == 0)
                   && (exits.Lines.Length > 0 || walls > 1.6 * frame)
               select (room.MaxBy(face => face.Area)!.Inner, room.Sum(face => face.Area));
    }

    private IEnumerable<Face> FacesIn(Opening opening) =>
        Faces.Near(Box.Around(opening.Axis).Grown(opening.Depth / 2))
            .Where(face => face.Area < 1.5 * opening.Depth * opening.Axis.Length && opening.Holds(face.Inner, 0));

    private List<Segment> OpenFaces(Opening opening)
    {
        var toRight = opening.Axis.Along.Unit.Left * -0.05;
        var (left, right) = opening.Axis.HasOnLeft(opening.Near.From) ? (0, 1) : (1, 0);
        (Segment Face, Vector2 Step)[] faces = [(opening.Faces[left], toRight * -1), (opening.Faces[right], toRight)];
        return [.. faces.Where(each => IsOutside(Faces.At(each.Face.Middle + each.Step))).Select(each => each.Face)];
    }

    // Lines of symbols also enclose what lies before the wall.
    private void PeelSills()
    {
        static bool IsSill(Face face) => face.Area < SmallestRoom && (face.MeanWidth < Sketch.UsualGap
            || face.Sides.Where(side => side.Edge.IsSolid).Sum(side => side.Length) < 0.3 * face.Polygon.Length);
        var exposed = Faces.All.FindAll(face =>
            IsSill(face) && face.Sides.Exists(side => side.Edge.Divider == Divider.Veil && IsOutside(side.Beyond)));
        Faces.Spread(exposed, side => side.Edge.Divider == Divider.Veil && IsSill(side.Beyond!), outside);
    }

    private IEnumerable<Face> Roomy(List<Face> enclosed)
    {
        var spaces = Faces.Groups(enclosed, side => !side.Edge.IsSolid).ConvertAll(Space.Of);
        var main = spaces.Where(space => space.MeanWidth >= 0.5).MaxBy(space => (space.HasDoorway, !space.IsStrip, space.Area));
        foreach (var space in spaces)
        {
            var inner = space.Faces.MaxBy(face => face.Area)!;
            if (space == main || (space.HasDoorway && space.Width > (space.IsStrip ? WallGraph.ThickestWall : Sketch.UsualGap))
                || (space.Area >= SmallestRoom && space.Width >= NarrowestRoom && !space.IsStrip && !hatched.Holds(inner.Inner)))
            {
                foreach (var face in space.Faces)
                {
                    yield return face;
                }
            }
            else if (space.Width > WallGraph.ThickestWall && space.Area > 0.7)
            {
                remarks.Add(Shafts, inner.Inner, $"{space.Area:0.#} m²");
            }
        }
    }

    /// <summary>Faces that nothing solid parts.</summary>
    private sealed record Space(List<Face> Faces, double Area, double MeanWidth, bool HasDoorway)
    {
        /// <summary>Whether it is long and narrow enough to be the inside of a thick wall.</summary>
        public bool IsStrip => MeanWidth < 1.3 && Area > 12 * MeanWidth * MeanWidth;

        /// <summary>The short side of the rectangle that has its area and its outline.</summary>
        public double Width => 2 * MeanWidth / (1 + Math.Sqrt(Math.Max(0, 1 - (4 * MeanWidth * MeanWidth / Area))));

        public static Space Of(List<Face> faces)
        {
            var (own, sides, area) = (faces.ToHashSet(), faces.SelectMany(face => face.Sides), faces.Sum(face => face.Area));
            var outline = sides.Where(side => side.Beyond is null || !own.Contains(side.Beyond)).Sum(side => side.Length);
            var thresholds = sides.Where(side => side.Edge.Divider == Divider.Threshold).Sum(side => side.Length);
            return new Space(faces, area, 2 * area / outline, HasDoorway: thresholds > 2 * Sketch.UsualGap);
        }
    }
}
