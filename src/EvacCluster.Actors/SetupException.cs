namespace EvacCluster.Actors;

/// <summary>A flag or key that cannot work as given. The tools print it like any bad input, and exit with 2.</summary>
internal sealed class SetupException(string subject, string causeAndRemedy) : Exception($"{subject}: error: {causeAndRemedy}")
{
    public string CauseAndRemedy => causeAndRemedy;
}
