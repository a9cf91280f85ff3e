namespace EvacCluster.Model.Plans;

/// <summary>An exit or a zone: a name and its plan cells in reading order.</summary>
internal sealed record Region(string Name, int[] Cells);
