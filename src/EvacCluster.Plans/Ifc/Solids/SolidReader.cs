using EvacCluster.Model.Buildings;
using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>The solids of an element, and why any others of it could not be read.</summary>
internal sealed record Body(List<Solid> Solids, List<string> Faults)
{
    public (double Bottom, double Top) Heights() => Solids.Select(solid => solid.Heights())
        .Aggregate((one, other) => (Math.Min(one.Bottom, other.Bottom), Math.Max(one.Top, other.Top)));
}

/// <summary>Reads the shapes of elements into solids, in the world's coordinates and in metres.</summary>
internal sealed class SolidReader
{
    // In metres: further than any building is tall.
    private const double Endless = 2000;

    private const int CostOfSolid = 20;
    private const int MostCachedCorners = 4_000_000;

    private readonly double metresPerUnit;
    private readonly Effort effort;
    private readonly Curves curves;
    private readonly Profiles profiles;
    private readonly Meshes meshes;
    private readonly Dictionary<long, Body> recent = [];
    private long cachedCorners;

    public SolidReader(StepFile file, double metresPerUnit, double radiansPerUnit)
    {
        this.metresPerUnit = metresPerUnit;
        Placements = new Placements(metresPerUnit);
        effort = new Effort(file);
        curves = new Curves(metresPerUnit, radiansPerUnit, effort);
        profiles = new Profiles(curves, effort);
        meshes = new Meshes(curves, effort);
    }

    public Placements Placements { get; }

    /// <summary>Its body; failing that, its footprint as a low prism, or the box around it.</summary>
    public Body Read(StepEntity product)
    {
        var faults = new List<string>();
        try
        {
            var frame = Placements.Of(product);
            var shapes = product[6].OptionalEntity?[2].Entities.ToLookup(Rank);
            foreach (var rank in Enumerable.Range(0, 4).Where(rank => shapes?.Contains(rank) == true))
            {
                var solids = Placed(
                    [.. shapes![rank].SelectMany(shape => rank == 2 ? Footprints(shape) : Items(shape, faults))], frame, product);
                if (!solids.TrueForAll(solid => solid.Frame.Place(solid.Mesh.Box).All(at => at.Length < Building.Furthest)))
                {
                    throw product.Fault("lies over 100,000 km from the origin");
                }

                if (solids.Count > 0)
                {
                    faults.AddRange(rank < 2 ? [] : [rank == 2 ? "its footprint stands in" : "the box around it stands in"]);
                    effort.Spend(solids.Sum(solid => (long)solid.Mesh.CornerCount) / 50, product);
                    return new Body(solids, faults);
                }
            }
        }
        catch (UnreadableException fault)
        {
            faults.Add(fault.Message);
        }

        return new Body([], faults);
    }

    private static int Rank(StepEntity shape) => (shape[1].Text.ToUpperInvariant(), shape[2].Text.ToUpperInvariant()) switch
    {
        ("BOX", _) or (_, "BOUNDINGBOX") => 3,
        ("BODY", _) => 0,
        ("FOOTPRINT", _) => 2,
        ("BODY-FALLBACK" or "FACETATION" or "REFERENCE" or "MESH" or "MODEL" or "", _) => 1,
        _ => -1,
    };

    private static Solid Prism(Vector3[] ring, double height, Frame frame) =>
        new(Mesh.Prism(new Face([ring]), Vector3.Up * height), frame);

    private static Solid Block(StepEntity block, Frame frame) =>
        Prism(Profiles.Rectangle(0, 0, block[1].Number, block[2].Number), block[3].Number, frame);

    private List<Solid> Placed(List<Solid> solids, Frame frame, StepEntity by)
    {
        effort.Spend(CostOfSolid * solids.Sum(solid => solid.Weight), by);
        return [.. solids.Where(solid => solid.Mesh.Faces.Length > 0).Select(solid => solid.In(frame))];
    }

    private IEnumerable<Solid> Footprints(StepEntity shape) => shape[3].Entities
        .SelectMany(item => item.Type is "IFCGEOMETRICCURVESET" or "IFCGEOMETRICSET" ? item[0].Entities : [item])
        .Where(item => item.Type != "IFCMAPPEDITEM")
        .Select(curves.Read)
        .Where(ring => ring.Length > 3 && (ring[0] - ring[^1]).Length * metresPerUnit < 0.001)
        .Select(ring => Prism(ring, 2 / metresPerUnit, Frame.Same));

    private List<Solid> Items(StepEntity shape, List<string> faults)
    {
        var solids = new List<Solid>();
        foreach (var item in shape[3].Items)
        {
            try
            {
                solids.AddRange(Item(item.Entity, faults));
            }
            catch (UnreadableException fault)
            {
                effort.Spend(10 * CostOfSolid, shape);
                faults.Add(fault.Message);
            }
        }

        return solids;
    }

