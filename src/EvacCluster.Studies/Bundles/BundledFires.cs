using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Input;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Smoke;
using EvacCluster.Plans.Fds;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using Google.Protobuf;

namespace EvacCluster.Studies.Bundles;

/// <summary>
/// A study's computed fires, each reduced once for each set of walls. They travel and are stored with the study in place of the
/// slice files, so that nothing later needs those. Any thread may ask.
/// </summary>
internal sealed class BundledFires(IEnumerable<BundledFire> brought)
{
    // A bundle is one message, which holds less than 2 GB.
    private const long MostBytes = 1500 << 20;

    private readonly List<BundledFire> fires = [.. brought];
    private readonly Dictionary<string, SmokeField> fields = [];
    private readonly Dictionary<string, InputException> failures = [];
    private readonly ConditionalWeakTable<Plan, Tuple<double, string>> walls = [];

    public IEnumerable<BundledFire> All => fires.OrderBy(fire => fire.Recipe, StringComparer.Ordinal);

    /// <summary>Null if the bundle has no fire of that hash. Never write to them.</summary>
    public static byte[]? BytesOf(StudyBundle bundle, string hash) =>
        bundle.Fires.FirstOrDefault(fire => fire.FieldHash == hash)?.Field is not { } field ? null
        : MemoryMarshal.TryGetArray(field.Memory, out var held) && held.Count == held.Array!.Length ? held.Array
        : field.ToByteArray();

    /// <summary>A copy in which the fires are only named.</summary>
    public static StudyBundle WithoutFields(StudyBundle bundle)
    {
        var copy = bundle.Clone();
        foreach (var fire in copy.Fires)
        {
            fire.Field = ByteString.Empty;
        }

        return copy;
    }

    /// <summary>Null if there is none of that hash, or it is damaged.</summary>
    public SmokeField? Find(string hash)
    {
        lock (fires)
        {
            if (!fields.ContainsKey(hash) && fires.Find(fire => fire.FieldHash == hash) is { } found
                && Decode(found) is { } field && SmokeFieldCodec.HashOf(field) == hash)
            {
                fields[hash] = field;
            }

            return fields.GetValueOrDefault(hash);
        }
    }

    /// <summary>A fire as it lies on a plan, and what is doubtful in its files.</summary>
    public (SmokeField Field, IEnumerable<Problem> Warnings) Get(
        string name, Location namedAt, IStudyFiles files, Plan plan, double cellSize, FirePlacement placement)
    {
        lock (fires)
        {
            var recipe = RecipeOf(name, plan, cellSize, placement);
            var fire = fires.Find(known => known.Recipe == recipe)
                ?? Add(recipe, name, () => Reduce(name, namedAt, files, SmokePanel.AllOf(plan, cellSize), placement));
            var field = Find(fire.FieldHash) is { } found && found.Layers.Count == SmokePanel.CountOf(plan)
                ? found
                : throw new InputException(namedAt, $"The study came with damaged smoke for '{name}'.", "Run it from its file.");
            return (field, fire.Warnings.Select(warning => Problem.Warning(namedAt, warning.Cause, warning.Remedy)));
        }
    }

    private static SmokeField? Decode(BundledFire fire)
    {
        try
        {
            return SmokeFieldCodec.Decode(fire.Field.Span);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static string HashOf(IEnumerable<double> numbers) => ContentHash.Of(MemoryMarshal.AsBytes<double>([.. numbers]));

    private (SmokeField, List<Problem>) Reduce(
        string name, Location namedAt, IStudyFiles files, SmokePanel[] panels, FirePlacement placement)
    {
        if (files is BundleFiles && fires.Exists(fire => fire.Name == name))
        {
            throw new InputException(
                namedAt,
                $"The results keep '{name}' only as it was reduced for the study's own walls, 'height' and 'offset'.",
                "To change those, run the study's file, beside the files of FDS.");
        }

        var run = new FdsRun(name, namedAt, files);
        var field = FireReducer.Reduce(run, panels, placement);
        return fires.Sum(fire => (long)fire.Field.Length) + field.Bytes <= MostBytes
            ? (field, run.Warnings)
            : throw run.Error("The study's fires take over 1.5 GB, even when reduced to the plan.", "Split the study.");
    }

    // A bad fire is read once too, however many points name it.
    private BundledFire Add(string recipe, string name, Func<(SmokeField Field, List<Problem> Warnings)> reduce)
    {
        try
        {
            var (field, warnings) = failures.TryGetValue(recipe, out var known) ? throw known : reduce();
            var bytes = SmokeFieldCodec.Encode(field);
            fires.Add(new BundledFire
            {
                Recipe = recipe,
                Name = name,
                FieldHash = SmokeFieldCodec.Name(field, bytes),
                Field = UnsafeByteOperations.UnsafeWrap(bytes),
                Warnings = { warnings.Select(warning => new FireWarning { Cause = warning.Cause, Remedy = warning.Remedy }) },
            });
            fields.TryAdd(fires[^1].FieldHash, field);
            return fires[^1];
        }
        catch (InputException failure)
        {
            failures[recipe] = failure;
            throw;
        }
    }

    // Stored studies find their fires by it, so it must not change.
    private string RecipeOf(string name, Plan plan, double cellSize, FirePlacement placement)
    {
        if (!walls.TryGetValue(plan, out var known) || known.Item1 != cellSize)
        {
            var panels = SmokePanel.AllOf(plan, cellSize);
            var corners = panels[0].Floor.Walls.Segments.ToArray().SelectMany(wall => new[] { wall.From, wall.To })
                .Concat(panels.SelectMany(panel => new[] { panel.ToUser(panel.Bounds.Min), panel.ToUser(panel.Bounds.Max) }));
            var numbers = corners.SelectMany(corner => new[] { corner.X, corner.Y })
                .Concat(panels.Select(panel => panel.Elevation));
            walls.AddOrUpdate(plan, known = new(cellSize, HashOf(numbers)));
        }

        return ContentHash.Of(System.Text.Encoding.UTF8.GetBytes(
            known.Item2 + HashOf([cellSize, placement.Height, placement.Offset.X, placement.Offset.Y, placement.Lift]) + name));
    }
}
