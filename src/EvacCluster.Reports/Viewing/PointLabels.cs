namespace EvacCluster.Reports.Viewing;

internal static class PointLabels
{
    /// <summary>Such as "narrow, ks 2"; empty in a study with neither cases nor a sweep.</summary>
    public static string Of(IEnumerable<string> sweptNames, string caseName, IEnumerable<string> values) =>
        string.Join(", ",
            sweptNames.Zip(values, (name, value) => $"{name} {value}").Prepend(caseName).Where(part => part.Length > 0));
}
