using EvacCluster.Reports.Pages;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>Lines to sign on, with the names that <c>about</c> gives.</summary>
internal static class SignatureSection
{
    public static Html Render(StudyNotes notes)
    {
        var table = new Table("", "name", "date", "signature");
        void Add(string role, params string[] names) =>
            table.Add(role, HeaderSection.Find(notes, [.. names, role])?.Text ?? "\u00a0", "\u00a0", "\u00a0");

        Add("Prepared by", "author", "authors", "engineer");
        Add("Checked by", "checker", "reviewer", "reviewed by");
        Add("Approved by", "approver");
        return Section.Of("signatures", "Signatures", "", table.ToHtml());
    }
}
