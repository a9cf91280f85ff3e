using EvacCluster.Input;
using EvacCluster.Plans.Formats;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>What gives these results again.</summary>
internal static class ReproduceSection
{
    private const int LongestStudyText = 20_000;

    public static Html Render(StoredStudy study, FocusPoint? first)
    {
        var bundle = study.Bundle();
        return Html.Of($"""
            <section id="reproduce">
            <h2>To reproduce this</h2>
            <p class="intro">The same study, seed and model revision give the same results on any machine.
            {StoreFile.Name} holds the study and its plans.</p>
            <dl>
            {Fact("Program", $"EvacCluster {study.Info.Version}")}
            {Fact("Seed", $"{study.Info.Seed}")}
            {Fact("Runs at each point", RunsOf(study.Info.Replications))}
            {Fact("Files", string.Join(", ", bundle.Files.Select(file => file.Name)))}
            {Fact("Set on the command line", string.Join("; ", bundle.Overrides))}
            {(first is null ? Html.Empty : FactsOf(first))}
            </dl>
            {StudyText(bundle)}
            </section>
            """);
    }

    private static string RunsOf(ReplicationRule rule) =>
        rule.Min == rule.Max ? $"{rule.Min:N0}" : $"{rule.Min:N0} to {rule.Max:N0}, as many as the study's question needs";

    private static Html FactsOf(FocusPoint point)
    {
        var (data, index) = (point.Data, point.Summary.Point);
        return Html.Of($"""
            {Fact($"Point {index}", $"{point.Summary.PointId}: {data.Model}, revision {data.ModelRevision}")}
            {Fact("To watch a run", $"evac replay DIR --point {index} --replication median --to replay.html")}
            """);
    }

    private static Html Fact(string name, string value) =>
        value.Length == 0 ? Html.Empty : Html.Of($"<div><dt>{name}</dt><dd>{value}</dd></div>");

    private static Html StudyText(StudyBundle bundle)
    {
        if (bundle.Files.FirstOrDefault(file => file.Name == bundle.Entry) is not { } entry || PlanReader.IsPlanFile(entry.Name))
        {
            return Html.Empty;
        }

        var text = TextDecoder.Decode(new InputFile(entry.Name, entry.Content.ToByteArray()));
        return Html.Of($"""
            <details><summary>The study file as it was written</summary>
            <pre>{(text.Length > LongestStudyText ? text[..LongestStudyText] + "\n…" : text)}</pre></details>
            """);
    }
}
