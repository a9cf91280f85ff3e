using EvacCluster.Input;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Plans.Dxf;

/// <summary>An error that a look at the drawing's layers will mend. <c>evac check</c> and the sandbox show them.</summary>
internal sealed record LayerQuestion : Problem
{
    public LayerQuestion(Location location, string cause, string remedy, Lazy<MapProposal> proposal)
        : base(Severity.Error, location, cause, remedy) => Proposal = proposal;

    public Lazy<MapProposal> Proposal { get; }

    // Each point of a sweep asks the same question, which is shown once.
    public bool Equals(LayerQuestion? other) => base.Equals(other);

    public override int GetHashCode() => base.GetHashCode();
}
