using EvacCluster.Model.Scenarios;

namespace EvacCluster.Input;

/// <summary>Gathers problems, so that the user learns of all of them at once.</summary>
internal sealed class ProblemList
{
    private readonly List<Problem> problems = [];

    public IReadOnlyList<Problem> All => problems;

    public bool HasErrors => problems.Exists(problem => problem.Severity == Severity.Error);

    public void Add(Problem problem) => problems.Add(problem);

    public void AddRange(IEnumerable<Problem> more) => problems.AddRange(more);

    /// <summary>What <paramref name="read"/> gives, or the default after noting why it failed.</summary>
    public T? Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException bad)
        {
            problems.AddRange(bad.Problems);
            return default;
        }
    }

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new InputException([.. problems.Distinct()]);
        }
    }
}
