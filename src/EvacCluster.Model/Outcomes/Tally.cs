namespace EvacCluster.Model.Outcomes;

/// <summary>The counts that every model keeps in the same way.</summary>
internal sealed class Tally(int exits)
{
    /// <summary>The egress curve has a mark at every twentieth of the head count.</summary>
    public const int EgressMarks = 20;

    private readonly int[] exitCounts = new int[exits];
    private readonly int[] egressSteps = new int[EgressMarks];
    private int marksReached;

    /// <summary>The number of the step under way, from 1; 0 while people are placed.</summary>
    public int Steps { get; private set; }

    public int People { get; private set; }

    /// <summary>Those who are safe, in a refuge too.</summary>
    public int Evacuated { get; private set; }

    /// <summary>Those of them who are in a refuge.</summary>
    public int Sheltered { get; set; }

    public int Deaths { get; set; }

    public int Inside => People - Evacuated - Deaths;

    public long PersonSteps { get; private set; }

    public long Retentions { get; set; }

    public ReadOnlySpan<int> ExitCounts => exitCounts;

    public ReadOnlySpan<int> EgressSteps => egressSteps.AsSpan(0, marksReached);

    public void Reset(int people)
    {
        (People, Steps, Evacuated, Deaths, PersonSteps, Retentions, marksReached) = (people, 0, 0, 0, 0, 0, 0);
        Sheltered = 0;
        Array.Clear(exitCounts);
    }

    public void BeginStep()
    {
        Steps++;
        PersonSteps += Inside;
    }

    /// <summary>Counts somebody out. An exit opened during the run has no index, and is given as -1.</summary>
    public void Leave(int exit)
    {
        if (exit >= 0)
        {
            Pass(exit);
        }

        Evacuated++;
        while (marksReached < EgressMarks && Evacuated * EgressMarks >= (marksReached + 1) * People)
        {
            egressSteps[marksReached++] = Steps;
        }
    }

    /// <summary>Counts somebody who passes an exit of a periodic plan, and so stays inside.</summary>
    public void Pass(int exit) => exitCounts[exit]++;
}
