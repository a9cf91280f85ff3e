using System.Runtime.CompilerServices;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Updating;

/// <summary>
/// A move between two grid cells. <paramref name="Person"/> is a place in the list of people, and holds for one step.
/// </summary>
internal record struct Move(int Person, int From, int To, int Direction);

/// <summary>
/// The parallel update. All choose from the state at the step's start, and of several who choose one cell, one wins.
/// Whoever began the step on an exit cell blocks it during the step, and has left at its end.
/// </summary>
internal abstract unsafe class ParallelSimulation : ObservableSimulation
{
    /// <summary>The choice that is none of the <see cref="Directions"/>.</summary>
    public const int Stay = Directions.All;

    private readonly double friction;
    private readonly double[] staticField;
    private readonly int[] offsets;
    private readonly int[] cells;
    private readonly int[] ids;
    private readonly int[] choices;
    private readonly Move[] moves;
    private readonly int[] leaving;
    private readonly int[] targets;
    private readonly int[] contested;
    private readonly int[] lastMoves;

    // For each cell, a bit for each direction in which somebody wants to enter it.
    private readonly byte[] claims;
    private int inside;
    private int leavingCount;

    protected ParallelSimulation(Scenario scenario, double friction = 0)
        : base(scenario)
    {
        var distance = (Distance)scenario.Parameters[CommonParameters.Distance];
        var people = scenario.HeadCount;
        (this.friction, staticField, Slope) = (friction, StaticField.Of(Grid, distance), Slope.Of(Grid, distance));
        (cells, ids, choices, moves) = (new int[people], new int[people], new int[people], new Move[people]);
        (targets, lastMoves) = (new int[people], new int[people]);
        (offsets, leaving) = ([.. Grid.Offsets, 0], new int[Math.Min(people, Grid.AllExitCells.Length)]);
        (claims, Occupied, contested) = (new byte[Grid.CellCount], new bool[Grid.CellCount], new int[people]);
    }

    protected Slope Slope { get; }

    protected bool[] Occupied { get; }

    /// <summary>The cells of the people inside.</summary>
    protected ReadOnlySpan<int> Cells => cells.AsSpan(0, inside);

    /// <summary>For each of them a bit for the direction in which they won a cell in the last step, or 0.</summary>
    protected ReadOnlySpan<int> LastMoves => lastMoves.AsSpan(0, inside);

    public override double StaticFieldAt(int cell) => staticField[cell];

    public override void CapturePeople(List<PersonState> people)
    {
        for (var person = 0; person < inside; person++)
        {
            people.Add(new PersonState(ids[person], cells[person]));
        }
    }

    protected override void Begin()
    {
        foreach (var cell in Cells)
        {
            Occupied[cell] = false;
        }

        PlaceOnFloor(cells);
        Array.Clear(lastMoves);
        inside = cells.Length;
        for (var person = 0; person < inside; person++)
        {
            (ids[person], Occupied[cells[person]]) = (person, true);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected sealed override void Advance()
    {
        Choose(Cells, choices.AsSpan(0, inside));
        ClaimCells();
        SettleContests(ListContests());
        var granted = KeepWinners();
        Tally.Retentions += inside - leavingCount;
        Make(granted);
        LetOut();
    }

    /// <summary>
    /// Gives everybody the direction of a free cell, or <see cref="Stay"/>. On an exit cell the choice is ignored.
    /// </summary>
    protected abstract void Choose(ReadOnlySpan<int> cells, Span<int> choices);

    /// <summary>Makes the step's moves. A model adds what follows from them.</summary>
    [MethodImpl(Compile.HotLoop)]
    protected virtual void Make(Span<Move> moves)
    {
        var levels = Slope.Levels;
        var nearer = 0;
        fixed (bool* occupied = Occupied)
        fixed (int* cellOf = cells)
        {
            foreach (ref var move in moves)
            {
                nint from = move.From, to = move.To;
                occupied[from] = false;
                occupied[to] = true;
                cellOf[move.Person] = (int)to;
                nearer += levels[from] - levels[to] > 0 ? 1 : 0;
            }
        }

        Tally.Retentions -= nearer;
    }

    /// <summary>Tells a model that the person on an exit cell has gone.</summary>
    protected virtual void Vacate(int exitCell)
    {
    }

    /// <summary>Puts somebody on a free cell anywhere, as a step towards the exit.</summary>
    protected void Carry(int person, int to)
    {
        (Occupied[cells[person]], Occupied[to], cells[person]) = (false, true, to);
        Tally.Retentions--;
    }

    // The bit of Stay lies beyond a byte, so it claims nothing and wins nothing.
    [MethodImpl(Compile.HotLoop)]
    private void ClaimCells()
    {
        leavingCount = 0;
        fixed (int* cellOf = cells, choiceOf = choices, offsetOf = offsets, targetOf = targets, rivalsSoFar = contested)
        fixed (short* exitAt = Grid.ExitAt)
        fixed (byte* claimsOn = claims)
        {
            for (nuint person = 0, people = (uint)inside; person < people; person++)
            {
                var (cell, choice) = (cellOf[person], choiceOf[person]);
                if (exitAt[(uint)cell] >= 0)
                {
                    leaving[leavingCount++] = (int)person;
                    choiceOf[person] = choice = Stay;
                }

                var target = (uint)(targetOf[person] = cell + offsetOf[(uint)choice]);
                rivalsSoFar[person] = claimsOn[target] |= (byte)(1 << choice);
            }
        }
    }

    // Here and below a list's next entry is always written, and counted only if it belongs: no CPU could predict a branch.
    // Such a loop changes no claim, or each read would wait until the place of the write before it is known.
    [MethodImpl(Compile.HotLoop)]
    private Span<int> ListContests()
    {
        nuint count = 0;
        fixed (int* targetOf = targets, list = contested)
        {
            for (nuint person = 0, people = (uint)inside; person < people; person++)
            {
                var isSecond = int.PopCount(list[person]) == 2 ? 1u : 0;
                list[count] = targetOf[person];
                count += isSecond;
            }
        }

        return contested.AsSpan(0, (int)count);
    }

    [MethodImpl(Compile.HotLoop)]
    private void SettleContests(ReadOnlySpan<int> contests)
    {
        var contest = new Contest(Random(Purpose.Conflict), friction);
        foreach (var target in contests)
        {
            claims.At(target) = (byte)(1 << contest.Winner(target, claims.At(target)));
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private Span<Move> KeepWinners()
    {
        fixed (int* cellOf = cells, choiceOf = choices, targetOf = targets, lastMoveOf = lastMoves)
        fixed (byte* claimsOn = claims)
        fixed (Move* first = moves)
        {
            var next = first;
            for (nuint person = 0, people = (uint)inside; person < people; person++)
            {
                var (target, choice) = (targetOf[person], choiceOf[person]);
                *next = new Move((int)person, cellOf[person], target, choice);
                next += (uint)(lastMoveOf[person] = claimsOn[(uint)target] & (1 << choice)) >> choice;
            }

            for (var move = first; move < next; move++)
            {
                claimsOn[(uint)move->To] = 0;
            }

            return moves.AsSpan(0, (int)(next - first));
        }
    }

    private void LetOut()
    {
        while (leavingCount > 0)
        {
            var person = leaving[--leavingCount];
            var (id, cell) = (ids[person], cells[person]);
            inside--;
            (ids[person], cells[person], Occupied[cell]) = (ids[inside], cells[inside], false);
            lastMoves[person] = lastMoves[inside];
            Vacate(cell);
            Leave(id, cell);
        }
    }
}
