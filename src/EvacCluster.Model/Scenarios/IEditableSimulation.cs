namespace EvacCluster.Model.Scenarios;

/// <summary>
/// Changes between two steps, which every model with fire allows. They last until the next start, and take grid cells
/// inside the plan. A scenario without fire of its own burns at the default rate once it is lit.
/// </summary>
internal interface IEditableSimulation
{
    void Ignite(int cell);

    /// <summary>Makes any cell, a wall too, an exit.</summary>
    void OpenExit(int cell);
}
