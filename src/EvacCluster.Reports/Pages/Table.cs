namespace EvacCluster.Reports.Pages;

/// <summary>Text in a table, with a smaller remark such as an interval.</summary>
internal sealed record Cell(string Text, string Remark = "")
{
    public bool IsBad { get; init; }

    /// <summary>The study did not choose this value.</summary>
    public bool IsDefault { get; init; }

    public static implicit operator Cell(string? text) => new(text ?? "");

    public static Cell Default(string text, bool isDefault = true) => new(text) { IsDefault = isDefault };

    public Html ToHtml(string kind) => Html.Of($"""<td class="{kind}{(IsBad ? " bad" : "")}">{Text}{Remarks()}</td>""");

    private static Html Small(string kind, string text) =>
        text.Length == 0 ? Html.Empty : Html.Of($""" <small class="{kind}">{text}</small>""");

    private Html Remarks() => Html.Join(Small("remark", Remark), Small("default", IsDefault ? "default" : ""));
}

/// <summary>The head of a column, and the style of its cells.</summary>
internal sealed record Column(string Title, string Kind = "")
{
    public static implicit operator Column(string title) => new(title);

    public static Column Number(string title) => new(title, "number");
}

/// <summary>A table in which a column without any text is left out, and rows can stand under headings.</summary>
internal sealed class Table(params Column[] columns)
{
    private readonly List<(string Heading, Cell[] Cells)> rows = [];

    /// <summary>With the headings.</summary>
    public int RowCount => rows.Count;

    public void Add(params Cell[] cells) => rows.Add(("", cells));

    /// <summary>A line across the table. An empty one is left out.</summary>
    public void AddHeading(string text) => rows.AddRange(text.Length > 0 ? [(text, [])] : []);

    public Html ToHtml()
    {
        var used = Enumerable.Range(0, columns.Length)
            .Where(column => rows.Exists(row => row.Cells.Length > 0 && row.Cells[column].Text.Length > 0)).ToList();
        var heads = used.Select(column => Html.Of($"""<th class="{columns[column].Kind}">{columns[column].Title}</th>"""));
        var body = rows.Select(row => row.Cells.Length == 0
            ? Html.Of($"""<tr class="group"><th colspan="{used.Count}">{row.Heading}</th></tr>""")
            : Html.Of($"<tr>{used.Select(column => row.Cells[column].ToHtml(columns[column].Kind))}</tr>"));
        return Html.Of($"""<div class="scroll"><table><thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table></div>""");
    }
}
