using System.Collections;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>
/// Entities in their order. A large file has millions of lines and arcs, so those are held as bare numbers, in chunks that are
/// never copied to grow. That takes a third of the memory of a list of objects.
/// </summary>
internal sealed class EntityList : IEnumerable<Entity>
{
    private const int ChunkLength = 2048;

    private readonly List<Chunk> chunks = [];

    private enum Form : byte
    {
        Other,
        Stroke,
        OpenPolyline,
        ClosedPolyline,
    }

    public bool IsEmpty => chunks.Count == 0;

    public void Add(Entity entity)
    {
        if (chunks is [] or [.., { Slots.Count: ChunkLength }])
        {
            chunks.LastOrDefault()?.Numbers.TrimExcess();
            chunks.Add(new Chunk([], [], []));
        }

        var (slots, numbers, others) = chunks[^1];
        var slot = new Slot(entity.Line, entity.Height, (ushort)entity.Layer, Form.Other, 0);
        switch (entity.Content)
        {
            case Stroke stroke:
                slots.Add(slot with { Form = Form.Stroke });
                numbers.AddRange(stroke.From.X, stroke.From.Y, stroke.To.X, stroke.To.Y);
                break;
            case Polyline { Width: 0, Vertices.Length: <= byte.MaxValue } line:
                var form = line.IsClosed ? Form.ClosedPolyline : Form.OpenPolyline;
                slots.Add(slot with { Form = form, Corners = (byte)line.Vertices.Length });
                Array.ForEach(line.Vertices, vertex => numbers.AddRange(vertex.At.X, vertex.At.Y, vertex.Bulge));
                break;
            default:
                slots.Add(slot);
                others.Add(entity.Content);
                break;
        }
    }

    public IEnumerator<Entity> GetEnumerator()
    {
        foreach (var (slots, numbers, others) in chunks)
        {
            var (number, other) = (0, 0);
            double Next() => numbers[number++];
            Vertex[] Vertices(int count)
            {
                var vertices = new Vertex[count];
                for (var index = 0; index < count; index++)
                {
                    vertices[index] = new Vertex(new(Next(), Next()), Next());
                }

                return vertices;
            }

            foreach (var slot in slots)
            {
                var content = slot.Form switch
                {
                    Form.Other => others[other++],
                    Form.Stroke => new Stroke(new(Next(), Next()), new(Next(), Next())),
                    _ => new Polyline(Vertices(slot.Corners), slot.Form == Form.ClosedPolyline),
                };
                yield return new Entity(content, slot.Layer, slot.Line, slot.Height);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly record struct Slot(int Line, float Height, ushort Layer, Form Form, byte Corners);

    private sealed record Chunk(List<Slot> Slots, List<double> Numbers, List<Content> Others);
}
