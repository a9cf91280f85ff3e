using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>
/// The work that a file's shapes may take, in proportion to its size. A few lines can name each other so often that they stand
/// for billions of solids. It counts steps, not seconds, so every machine accepts the same files.
/// </summary>
internal sealed class Effort(StepFile file)
{
    private const int Deepest = 40;

    private long left = 3_000_000 + file.Bytes.Length;
    private int depth;

    /// <summary>A step is about one corner that is read.</summary>
    public void Spend(long steps, StepEntity on)
    {
        if ((left -= steps) < 0)
        {
            throw new InputException(
                on.Location,
                $"The shapes around #{on.Id} repeat each other too often to be read.",
                "Export the model without its most detailed objects, or name their class in 'map.leave_out'.");
        }
    }

    /// <summary>Reads an entity that may hold others of its kind.</summary>
    public T Inside<T>(StepEntity entity, Func<T> read)
    {
        Spend(4, entity);
        if (depth >= Deepest)
        {
            throw new InputException(
                entity.Location,
                $"#{entity.Id} {entity.Type} contains itself, or is nested over {Deepest} deep.",
                "Export the model again.");
        }

        depth++;
        try
        {
            return read();
        }
        finally
        {
            depth--;
        }
    }
}
