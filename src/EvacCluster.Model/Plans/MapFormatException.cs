namespace EvacCluster.Model.Plans;

/// <summary>A fault in a text map, at a line counted from 1.</summary>
internal sealed class MapFormatException(int line, string cause, string remedy)
    : FormatException($"Line {line}: {cause} {remedy}")
{
    public int Line => line;

    public string Cause => cause;

    public string Remedy => remedy;
}
