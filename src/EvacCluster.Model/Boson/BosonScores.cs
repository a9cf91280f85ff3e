using System.Runtime.CompilerServices;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Boson;

/// <summary>
/// Staying has score 0, and a move from c to a free cell t, with w for <c>boson_weight</c>,
/// beta · [js · static_slope · (S(c) − S(t)) + jd · w · (B(t) − B(c) − back) + j0 · w · on] + ln(bias) · nearer.
/// Each person is a lane of a vector.
/// </summary>
internal sealed unsafe class BosonScores
{
    private readonly float gainPull;
    private readonly float bosonPull;
    private readonly float repeatPull;
    private readonly float nearerPull;
    private readonly int stride;
    private readonly BosonField bosons;
    private readonly Gains gains;
    private readonly int batch;
    private readonly PaddedArray<int> fourfoldCells;

    // The states of three rows of four cells from each person's north-west on: by cell, then by person.
    private readonly PaddedArray<int> around;

    public BosonScores(ParameterValues values, Grid grid, Slope slope, BosonField bosons, int batch)
    {
        var (beta, w) = (values[BosonModel.Beta], values[BosonModel.BosonWeight]);
        gainPull = (float)(beta * values[BosonModel.Js] * values[BosonModel.StaticSlope]);
        (bosonPull, repeatPull) = ((float)(beta * values[BosonModel.Jd] * w), (float)(beta * values[BosonModel.J0] * w));
        nearerPull = (float)PortableMath.Log(values[BosonModel.Bias]);
        (stride, this.bosons) = (grid.Stride, bosons);
        (this.batch, fourfoldCells, around) = (batch, new(batch, 0), new(12 * batch, 0));
        gains = grid.Shared((Distance)values[CommonParameters.Distance], () => new Gains(grid, slope));
    }

    /// <summary>
    /// For people with a cell, and a bit for their last move. The entries behind the last person must be grid cells too.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Write(int* cells, int* lastMoves, int people, Lottery.Sheet sheet)
    {
        switch (VectorHardware.Widest)
        {
            case VectorWidth.Bits512:
                Write<Lanes512>(cells, lastMoves, people, sheet);
                break;
            case VectorWidth.Bits256:
                Write<Lanes256>(cells, lastMoves, people, sheet);
                break;
            default:
                Write<Lanes128>(cells, lastMoves, people, sheet);
                break;
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Write<T>(int* cells, int* lastMoves, int people, Lottery.Sheet sheet)
        where T : unmanaged, ILanes<T>
    {
        for (var person = 0; person < people; person += T.Count)
        {
            T.Store(T.Load(cells + person) << 2, fourfoldCells.Start + person);
        }

        Quads.ToRows<T>((int*)gains.Straight.Start, fourfoldCells.Start, people, (int*)sheet.Of(0), batch);
        Quads.ToRows<T>((int*)gains.Diagonal.Start, fourfoldCells.Start, people, (int*)sheet.Of(Directions.Straight), batch);
        for (var dy = -1; dy <= 1; dy++)
        {
            Quads.ToRows<T>(bosons.States + (dy * stride) - 1, cells, people, StatesAt(-1, dy), batch);
        }

        for (var way = 0; way < Directions.All; way++)
        {
            TurnGainsIntoScores<T>(way, sheet.Of(way), lastMoves, people);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private int* StatesAt(int dx, int dy) => around.Start + (((4 * (dy + 1)) + dx + 1) * batch);

    [MethodImpl(Compile.HotLoop)]
    private void TurnGainsIntoScores<T>(int way, float* row, int* lastMoves, nint people)
        where T : unmanaged, ILanes<T>
    {
        int* owns = StatesAt(0, 0), targets = StatesAt(Directions.Dx[way], Directions.Dy[way]);
        var (ofGain, ofBoson, nearer) = (T.Of(gainPull), T.Of(bosonPull), T.Of(nearerPull));
        var (on, back, barred) = (T.Of(repeatPull), T.Of(-bosonPull), T.Of(Lottery.Barred));
        var (same, opposite) = (T.OfWhole(1 << way), T.OfWhole(1 << Directions.Opposite(way)));
        var taken = T.OfWhole(BosonField.Person);
        for (nint person = 0; person < people; person += T.Count)
        {
            var (gain, target, last) = (T.Load(row + person), T.Load(targets + person), T.Load(lastMoves + person));
            var more = T.WholeToFloat(T.SubtractWhole(target >>> 1, T.Load(owns + person) >>> 1));
            var habit = T.IfAny(last, same, on, T.IfAny(last, opposite, back, default));
            var score = (ofGain * gain) + (ofBoson * more) + habit + T.IfLess(default, gain, nearer, default);
            T.Store(T.IfAny(target, taken, barred, T.IfLess(barred, gain, score, barred)), row + person);
        }
    }

    /// <summary>For each cell four of S(c) − S(t), or <see cref="Lottery.Barred"/> where no move is legal.</summary>
    private sealed class Gains
    {
        public Gains(Grid grid, Slope slope) =>
            (Straight, Diagonal) = (List(grid, slope, 0), List(grid, slope, Directions.Straight));

        public PaddedArray<float> Straight { get; }

        public PaddedArray<float> Diagonal { get; }

        private static PaddedArray<float> List(Grid grid, Slope slope, int firstWay)
        {
            var table = new PaddedArray<float>(4 * grid.CellCount, 0);
            for (var entry = 0; entry < 4 * grid.CellCount; entry++)
            {
                var (cell, way) = (entry / 4, firstWay + (entry % 4));
                var isLegal = !grid.Solid[cell] && grid.CanMove(cell, way);
                table[entry] = isLegal ? slope.Gain(cell, cell + grid.Offsets[way]) : Lottery.Barred;
            }

            return table;
        }
    }
}
