using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>Reads the three kinds of lines with many corners.</summary>
internal static class PolylineReader
{
    private const int Closed = 1;
    private const int InSpace = 8;
    private const int PolygonMesh = 16;
    private const int FaceMesh = 64;

    // Flags of a vertex.
    private const int SplineFrame = 16;
    private const int MeshCorner = 64;

    /// <summary>An LWPOLYLINE.</summary>
    public static Curve? Light(Record record)
    {
        var vertices = Vertices(record.Numbers);
        var width = record[43] > 0 || record.IndexOf(40) < 0 ? record[43] : record.All(40).Concat(record.All(41)).Average();
        return vertices.Length < 2 ? null : EntityReader.OnPlane(record, new Polyline(vertices, record.HasFlag(Closed), width));
    }

    /// <summary>Corners that are given by the codes 10 and 20, each with a bulge 42 or without.</summary>
    public static Vertex[] Vertices(ReadOnlySpan<Pair> pairs)
    {
        var vertices = new List<Vertex>();
        foreach (var (code, value) in pairs)
        {
            if (code == 10)
            {
                vertices.Add(new Vertex(new Vector2(value, 0)));
            }
            else if (code is 20 or 42 && vertices is [.., var last])
            {
                vertices[^1] = code == 42 ? last with { Bulge = value } : last with { At = last.At with { Y = value } };
            }
        }

        return [.. vertices];
    }

    /// <summary>A POLYLINE, whose corners follow as records of their own.</summary>
    /// <param name="record">The POLYLINE, and then each VERTEX in turn.</param>
    /// <param name="nextVertex">Reads the next VERTEX, if there is one.</param>
    public static Content? Heavy(Record record, Func<bool> nextVertex)
    {
        var (flags, usualWidth, fault) = ((int)record[70], (record[40] + record[41]) / 2, record.Fault);
        var plane = (flags & (InSpace | FaceMesh)) != 0 ? Affine.Identity : EntityReader.PlaneOf(record);
        var (vertices, faces, widths) = (new List<Vertex>(), new List<int[]>(), 0.0);
        while (nextVertex())
        {
            fault ??= record.Fault;
            if ((flags & FaceMesh) != 0 && !record.HasFlag(MeshCorner))
            {
                faces.Add([.. Enumerable.Range(71, 4).Select(code => (int)Math.Abs(record[code]) - 1).Where(at => at >= 0)]);
            }
            else if (!record.HasFlag(SplineFrame))
            {
                vertices.Add(new Vertex(record.Point(10), record[42]));
                widths += (record[40, usualWidth] + record[41, usualWidth]) / 2;
            }
        }

        fault ??= (flags & PolygonMesh) != 0 ? "that is a surface"
            : faces.Exists(face => face.Length == 0 || face.Max() >= vertices.Count) ? "that is malformed"
            : null;
        return fault is not null ? new Unread($"POLYLINE {fault}", vertices.Count > 0 ? vertices[0].At : null)
            : (flags & FaceMesh) != 0
                ? new Bundle([.. faces.Select(face => new Polyline([.. face.Select(at => vertices[at])], isClosed: true))])
            : vertices.Count < 2 ? null
            : EntityReader.OnPlane(plane, new Polyline([.. vertices], (flags & Closed) != 0, widths / vertices.Count));
    }

    /// <summary>
    /// An MLINE. At each corner, each of its parallel lines has a distance along the mitre, then one to its start, and then those
    /// at which it breaks off and goes on in turn.
    /// </summary>
    public static Content Multiline(Record record)
    {
        var (corners, directions, mitres) = (record.Points(11), record.Points(12), record.Points(13));
        var distances = new List<List<double>>();
        foreach (var (code, value) in record.Numbers)
        {
            if (code == 74)
            {
                distances.Add([]);
            }
            else if (code == 41 && distances.Count > 0)
            {
                distances[^1].Add(value);
            }
        }

        var lines = (int)record[73];
        if (corners.Length < 2 || mitres.Length != corners.Length || directions.Length != corners.Length || lines < 1
            || distances.Count != (long)lines * corners.Length || distances.Exists(each => each.Count == 0))
        {
            return EntityReader.NotRead(record, "that is malformed");
        }

        Vector2 At(int corner, int line) => corners[corner] + (mitres[corner] * distances[(corner * lines) + line][0]);
        var sides = corners.Length - (((int)record[71] & 2) != 0 ? 0 : 1);
        return new Bundle([
            .. from corner in Enumerable.Range(0, sides)
               from line in Enumerable.Range(0, lines)
               let stops = distances[(corner * lines) + line].Skip(1).DefaultIfEmpty()
                   .Select(distance => At(corner, line) + (directions[corner] * distance))
               from piece in stops.Append(At((corner + 1) % corners.Length, line)).Chunk(2)
               where piece.Length == 2
               select new Stroke(piece[0], piece[1]),
        ]);
    }
}