    private List<Solid> Item(StepEntity item, List<string> faults) => effort.Inside(item, () => item.Type switch
    {
        "IFCMAPPEDITEM" => Mapped(item, faults),
        "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => Extruded(item),
        "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => Combined(item, faults),
        "IFCCSGSOLID" => Item(item[0].Entity, faults),
        "IFCBLOCK" => [Block(item, Placements.Axes(item[0]))],
        "IFCBOUNDINGBOX" => [Block(item, Frame.Same with { Origin = Placements.Vector(item[0].Entity) })],
        "IFCRIGHTCIRCULARCYLINDER" or "IFCRIGHTCIRCULARCONE" =>
            [Prism(curves.Ellipse(item[2].Number, item[2].Number), item[1].Number, Placements.Axes(item[0]))],
        "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => [Rod(curves.Read(item[0].Entity))],

        // Lines and lettering beside a body.
        "IFCGEOMETRICSET" or "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCTEXTLITERALWITHEXTENT" => [],
        _ => [new Solid(meshes.Read(item) ?? throw item.Unsupported(), Frame.Same)],
    });

    // A handrail or a pipe is taken as its centre line.
    private static Solid Rod(Vector3[] line) =>
        new(new Mesh(line.Zip(line.Skip(1), (from, to) => new Face([[from, to]]))), Frame.Same);

    private List<Solid> Extruded(StepEntity item)
    {
        var (sweep, frame) = (Placements.Vector(item[2].Entity).Unit() * item[3].Number, Placements.Axes(item[1]));
        return profiles.Read(item[0].Entity).ConvertAll(profile => new Solid(Mesh.Prism(profile, sweep), frame));
    }

    private List<Solid> Mapped(StepEntity item, List<string> faults)
    {
        var map = item[0].Entity;
        if (!recent.TryGetValue(map.Id, out var body))
        {
            var own = new List<string>();
            body = new Body(Placed(Items(map[1].Entity, own), Placements.Axes(map[0]), map), [.. own.Distinct().Take(3)]);

            // Some programs give every element a map of its own, and all of them together would fill the memory.
            if ((cachedCorners += body.Solids.Sum(solid => (long)solid.Mesh.CornerCount)) > MostCachedCorners)
            {
                recent.Clear();
                cachedCorners = 0;
            }

            recent[map.Id] = body;
        }

        faults.AddRange(body.Faults);
        return Placed(body.Solids, Placements.Operator(item[1].Entity), item);
    }

    // A wall under a roof can be clipped hundreds of times over, so that chain is followed in a loop.
    private List<Solid> Combined(StepEntity item, List<string> faults)
    {
        var (cuts, first, seen) = (new List<ICut>(), item, new HashSet<long>());
        while (first.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" && first[0].Choice == "DIFFERENCE")
        {
            effort.Spend(CostOfSolid, first);
            cuts.AddRange(seen.Add(first.Id) ? Cuts(first[2].Entity, faults) : throw first.Fault("contains itself"));
            first = first[1].Entity;
        }

        if (first == item)
        {
            return item[0].Choice == "UNION"
                ? [.. Item(item[1].Entity, faults), .. Item(item[2].Entity, faults)]
                : throw item.Fault("is an intersection, which is not supported");
        }

        var solids = Item(first, faults);
        effort.Spend((long)solids.Count * cuts.Count, item);
        return solids.ConvertAll(solid => solid with { Cuts = solid.Cuts.AddRange(cuts) });
    }

    private List<ICut> Cuts(StepEntity cut, List<string> faults)
    {
        if (cut.Type is not ("IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" or "IFCPOLYGONALBOUNDEDHALFSPACE"))
        {
            return [.. Placed(Item(cut, faults), Frame.Same, cut)];
        }

        // The flag says that the plane's normal points away from the material.
        var plane = cut[0].Entity is { Type: "IFCPLANE" } flat ? Placements.Axes(flat[0]) : throw cut[0].Entity.Unsupported();
        var reach = Endless / metresPerUnit;
        var lowered = Frame.Same with { Origin = Vector3.Up * -reach };
        var within = cut.Type == "IFCPOLYGONALBOUNDEDHALFSPACE"
            ? Prism(curves.Read(cut[3].Entity), 2 * reach, Placements.Axes(cut[2]) * lowered)
            : null;
        return [new HalfSpace(plane with { Z = plane.Z * (cut[1].Choice == "T" ? -1 : 1) }, within)];
    }
}
