namespace EvacCluster.Reports.Report.Data;

/// <summary>A number for each row. Most swept names take few values, and then a row costs one byte instead of eight.</summary>
internal sealed class Positions(int rows)
{
    private readonly byte[] codes = new byte[rows];
    private readonly List<double> coded = [];
    private double[]? plain;

    public double this[int row]
    {
        get => plain is null ? coded[codes[row]] : plain[row];
        set
        {
            if (plain is null && CodeOf(value) is >= 0 and var code)
            {
                codes[row] = (byte)code;
            }
            else
            {
                (plain ??= Array.ConvertAll(codes, known => coded[known]))[row] = value;
            }
        }
    }

    // -1 once the codes have run out.
    private int CodeOf(double value)
    {
        var code = coded.IndexOf(value);
        if (code >= 0 || coded.Count > byte.MaxValue)
        {
            return code;
        }

        coded.Add(value);
        return coded.Count - 1;
    }
}
