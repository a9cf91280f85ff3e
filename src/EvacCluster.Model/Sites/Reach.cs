using System.Collections;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Sites;

/// <summary>Which sites have a way to an open exit, and how much floor has and has not.</summary>
internal sealed class Reach
{
    private readonly BitArray isReached;
    private readonly BitArray isCutOff;

    public Reach(SiteLayout layout, Neighbourhood[] around, GateMap gates)
    {
        var isSeen = new BitArray(layout.Count);
        IEnumerable<int> Flood(IEnumerable<int> start) => FloodFill.From(
            start, (site, next) => around[site].AddLinked(site, next), site => !isSeen[site] && (isSeen[site] = true));

        FloorArea = Flood(gates.SitesAtMouth.SelectMany(sites => sites)).Sum(layout.AreaOf);
        (isReached, isCutOff) = (new BitArray(isSeen), new BitArray(layout.Count));
        foreach (var first in layout.Sites.Where(site => !isSeen[site]))
        {
            var part = Flood([first]).ToList();
            var roomy = part.FindIndex(site => !layout.Floor.IsNearWall(layout.PositionOf(site), layout.Floor.NarrowestGap / 2));
            if (roomy >= 0 && gates.MouthCount > 0)
            {
                CutOff.Add((part[roomy], part.Sum(layout.AreaOf)));
                part.ForEach(site => isCutOff[site] = true);
                continue;
            }

            FloorArea += part.Sum(layout.AreaOf);
            part.ForEach(site => isReached[site] = roomy >= 0);
        }
    }

    /// <summary>
    /// In m²: the floor as drawn, without the rooms that are cut off. Cracks behind furniture count, though nobody stands in
    /// them.
    /// </summary>
    public double FloorArea { get; }

    /// <summary>A site and the area of each part of the floor that has room for a person, but no way out.</summary>
    public List<(int Site, double Area)> CutOff { get; } = [];

    /// <summary>Without any exit, all floor that has room for a person counts as reached.</summary>
    public bool this[int site] => isReached[site];

    /// <summary>False for a crack, which is not reached either.</summary>
    public bool IsCutOff(int site) => isCutOff[site];
}
