using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Conditions;

/// <summary>A fire that spreads over the plan's square cells, and destroys the sites and exits on those that burn.</summary>
internal sealed class FireCondition : ICondition
{
    private readonly SpreadingFire fire;
    private readonly SiteCells cells;
    private readonly Func<int, bool> isOccupied;
    private readonly Dictionary<int, ExitMove[]> movesInto;

    public FireCondition(Scenario scenario, Occupancy occupancy)
    {
        (fire, cells) = (new SpreadingFire(scenario), SiteCells.Of(scenario));
        isOccupied = cell => cells.In(cell).Any(site => !occupancy.IsFree(site));
        movesInto = ExitMoves(Terrain.SitesOf(scenario)).GroupBy(move => cells.CellBeyond(move))
            .ToDictionary(moves => moves.Key, moves => moves.ToArray());
    }

    public bool IsSettled => !fire.CanSpread;

    public bool IsBurning(int cell) => fire.IsBurning(cell);

    public void Ignite(int cell) => fire.Ignite(cell);

    /// <summary>Lets a cell burn that has become an exit. Returns false if it is burning already.</summary>
    public bool Open(int cell) => fire.Open(cell);

    public void Start(ulong seed) => fire.Start(seed, isOccupied);

    public void Advance(int step, ChangingFloor floor)
    {
        foreach (var cell in fire.Spread(step))
        {
            for (var site = cells.FirstIn(cell); site >= 0; site = cells.After(site))
            {
                floor.Destroy(site);
            }

            foreach (var move in movesInto.GetValueOrDefault(cell, []))
            {
                floor.Close(move);
            }
        }
    }

    private static IEnumerable<ExitMove> ExitMoves(SiteMap sites) =>
        sites.Gates.SitesAtMouth.SelectMany(before => before).Distinct().SelectMany(site => sites.Gates.OfSite[site]!.ExitMoves);
}
