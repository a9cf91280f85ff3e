namespace EvacCluster.Model.Calibrated.Conditions;

/// <summary>Something that changes the floor while a run goes on, such as a fire.</summary>
internal interface ICondition
{
    /// <summary>True once it will change nothing again.</summary>
    bool IsSettled { get; }

    /// <summary>Undoes the last run. The people are placed by now.</summary>
    void Start(ulong seed);

    /// <summary>Makes the changes that are due at the start of a step.</summary>
    void Advance(int step, ChangingFloor floor);
}
