namespace EvacCluster.Input;

/// <summary>Bad input: the tool prints the problems, without a stack trace, and exits with 2.</summary>
internal sealed class InputException(IReadOnlyList<Problem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(Location location, string cause, string remedy)
        : this([Problem.Error(location, cause, remedy)])
    {
    }

    public IReadOnlyList<Problem> Problems => problems;
}
