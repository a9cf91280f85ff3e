using Microsoft.Playwright;

namespace EvacCluster.EndToEnd.Tests.Browser;

/// <summary>The cells of the plan that the player or the sandbox shows, while it is not zoomed.</summary>
internal sealed class PlanOnScreen(IPage page, int columns, int rows)
{
    private const string Centres = """
        const canvas = document.getElementById("plan"), [width, height] = [canvas.clientWidth, canvas.clientHeight];
        const scale = Math.min((width - 52) / columns, (height - 52) / rows, 64);
        const centre = (column, row) =>
            [width / 2 + (column + 0.5 - columns / 2) * scale, height / 2 + (row + 0.5 - rows / 2) * scale];
        """;

    /// <summary>The cells whose middles have one of these colours, in the order of columns.</summary>
    public async Task<List<(int Column, int Row)>> CellsOf(params string[] colours)
    {
        var seen = await page.EvaluateAsync<string[]>(
            $$"""
            ([columns, rows]) => {
              {{Centres}}
              const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
              return Array.from({ length: columns * rows }, (_, cell) => {
                const [x, y] = centre(cell % columns, Math.floor(cell / columns)).map(Math.floor), at = 4 * (y * width + x);
                return "#" + [...data.slice(at, at + 3)].map((part) => part.toString(16).padStart(2, "0")).join("");
              });
            }
            """,
            new[] { columns, rows });
        return [.. seen.Index().Where(cell => colours.Contains(cell.Item))
            .Select(cell => (cell.Index % columns, cell.Index / columns)).Order()];
    }

    /// <summary>The colour at a point, measured in cells from the plan's top left corner.</summary>
    public Task<string> ColourAt(double x, double y) => page.EvaluateAsync<string>(
        $$"""
        ([columns, rows, x, y]) => {
          {{Centres}}
          const { data } = canvas.getContext("2d").getImageData(...centre(x - 0.5, y - 0.5).map(Math.floor), 1, 1);
          return "#" + [...data.slice(0, 3)].map((part) => part.toString(16).padStart(2, "0")).join("");
        }
        """,
        new[] { columns, rows, x, y });

    public async Task Drag((int Column, int Row) from, (int Column, int Row) to)
    {
        await MoveTo(from);
        await page.Mouse.DownAsync();
        await MoveTo(to);
        await page.Mouse.UpAsync();
    }

    private async Task MoveTo((int Column, int Row) cell)
    {
        var point = await page.EvaluateAsync<float[]>(
            $$"""
            ([columns, rows, column, row]) => {
              scrollTo(0, 0);
              {{Centres}}
              const [{ left, top }, [x, y]] = [canvas.getBoundingClientRect(), centre(column, row)];
              return [left + x, top + y];
            }
            """,
            new[] { columns, rows, cell.Column, cell.Row });
        await page.Mouse.MoveAsync(point[0], point[1]);
    }
}
