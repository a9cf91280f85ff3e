using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Reads the solids that are given by their faces.</summary>
internal sealed class Meshes(Curves curves, Effort effort)
{
    /// <summary>Null if the item is of another kind. The hollows in a solid do not matter to a floor.</summary>
    public Mesh? Read(StepEntity item) => item.Type switch
    {
        "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" =>
            new Mesh(Shell(item[0].Entity)),
        "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" => new Mesh(item[0].Entities.SelectMany(Shell)),
        "IFCTRIANGULATEDFACESET" or "IFCTRIANGULATEDIRREGULARNETWORK" => Triangles(item),
        "IFCPOLYGONALFACESET" => Polygons(item),
        _ => null,
    };

    private IEnumerable<Face> Shell(StepEntity shell) => shell[0].Entities.Select(face => new Face(
        [.. face[0].Entities.Select(bound => Loop(bound[0].Entity)).OrderByDescending(ring => Vector3.AreaOf(ring).Length)]));

    private Vector3[] Loop(StepEntity loop)
    {
        Vector3[] corners = loop.Type switch
        {
            "IFCPOLYLOOP" => [.. loop[0].Entities.Select(Placements.Vector)],
            "IFCEDGELOOP" => [.. loop[0].Entities.SelectMany(edge => curves.Edge(edge).SkipLast(1))],
            "IFCVERTEXLOOP" => [],
            _ => throw loop.Unsupported(),
        };
        effort.Spend(1 + corners.Length, loop);
        return corners;
    }

    // The first edition of IFC 4 has the normals' indices where later ones have a list of the points in use.
    private Mesh Triangles(StepEntity set)
    {
        var points = Points(set, set[4].Items is [{ IsList: true }, ..] ? [] : set[4].Items);
        return new Mesh(set[3].Items.Select(triangle => new Face([Ring(triangle, points, set)])));
    }

    private Mesh Polygons(StepEntity set)
    {
        var points = Points(set, set[3].Items);
        return new Mesh(set[2].Entities.Select(face =>
            new Face([Ring(face[0], points, set), .. face[1].Items.Select(hole => Ring(hole, points, set))])));
    }

    private Vector3[] Points(StepEntity set, List<StepValue> inUse)
    {
        var points = Placements.Points(set[0].Entity);
        effort.Spend(points.Length, set);
        return inUse.Count == 0 ? points : [.. inUse.Select(index => index.Pick(points))];
    }

    private Vector3[] Ring(StepValue indices, Vector3[] points, StepEntity set)
    {
        Vector3[] ring = [.. indices.Items.Select(index => index.Pick(points))];
        effort.Spend(1 + ring.Length, set);
        return ring;
    }
}
