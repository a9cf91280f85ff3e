namespace EvacCluster.Model.Fields;

/// <summary>How the static field measures, in the order of the <c>distance</c> parameter's choices.</summary>
internal enum Distance
{
    Walking,
    Manhattan,
    Straight,
}
