namespace EvacCluster.Protocol;

internal sealed partial class StudyQuestions
{
    /// <summary>Whether what runs next depends on the results of several points.</summary>
    public bool RunsInRounds => SolveValues > 0 || HasSelectWithin;

    /// <summary>Whether each point simply runs its own scenario a set number of times.</summary>
    public bool IsPlainGrid => !RunsInRounds && Uncertain.Count == 0;
}
