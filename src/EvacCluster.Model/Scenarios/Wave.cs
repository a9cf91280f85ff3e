namespace EvacCluster.Model.Scenarios;

/// <summary>People who come in at regular times.</summary>
/// <param name="Start">When the first of them come, in seconds.</param>
/// <param name="Gap">The seconds from one batch to the next.</param>
/// <param name="People">How many they are in all.</param>
/// <param name="Batch">How many come at once.</param>
internal readonly record struct Wave(double Start, double Gap, int People, int Batch = 1)
{
    public double Last => TimeOf(People - 1);

    /// <summary>When each of a crowd comes. A crowd of another size than the waves is spread over them in proportion.</summary>
    public static IEnumerable<double> Times(IReadOnlyList<Wave> waves, int people)
    {
        var (total, wave, before) = (waves.Sum(each => (long)each.People), 0, 0L);
        for (var person = 0; person < people; person++)
        {
            var place = person * total / people;
            while (place - before >= waves[wave].People)
            {
                before += waves[wave++].People;
            }

            yield return waves[wave].TimeOf((int)(place - before));
        }
    }

    private double TimeOf(int person) => Start + (Gap * (person / Batch));
}
