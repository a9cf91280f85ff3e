using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>What has happened on one storey or stair.</summary>
internal struct PartRecord
{
    public int Inside;
    public int Left;
    public FlowCounter Leaving;
    public double LastLeftAt;

    /// <summary>In persons/m², on any of its patches.</summary>
    public double PeakDensity;
}

/// <summary>Follows people from storey to stair to storey. The storeys are numbered first, and the stairs after them.</summary>
internal sealed class StoreyRecords(SitePanels panels)
{
    // In m². One person on a scrap of floor is no crowd.
    private const double SmallestPatch = 2;

    private readonly int[] people = new int[panels.PatchAreas.Count];
    private readonly PartRecord[] parts = new PartRecord[panels.Building.Storeys.Count + panels.Building.Stairs.Count];
    private readonly int[] partOfPanel =
        [.. panels.Building.Panels.Select(panel => panel.Stair < 0 ? panel.Storey : panels.Building.Storeys.Count + panel.Stair)];

    public PartRecord this[int part] => parts[part];

    public int PeopleOn(int patch) => people[patch];

    public void Clear()
    {
        Array.Clear(people);
        Array.Fill(parts, new PartRecord { LastLeftAt = double.NaN });
    }

    public void Appear(int site)
    {
        var patch = panels.PatchOf(site);
        ref var part = ref parts[PartOf(site)];
        part.Inside++;
        part.PeakDensity = Math.Max(part.PeakDensity, ++people[patch] / Math.Max(panels.PatchAreas[patch], SmallestPatch));
    }

    public void Move(int from, int to, double now)
    {
        if (panels.PatchOf(from) != panels.PatchOf(to))
        {
            Vanish(from, PartOf(from) != PartOf(to), now);
            Appear(to);
        }
    }

    public void StepOut(int site, double now) => Vanish(site, leavesPart: true, now);

    /// <summary>Somebody who is incapacitated never leaves, but takes no room from the others.</summary>
    public void Fall(int site) => people[panels.PatchOf(site)]--;

    private int PartOf(int site) => partOfPanel[panels.IndexOf(site)];

    private void Vanish(int site, bool leavesPart, double now)
    {
        ref var part = ref parts[PartOf(site)];
        people[panels.PatchOf(site)]--;
        part.Inside--;
        if (leavesPart)
        {
            (part.Left, part.LastLeftAt) = (part.Left + 1, now);
            part.Leaving.Add(now);
        }
    }
}
