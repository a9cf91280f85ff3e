using EvacCluster.Input;

namespace EvacCluster.Plans.Ifc.Step;

/// <summary>One line such as <c>#12=IFCWALL(…)</c>. Its attributes count from 0, in the order of the schema.</summary>
internal sealed class StepEntity(StepFile file, long id, string type, int offset)
{
    private List<StepValue>? values;

    public StepFile File => file;

    public long Id => id;

    /// <summary>In capitals.</summary>
    public string Type => type;

    public Location Location => file.LocationOf(offset);

    /// <summary>An attribute past the last is unset, since newer schemas add theirs at the end.</summary>
    public StepValue this[int index]
    {
        get
        {
            values ??= StepSyntax.Split(this, offset) ?? throw Fault("has a bracket that is not closed");
            return index < values.Count ? values[index] : new StepValue(this, offset, offset);
        }
    }

    public UnreadableException Fault(string what) => new(this, $"#{id} {type} {what}");

    public UnreadableException Unsupported() => new(this, $"{type} is not supported");
}

/// <summary>An entity is damaged or of an unknown kind. That spoils the element that it belongs to, and not the file.</summary>
internal sealed class UnreadableException(StepEntity entity, string message) : Exception(message)
{
    public StepEntity Entity => entity;
}
