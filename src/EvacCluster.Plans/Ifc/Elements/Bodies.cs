using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>Hands out the solids of elements one by one, and remarks on those that cannot be read.</summary>
internal sealed class Bodies(SolidReader reader, Remarks remarks, ReadingProgress progress)
{
    /// <summary>
    /// Solids are not kept, since a large model's would fill the memory. Nothing is done for an element that has none.
    /// </summary>
    public void ForEach(IEnumerable<Element> elements, Action<Element, Body> use) => Guarded(elements, element =>
    {
        if (Of(element) is { Solids.Count: > 0 } body)
        {
            use(element, body);
        }
    });

    /// <summary>A fault in one element leaves a remark, and does not stop the others from being read.</summary>
    public void Guarded(IEnumerable<Element> elements, Action<Element> read)
    {
        foreach (var element in elements)
        {
            progress.Advance(1);
            try
            {
                read(element);
            }
            catch (UnreadableException fault)
            {
                remarks.Add(Remark.Unread, element, PlaceOf(element), fault.Message);
            }
            catch (Exception fault) when (Regions.IsFault(fault))
            {
                remarks.Add(Remark.Unread, element, PlaceOf(element), "its outline is tangled");
            }
        }
    }

    public Body Of(Element element)
    {
        var body = reader.Read(element.Entity);
        if (body.Faults.Count > 0)
        {
            remarks.Add(Remark.Unread, element, PlaceOf(element), Excerpt.List(body.Faults.Distinct()));
        }
        else if (body.Solids.Count == 0 && !element.HasParts && element.Role is not (Role.Door or Role.Opening or Role.Proxy))
        {
            remarks.Add(Remark.Shapeless, element, PlaceOf(element));
        }

        return body;
    }

    /// <summary>The openings of an element, and those of the wall or slab that it is a layer of.</summary>
    public List<(Element Opening, Body Body)> OpeningsOf(Element element, Func<Element, bool> isWanted) =>
    [
        .. element.Openings.Concat(element.Whole?.Role == element.Role ? element.Whole.Openings : []).Where(isWanted)
            .Select(opening => (opening, Of(opening))).Where(pair => pair.Item2.Solids.Count > 0),
    ];

    /// <summary>Null if its placement cannot be read.</summary>
    public Frame? FrameOf(Element element)
    {
        try
        {
            return reader.Placements.Of(element.Entity) is { Origin.Length: < Model.Buildings.Building.Furthest } frame
                ? frame
                : null;
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    /// <summary>The origin of its own coordinates, which is all that is known without its shape.</summary>
    public string PlaceOf(Element element) => FrameOf(element) is { Origin: var origin }
        ? Remarks.At(new(origin.X, origin.Y), origin.Z)
        : $"in line {element.Entity.Location.Line}";
}
