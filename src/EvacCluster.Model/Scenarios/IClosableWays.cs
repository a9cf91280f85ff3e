namespace EvacCluster.Model.Scenarios;

/// <summary>
/// A simulation whose exits, doors and stairs can be closed between two steps, as <c>events</c> would close them.
/// </summary>
internal interface IClosableWays
{
    /// <summary>It lasts until the next start.</summary>
    /// <param name="way">An open exit, a door or a stair of the scenario, as the plan spells it.</param>
    /// <param name="isOpen">False to close it.</param>
    void SetWay(string way, bool isOpen);
}
