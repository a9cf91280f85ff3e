using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>What the model was given, taken from the stored scenarios and not from the study's text.</summary>
internal static class InputSection
{
    public static Html Render(StudyInfo study, ShownPoints shown, FigureNumbering numbering)
    {
        var points = shown.All.FindAll(point => point.Typical is not null);
        InputTable[] tables =
        [
            PeopleTables.Populations, PeopleTables.Premovement, BuildingTables.StairUse, BuildingTables.Storeys,
            BuildingTables.Stairs, OpeningTables.Exits, OpeningTables.Doors, OpeningTables.Zones, BuildingTables.Events,
            SettingTables.Uncertain(study.Questions), SettingTables.Parameters,
        ];
        return Section.Of(
            "inputs",
            "Inputs",
            FigureNumbering.Caption(
                "A value marked “default” is the program's own: the study leaves it out, or repeats it.",
                shown.Which,
                string.Join(" ", points.Where(point => point.Name.Length > 0).OrderBy(point => point.Index)
                    .Select(point => $"{point.Title}."))),
            [
                .. tables.Select(table => numbering.Table(table.Title, table.Caption, table.For(points))),
                PlanSection.Plans(shown, numbering),
            ]);
    }
}
