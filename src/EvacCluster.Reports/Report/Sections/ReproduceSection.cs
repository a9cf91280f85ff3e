using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Input;
using EvacCluster.Studies.Plans;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>What gives these results again.</summary>
internal static class ReproduceSection
{
    private const int LongestStudyText = 20_000;

    public static Html Render(StoredStudy study, FocusPoint? first)
    {
        var bundle = study.Bundle();
        var entry = bundle.Files.FirstOrDefault(file => file.Name == bundle.Entry && !PlanReader.IsPlanFile(file.Name));
        var text = entry is null ? "" : TextDecoder.Decode(new InputFile(entry.Name, entry.Content.ToByteArray()));
        List<(string Name, string Value)> facts =
        [
            ("Program", $"EvacCluster {study.Info.Version}"),
            ("Seed", $"{study.Info.Seed}"),
            ("Files", string.Join(", ", bundle.Files.Select(file => file.Name))),
            ("Set on the command line", string.Join("; ", bundle.Overrides)),
        ];
        if (first is not null)
        {
            var parameters = first.Data.Parameters.Select(parameter => $"{parameter.Name} {(parameter.HasChoice ? parameter.Choice : parameter.Number)}");
            facts.Add(($"Point {first.Summary.Point}", $"{first.Summary.PointId}: {first.Data.Model}, revision {first.Data.ModelRevision}, with {string.Join(", ", parameters)}"));
            facts.Add(("To watch a run", $"evac replay DIR --point {first.Summary.Point} --replication median --to replay.html"));
        }

        return Html.Of($"""
            <section id="reproduce">
            <h2>To reproduce this</h2>
            <p>The same study, seed and model revision give the same results on any machine. {StoreFile.Name} holds the study and its plans.</p>
            <dl>{facts.Where(fact => fact.Value.Length > 0).Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>"))}</dl>
            {(text.Length == 0 ? Html.Empty : Html.Of($"<pre>{(text.Length > LongestStudyText ? text[..LongestStudyText] + "\n…" : text)}</pre>"))}
            </section>
            """);
    }
}
