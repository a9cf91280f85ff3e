using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>The elements of a file, how they belong together, and the few properties that matter to a way out.</summary>
internal sealed class IfcModel
{
    // A class is judged by its first entities, so that millions of points need not be opened.
    private const int SampleOfClass = 20;

    private readonly OrderedDictionary<long, Element> elements = [];
    private readonly Dictionary<(long Element, string Property), bool> flags = [];
    private readonly HashSet<Element> leftOut = [];
    private readonly Remarks remarks;

    public IfcModel(StepFile file, Remarks remarks)
    {
        (this.remarks, FileName) = (remarks, file.Name);
        var others = new HashSet<string>();
        ForEach(file.FirstOfEachType(SampleOfClass), entity =>
            others.UnionWith(Roles.IsSolidProduct(entity) ? [entity.Type] : []));
        ForEach(file.Where(type => Roles.Of(type) is not null || others.Contains(type)), entity =>
            elements[entity.Id] = new Element(entity, Roles.Of(entity.Type) ?? Role.Other));
        Relate(file, "IFCRELAGGREGATES", (whole, part) => (part.Whole, whole.HasParts) = (whole, true));
        Relate(file, "IFCRELVOIDSELEMENT", (host, opening) => (opening.Host = host).Openings.Add(opening));
        Relate(file, "IFCRELFILLSELEMENT", (opening, filling) => (filling.Host = opening).Fillings.Add(filling));
        foreach (var element in elements.Values)
        {
            element.Role = Roles.Refined(element);
        }

        // An element's own properties overrule its type's.
        ForEach(file.OfType("IFCRELDEFINESBYTYPE"), link => ReadFlags(link, () => link[5].Entity[5].Entities));
        ForEach(file.OfType("IFCRELDEFINESBYPROPERTIES"), link =>
            ReadFlags(link, () => link[5].IsReference ? [link[5].Entity] : link[5].Entities));
    }

    public string FileName { get; }

    public IEnumerable<Element> All => elements.Values;

    public IEnumerable<Element> With(params Role[] roles) =>
        All.Where(element => roles.Contains(element.Role) && !IsLeftOut(element));

    /// <summary>IsExternal, FireExit or EntranceLevel; null where the file does not say.</summary>
    public bool? Flag(Element element, string property) =>
        flags.TryGetValue((element.Entity.Id, property), out var value) ? value : null;

    /// <summary>With their parts.</summary>
    public void LeaveOut(IEnumerable<Element> unwanted) => leftOut.UnionWith(unwanted);

    public bool IsLeftOut(Element element) =>
        leftOut.Contains(element) || (element.Whole is { Role: not Role.Storey } whole && leftOut.Contains(whole));

    private void ForEach(IEnumerable<StepEntity> entities, Action<StepEntity> read)
    {
        foreach (var entity in entities)
        {
            try
            {
                _ = entity[0];
                read(entity);
            }
            catch (UnreadableException fault)
            {
                remarks.Add(Remark.Damaged, fault.Entity, fault.Message);
            }
        }
    }

    private void Relate(StepFile file, string type, Action<Element, Element> relate) => ForEach(file.OfType(type), link =>
    {
        foreach (var other in link[5].IsReference ? [link[5]] : link[5].Items)
        {
            if (elements.TryGetValue(link[4].Id, out var one) && elements.TryGetValue(other.Id, out var related))
            {
                relate(one, related);
            }
        }
    });

    private void ReadFlags(StepEntity link, Func<IEnumerable<StepEntity>> propertySets)
    {
        var owners = link[4].Items.Select(owner => owner.Id)
            .Where(id => elements.GetValueOrDefault(id)?.Role is Role.Door or Role.Space or Role.Storey).ToList();
        var properties = owners.Count == 0 ? [] : propertySets()
            .Where(set => set.Type == "IFCPROPERTYSET" && set[2].Text.StartsWith("Pset_", StringComparison.OrdinalIgnoreCase))
            .SelectMany(set => set[4].Entities)
            .Where(property =>
                property[0].Text is "IsExternal" or "FireExit" or "EntranceLevel" && property[2].Choice is "T" or "F")
            .DistinctBy(property => property[0].Text);
        foreach (var property in properties)
        {
            owners.ForEach(owner => flags[(owner, property[0].Text)] = property[2].Choice == "T");
        }
    }
}
