using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Fire;

/// <summary>
/// A fire that spreads from cell to cell (Vašíček and Kočica 2018). Floors, furniture and exits burn; walls, closed exits
/// and the outside do not. A step costs as much as the front is long, and a restart as much as has burnt.
/// </summary>
internal sealed class SpreadingFire
{
    /// <summary>The time in which <see cref="FireSettings.Spread"/> applies once.</summary>
    public const double SpreadSeconds = 0.6;

    private readonly Grid grid;
    private readonly FireSettings settings;
    private readonly double chancePerNeighbour;
    private readonly Fuel[] fuel;
    private readonly byte[] burningNeighbours;
    private readonly List<int> burning = [];
    private readonly List<int> front = [];
    private readonly List<int> opened = [];
    private ulong seed;
    private int reported;

    public SpreadingFire(Scenario scenario)
    {
        (grid, settings) = (scenario.Grid, scenario.Fire ?? new FireSettings());

        // A chance in proportion to the step keeps the mean wait of a cell the same at any step length.
        chancePerNeighbour = settings.Spread * (scenario.StepSeconds / SpreadSeconds);
        fuel = Array.ConvertAll(grid.Kinds, FuelOf);
        burningNeighbours = new byte[grid.CellCount];
        Solid = [.. grid.Solid];
        if (scenario.Fire is not null)
        {
            burning.Capacity = front.Capacity = grid.CellCount;
        }
    }

    private enum Fuel : byte
    {
        None,
        Unburnt,
        Burning,
    }

    /// <summary>The grid's solid cells, with the burning ones and without the <see cref="Open"/>ed ones. Only read it.</summary>
    public bool[] Solid { get; }

    /// <summary>In the order in which they caught fire.</summary>
    public ReadOnlySpan<int> BurningCells => CollectionsMarshal.AsSpan(burning);

    /// <summary>False once no later <see cref="Spread"/> can return a cell, unless one is lit or opened by hand.</summary>
    public bool CanSpread => reported < burning.Count || (front.Count > 0 && chancePerNeighbour > 0);

    public bool IsBurning(int cell) => fuel[cell] == Fuel.Burning;

    /// <summary>
    /// Undoes the last run and lights the origin. Call it once the people are placed: a random origin avoids them.
    /// </summary>
    public void Start(ulong runSeed, Func<int, bool> isOccupied)
    {
        PutOut();
        seed = runSeed;
        foreach (var cell in FireOrigin.Of(grid, settings, seed, isOccupied))
        {
            Ignite(cell);
        }
    }

    /// <summary>
    /// Spreads for one step, all at once. Returns the cells that caught fire since the last call, the origin and those
    /// lit by hand included: whoever stands on one dies, and an exit on one is lost.
    /// </summary>
    public ReadOnlySpan<int> Spread(int step)
    {
        if (!CanSpread)
        {
            return [];
        }

        var random = new RandomStream(seed, step, Purpose.FireSpread);
        var burntBefore = burning.Count;
        var cells = CollectionsMarshal.AsSpan(front);
        var kept = 0;
        foreach (var cell in cells)
        {
            if (random.Uniform(cell) < chancePerNeighbour * burningNeighbours[cell])
            {
                Light(cell);
            }
            else
            {
                cells[kept++] = cell;
            }
        }

        CollectionsMarshal.SetCount(front, kept);
        foreach (var cell in BurningCells[burntBefore..])
        {
            HeatNeighbours(cell);
        }

        var caught = BurningCells[reported..];
        reported = burning.Count;
        return caught;
    }

    /// <summary>
    /// Lights a cell between steps, if it can burn. It is solid at once, and the next <see cref="Spread"/> returns it.
    /// </summary>
    public void Ignite(int cell)
    {
        if (fuel[cell] == Fuel.Unburnt)
        {
            if (burningNeighbours[cell] > 0)
            {
                front.Remove(cell);
            }

            Light(cell);
            HeatNeighbours(cell);
        }
    }

    /// <summary>Makes a cell walkable and able to burn until the next start, as a new exit is. False if it is burning.</summary>
    public bool Open(int cell)
    {
        if (IsBurning(cell))
        {
            return false;
        }

        if (fuel[cell] == Fuel.None && burningNeighbours[cell] > 0)
        {
            front.Add(cell);
        }

        (fuel[cell], Solid[cell]) = (Fuel.Unburnt, false);
        opened.Add(cell);
        return true;
    }

    private static Fuel FuelOf(CellKind kind) => kind >= CellKind.Furniture ? Fuel.Unburnt : Fuel.None;

    private void Light(int cell)
    {
        (fuel[cell], Solid[cell]) = (Fuel.Burning, true);
        burning.Add(cell);
    }

    private void HeatNeighbours(int cell)
    {
        foreach (var offset in grid.Offsets)
        {
            if (burningNeighbours[cell + offset]++ == 0 && fuel[cell + offset] == Fuel.Unburnt)
            {
                front.Add(cell + offset);
            }
        }
    }

    private void PutOut()
    {
        burning.AddRange(opened);
        foreach (var cell in burning)
        {
            (fuel[cell], Solid[cell]) = (FuelOf(grid.Kinds[cell]), grid.Solid[cell]);
            foreach (var offset in grid.Offsets)
            {
                burningNeighbours[cell + offset] = 0;
            }
        }

        burning.Clear();
        front.Clear();
        opened.Clear();
        reported = 0;
    }
}
