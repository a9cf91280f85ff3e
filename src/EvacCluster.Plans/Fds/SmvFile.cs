using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Model.Buildings;

namespace EvacCluster.Plans.Fds;

/// <summary>
/// The table of contents that FDS writes for Smokeview: meshes, obstructions, vents and slices. A keyword starts a line, and what
/// belongs to it follows. Keywords that do not matter here are passed over.
/// </summary>
internal sealed class SmvFile
{
    private const int MostCellsAlongMesh = 1_000_000;

    private readonly StringReader lines;
    private readonly List<string> surfaces = [];
    private int[] cells = [];
    private int meshesAnnounced;
    private int line;

    private SmvFile(string text, string name) => (lines, Name) = (new StringReader(text), name);

    public string Name { get; }

    public List<FdsMesh> Meshes { get; } = [];

    public List<FdsSlice> Slices { get; } = [];

    private FdsMesh Mesh => Meshes.Count > 0 ? Meshes[^1] : throw Damaged("a part of a mesh comes before any GRID");

    public static bool Recognises(string text) =>
        text.Contains("\nGRID", StringComparison.Ordinal) && text.Contains("\nTRNX", StringComparison.Ordinal);

    public static SmvFile Read(InputFile file)
    {
        var text = new ProblemList().Try(() => TextDecoder.Decode(file)) ?? "";
        if (!text.Contains("\nGRID", StringComparison.Ordinal) && !text.StartsWith("GRID", StringComparison.Ordinal))
        {
            throw new InputException(
                new Location(file.Name),
                text.Contains("&MESH", StringComparison.Ordinal)
                    ? "This is the input of FDS, and not its output."
                    : "This is no .smv file of FDS, or it is cut off: it has no mesh.",
                "Name the .smv file that FDS wrote, in the folder with its .sf files.");
        }

        var smv = new SmvFile(text, file.Name);
        smv.ReadAll();
        return smv;
    }

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private void ReadAll()
    {
        while (lines.ReadLine() is { } text)
        {
            line++;
            if (text.Length > 0 && char.IsAsciiLetterUpper(text[0]))
            {
                ReadEntry(Words(text), text);
            }
        }

        if (Meshes.Count < Math.Max(1, meshesAnnounced) || Meshes.Exists(mesh => mesh.X is [] || mesh.Y is [] || mesh.Z is []))
        {
            throw Damaged("it ends before all its meshes are described");
        }
    }

    private void ReadEntry(string[] words, string text)
    {
        switch (words[0])
        {
            case "TITLE" or "CHID":
                Next();
                break;
            case "NMESHES":
                meshesAnnounced = Wholes(Next(), 1)[0];
                break;
            case "SURFACE":
                surfaces.Add(Next().Trim());
                break;
            case "GRID":
                var counts = Next();
                cells = Wholes(counts, 3);
                Meshes.Add(new FdsMesh { IsOfFire = Words(counts) is not [_, _, _, "1", ..] });
                break;
            case "TRNX":
                Mesh.X = ReadNodes(Mesh.X, 0);
                break;
            case "TRNY":
                Mesh.Y = ReadNodes(Mesh.Y, 1);
                break;
            case "TRNZ":
                Mesh.Z = ReadNodes(Mesh.Z, 2);
                break;
            case "OBST":
                ReadObstructions();
                break;
            case "VENT":
                ReadVents();
                break;
            case "HIDE_OBST" or "SHOW_OBST":
                MeshNamedIn(words).Movable.Add(Wholes(Next(), 1)[0] - 1);
                break;
            case "SLCF" or "SLCC":
                ReadSlice(words, text);
                break;
        }
    }

    private double[] ReadNodes(double[] known, int axis)
    {
        if (known.Length > 0 || cells[axis] is < 1 or > MostCellsAlongMesh)
        {
            throw Damaged("the nodes do not fit the GRID of their mesh");
        }

        // The lines that describe a stretched mesh come first. The nodes show the stretching too.
        for (var left = Wholes(Next(), 1)[0]; left > 0; left--)
        {
            Next();
        }

        var nodes = new List<double>();
        while (nodes.Count <= cells[axis])
        {
            nodes.Add(Words(Next()) is [var index, var place, ..] && Wholes(index, 1)[0] == nodes.Count
                && double.TryParse(place, NumberStyles.Float, CultureInfo.InvariantCulture, out var at)
                && Math.Abs(at) < Building.Furthest && (nodes.Count == 0 || at > nodes[^1])
                    ? at
                    : throw Damaged($"node {nodes.Count} of a mesh should stand here, beyond the one before it"));
        }

        return [.. nodes];
    }

    // The boxes come twice: in metres as the user typed them, and then as the nodes that FDS moved them to.
    private void ReadObstructions()
    {
        var typed = NextLines(Wholes(Next(), 1)[0]);
        Mesh.Obstructions = [.. typed.Select(_ => BoxIn(Next(), Mesh))];
    }

    private void ReadVents()
    {
        foreach (var typed in NextLines(Wholes(Next(), 1)[0]))
        {
            var indices = Next();
            if (Words(typed) is [_, _, _, _, _, _, _, var surface, ..]
                && int.TryParse(surface, CultureInfo.InvariantCulture, out var index)
                && surfaces.ElementAtOrDefault(index) == "OPEN")
            {
                Mesh.OpenVents.Add(BoxIn(indices, Mesh));
            }
        }
    }

    private void ReadSlice(string[] words, string text)
    {
        var (mesh, first) = (MeshNamedIn(words), line);
        var box = text.LastIndexOf('&') is >= 0 and var at
            ? BoxIn(text[(at + 1)..], mesh)
            : throw new InputException(
                new Location(Name, line),
                "The slice does not say where it lies: the file is cut off, or of a version of FDS before 6.",
                "Copy the file again, or run the fire with a later version.");
        var parts = NextLines(4).ConvertAll(part => part.Trim());
        if (parts[0].Length == 0 || parts[0].Any(char.IsControl))
        {
            throw Damaged("a slice names no file");
        }

        // A run that was restarted may list its slices again.
        if (mesh.IsOfFire && !Slices.Exists(slice => slice.File == parts[0]))
        {
            Slices.Add(new FdsSlice(mesh, box, words[0] == "SLCC", parts[0], parts[1], parts[3]) { Line = first });
        }
    }

    private FdsMesh MeshNamedIn(string[] words) =>
        Meshes.ElementAtOrDefault(words.Length > 1 ? Wholes(words[1], 1)[0] - 1 : 0) ?? throw Damaged("there is no such mesh");

    private IndexBox BoxIn(string text, FdsMesh mesh) =>
        Wholes(text, 6) is var at && new IndexBox(at[0], at[1], at[2], at[3], at[4], at[5]) is var box && mesh.Holds(box)
            ? box
            : throw Damaged("this box does not lie in its mesh");

    private int[] Wholes(string text, int count) => Words(text) is var words && words.Length >= count
        ? Array.ConvertAll(words[..count], word => int.TryParse(word, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Damaged($"{Excerpt.Of(word)} is no whole number"))
        : throw Damaged(count == 1 ? "a number should stand here" : $"{count} numbers should stand here");

    private string Next()
    {
        var text = lines.ReadLine() ?? throw Damaged("it ends in the middle of an entry");
        line++;
        return text;
    }

    private List<string> NextLines(int count)
    {
        var read = new List<string>();
        while (read.Count < count)
        {
            read.Add(Next());
        }

        return read;
    }

    private InputException Damaged(string how) => new(
        new Location(Name, line), $"The file is cut off or damaged: {how}.", "Copy it again from where FDS wrote it.");
}
