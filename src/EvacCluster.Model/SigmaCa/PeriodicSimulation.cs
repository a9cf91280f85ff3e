using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// Keeps the head count fixed: whoever wins an exit cell goes to one random entrance cell instead, or stays if it is taken.
/// As in every parallel move, a cell is taken if somebody stood on it at the step's start, or has entered it since.
/// </summary>
internal sealed class PeriodicSimulation : SigmaCaSimulation
{
    private const Purpose Entrance = Purpose.Own + 1;

    private readonly int[] entrances;
    private readonly (Move Move, int Entrance)[] returning;
    private long passesAfterWarmup;

    public PeriodicSimulation(Scenario scenario)
        : base(scenario) => (entrances, returning) = (StartCells.Entrances(Grid), new (Move, int)[Grid.AllExitCells.Length]);

    protected override void Begin()
    {
        base.Begin();
        passesAfterWarmup = 0;
    }

    protected override void Make(Span<Move> moves)
    {
        var (random, walks, returns) = (Random(Entrance), 0, 0);
        foreach (var move in moves)
        {
            if (Grid.ExitAt[move.To] < 0)
            {
                moves[walks++] = move;
            }
            else if (entrances[random.Below(move.To, entrances.Length)] is var entrance && !Occupied[entrance])
            {
                returning[returns++] = (move, entrance);
            }
        }

        base.Make(moves[..walks]);
        foreach (var (move, entrance) in returning.AsSpan(0, returns))
        {
            if (!Occupied[entrance])
            {
                Return(move, entrance);
            }
        }
    }

    protected override double[] OwnMetrics()
    {
        var seconds = (Tally.Steps - Scenario.WarmupSteps) * Scenario.StepSeconds;
        return [seconds > 0 ? passesAfterWarmup / seconds : double.NaN];
    }

    private void Return(Move move, int entrance)
    {
        Carry(move.Person, entrance);
        Crowd.Flip(move.From);
        Crowd.Flip(entrance);
        Tally.Pass(Grid.ExitAt[move.To]);
        passesAfterWarmup += Tally.Steps > Scenario.WarmupSteps ? 1 : 0;
    }
}
