using System.Runtime.CompilerServices;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Fields;

/// <summary>
/// A plan with its closed exits walled up and a solid border, so that moves need no bounds checks.
/// Simulations address grid cells, which are not plan cells. One grid serves all threads and points: never write to it.
/// </summary>
internal sealed class Grid
{
    /// <summary>Wide enough for the longest move.</summary>
    public const int Border = 2;

    // A small plan keeps more sets of exits, since a study can draw another set for each replication.
    private const int CellsKept = 500_000;

    private static readonly ConditionalWeakTable<Plan, SharedCache<ExitSet, Grid>> Grids = [];

    private readonly SharedCache<object, object> derived = new(capacity: 16);

    private Grid(Plan plan, int[] openExits)
    {
        Plan = plan;
        OpenExits = openExits;
        Stride = plan.Width + (2 * Border);
        Rows = plan.Height + (2 * Border);
        Offsets = [.. Enumerable.Range(0, Directions.All).Select(way => (Directions.Dy[way] * Stride) + Directions.Dx[way])];
        Kinds = new CellKind[CellCount];
        for (var row = 0; row < plan.Height; row++)
        {
            Array.Copy(plan.Cells, row * plan.Width, Kinds, FromPlan(row * plan.Width), plan.Width);
        }

        ExitAt = new short[CellCount];
        Array.Fill(ExitAt, (short)-1);
        ExitCells = new int[plan.Exits.Count][];

        // The exit of a drawing has its cells on the floor, which it gives back unless closing it shuts a passage.
        var passages = plan.Building is null ? null : new PlanShapes(plan, plan.Placement!.CellSize).ClosedPassages(openExits);
        for (var exit = 0; exit < ExitCells.Length; exit++)
        {
            var cells = FromPlan(plan.Exits[exit].Cells);
            var isOpen = openExits.Contains(exit);
            var closed = passages is null || passages.Contains(exit) ? CellKind.Wall : CellKind.Floor;
            ExitCells[exit] = isOpen ? cells : [];
            foreach (var cell in cells)
            {
                (Kinds[cell], ExitAt[cell]) = isOpen ? (CellKind.Exit, (short)exit) : (closed, (short)-1);
            }
        }

        AllExitCells = [.. ExitCells.SelectMany(cells => cells).Order()];
        Solid = Array.ConvertAll(Kinds, kind => kind < CellKind.Floor);
    }

    public Plan Plan { get; }

    public int Stride { get; }

    public int Rows { get; }

    public int CellCount => Stride * Rows;

    /// <summary>What each of the <see cref="Directions"/> adds to a cell.</summary>
    public int[] Offsets { get; }

    public CellKind[] Kinds { get; }

    /// <summary>Walls, closed exits, furniture and the outside. Fire is not in it.</summary>
    public bool[] Solid { get; }

    /// <summary>Ascending indices into the plan's exits.</summary>
    public int[] OpenExits { get; }

    /// <summary>For each cell the index of its open exit, or -1.</summary>
    public short[] ExitAt { get; }

    /// <summary>The cells of each of the plan's exits; none for a closed one.</summary>
    public int[][] ExitCells { get; }

    public int[] AllExitCells { get; }

    public static Grid Of(Plan plan, int[] openExits) =>
        Grids.GetValue(plan, _ => new(capacity: Math.Clamp(CellsKept / plan.Cells.Length, 8, 64)))
            .Get(new ExitSet(openExits), () => new Grid(plan, openExits));

    public int FromPlan(int planCell) => ((planCell / Plan.Width + Border) * Stride) + (planCell % Plan.Width) + Border;

    public int[] FromPlan(int[] planCells) => Array.ConvertAll(planCells, FromPlan);

    public int ToPlan(int cell) => ((cell / Stride - Border) * Plan.Width) + (cell % Stride) - Border;

    /// <summary>True unless the target, or a cell beside a diagonal move, is solid.</summary>
    public bool CanMove(int cell, int direction) => CanMove(Solid, cell, direction);

    /// <inheritdoc cref="CanMove(int, int)"/>
    public bool CanMove(bool[] solid, int cell, int direction) =>
        !solid[cell + Offsets[direction]]
        && (direction < Directions.Straight
            || (!solid[cell + Directions.Dx[direction]] && !solid[cell + (Directions.Dy[direction] * Stride)]));

    /// <summary>A read-only table computed once for this grid and <paramref name="key"/>, which is compared by value.</summary>
    public T Shared<T>(object key, Func<T> compute)
        where T : class => (T)derived.Get((typeof(T), key), compute);
}
