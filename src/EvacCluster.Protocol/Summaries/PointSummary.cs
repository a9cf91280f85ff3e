namespace EvacCluster.Protocol;

internal sealed partial class PointSummary
{
    /// <summary>The statistics of <c>time_s</c>.</summary>
    public MetricSummary? Time => Find("time_s");

    public MetricSummary? Find(string metric)
    {
        for (var index = 0; index < Metrics.Count; index++)
        {
            if (Metrics[index].Metric == metric)
            {
                return Metrics[index];
            }
        }

        return null;
    }
}
