namespace EvacCluster.Plans.Shapes;

/// <summary>
/// The work that cutting a drawing may take, in proportion to its size. It turns what would be quadratic, such as thousands
/// of shapes on one spot, into a message. It counts steps, not seconds, so every machine accepts the same files.
/// </summary>
internal sealed class WorkBudget(long steps, PlanSource source)
{
    /// <summary>Of a drawing as a whole.</summary>
    public const int MostCorners = 500_000;

    public const string Remedy = "Simplify it: remove hatching, text and detail of under a few centimetres.";

    public static void RefuseTooManyCorners(long corners, PlanSource source)
    {
        if (corners > MostCorners)
        {
            throw source.Error("The drawing has over 500,000 corners, which is the limit.", Remedy);
        }
    }

    public void Spend(long count)
    {
        if ((steps -= count) < 0)
        {
            throw source.Error("The drawing has too much detail in one place to be cut into cells.", Remedy);
        }
    }
}
