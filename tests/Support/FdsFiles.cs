using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace EvacCluster.Testing;

/// <summary>Writes the output of a made-up run of FDS, in the layout of version 6.7.</summary>
internal sealed class FdsFiles(params FdsFiles.Mesh[] meshes)
{
    public const string Extinction = "SOOT EXTINCTION COEFFICIENT";
    public const string Monoxide = "CARBON MONOXIDE VOLUME FRACTION";

    /// <summary>A value at a place and a time.</summary>
    public delegate double Air(double x, double y, double z, double time);

    public List<Slice> Slices { get; init; } = [];

    /// <summary>Each as x, x, y, y, z, z.</summary>
    public List<double[]> Obstructions { get; init; } = [];

    public List<double[]> OpenVents { get; init; } = [];

    public double[] Times { get; init; } = [0, 50, 100];

    /// <summary>Writes NAME.smv and NAME_MESH_SLICE.sf, and returns the path of the first.</summary>
    public string WriteTo(string folder, string name = "fire")
    {
        var smv = new StringBuilder($"TITLE\n {name}\n\nNMESHES\n {meshes.Length}\n\nSURFACE\n INERT\n\nSURFACE\n OPEN\n");
        void Line(params IEnumerable<object> parts) =>
            smv.Append(' ')
                .AppendJoin("  ", parts.Select(part => Convert.ToString(part, CultureInfo.InvariantCulture))).Append('\n');
        void Boxes(string keyword, Mesh mesh, List<double[]> boxes)
        {
            var own = boxes.FindAll(mesh.Touches);
            smv.Append('\n').Append(keyword).Append('\n');
            Line(own.Count, 0);
            own.ForEach(box => Line([.. box, 1, 1]));
            own.ForEach(box => Line([.. mesh.IndicesOf(box), -1, -1]));
        }

        foreach (var mesh in meshes)
        {
            smv.Append("\nGRID   mesh\n");
            Line(mesh.Cells(0), mesh.Cells(1), mesh.Cells(2), 0);
            for (var axis = 0; axis < 3; axis++)
            {
                smv.Append("\nTRN").Append("XYZ"[axis]).Append("\n 0\n");
                Enumerable.Range(0, mesh.Cells(axis) + 1).ToList()
                    .ForEach(node => Line(node, Math.Round(mesh.At(axis, node), 5)));
            }

            Boxes("OBST", mesh, Obstructions);
            Boxes("VENT", mesh, OpenVents);
        }

        foreach (var (number, mesh) in meshes.Index())
        {
            foreach (var (index, slice) in Slices.Index().Where(slice => mesh.Holds(slice.Item.Z)))
            {
                var (file, box) = ($"{name}_{number + 1}_{index + 1}.sf", mesh.BoxOf(slice));
                smv.Append(CultureInfo.InvariantCulture, $"{(slice.IsAtCentres ? "SLCC" : "SLCF")} {number + 1} # STRUCTURED &");
                Line([.. box, "!", index + 1]);
                Array.ForEach([file, slice.Quantity, "short", slice.Unit], text => Line(text));
                Write(Path.Combine(folder, file), mesh, slice, box);
            }
        }

        File.WriteAllText(Path.Combine(folder, $"{name}.smv"), smv.ToString());
        return Path.Combine(folder, $"{name}.smv");
    }

    private void Write(string path, Mesh mesh, Slice slice, int[] box)
    {
        using var file = new BinaryWriter(File.Create(path));
        void Record(ReadOnlySpan<byte> bytes)
        {
            file.Write(bytes.Length);
            file.Write(bytes);
            file.Write(bytes.Length);
        }

        Array.ForEach([slice.Quantity, "short", slice.Unit], text => Record(Encoding.ASCII.GetBytes(text.PadRight(30)[..30])));
        Record(MemoryMarshal.AsBytes<int>(box));
        double[] Places(int axis) => [.. Enumerable.Range(box[2 * axis], box[(2 * axis) + 1] - box[2 * axis] + 1)
            .Select(index => Math.Round(mesh.At(axis, slice.IsAtCentres ? index - 0.5 : index), 6))];
        var (xs, ys, zs) = (Places(0), Places(1), Places(2));
        var values = new float[xs.Length * ys.Length * zs.Length];
        foreach (var time in slice.Times ?? Times)
        {
            for (int row = 0, at = 0; row < ys.Length * zs.Length; row++)
            {
                foreach (var x in xs)
                {
                    values[at++] = (float)slice.Values(x, ys[row % ys.Length], zs[row / ys.Length], time);
                }
            }

            Record(BitConverter.GetBytes((float)time));
            Record(MemoryMarshal.AsBytes<float>(values));
        }
    }

    /// <summary>A horizontal slice, or with a height of NaN one of the whole mesh.</summary>
    public sealed record Slice(string Quantity, string Unit, Air Values, double Z = 2, bool IsAtCentres = false)
    {
        /// <summary>Null for those of the run.</summary>
        public double[]? Times { get; init; }
    }

    /// <param name="Cell">The side of its cells.</param>
    /// <param name="Bounds">As x, x, y, y, z, z.</param>
    public sealed record Mesh(double Cell, params double[] Bounds)
    {
        public int Cells(int axis) => IndexOf(axis, Bounds[(2 * axis) + 1]);

        public double At(int axis, double index) => Bounds[2 * axis] + (index * Cell);

        public bool Holds(double z) => !(z < Bounds[4] || z > Bounds[5]);

        public bool Touches(double[] box) =>
            Enumerable.Range(0, 3).All(
                axis => box[2 * axis] <= Bounds[(2 * axis) + 1] && box[(2 * axis) + 1] >= Bounds[2 * axis]);

        public int[] IndicesOf(double[] box) =>
            [.. box.Select((at, side) => Math.Clamp(IndexOf(side / 2, at), 0, Cells(side / 2)))];

        public int[] BoxOf(Slice slice) => double.IsNaN(slice.Z)
            ? IndicesOf(Bounds)
            : IndicesOf([.. Bounds[..4], .. Enumerable.Repeat(slice.Z + (slice.IsAtCentres ? Cell : 0), 2)]);

        private int IndexOf(int axis, double at) => (int)Math.Round((at - Bounds[2 * axis]) / Cell);
    }
}
