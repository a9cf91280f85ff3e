using System.Runtime.CompilerServices;
using EvacCluster.Input;
using EvacCluster.Plans.Dxf.Entities;
using EvacCluster.Plans.Dxf.Layers;
using EvacCluster.Plans.Dxf.Parsing;

namespace EvacCluster.Plans.Dxf;

/// <summary>A DXF file, parsed and surveyed: all that does not depend on a study's options.</summary>
internal sealed record DxfFile(BlockExpander Drawing, LayerSurvey Survey)
{
    // A sweep over exits, or several storeys in one drawing, read the same file again and again. It is kept only until the
    // collector wants its memory.
    private static readonly ConditionalWeakTable<InputFile, WeakReference<DxfFile>> Parsed = [];

    public DxfDocument Document => Drawing.Document;

    public DrawingUnit? StatedUnit => DrawingUnit.OfCode(Document.UnitCode);

    public static DxfFile Of(InputFile file, PlanSource source)
    {
        if (!(Parsed.TryGetValue(file, out var kept) && kept.TryGetTarget(out var parsed)))
        {
            var drawing = new BlockExpander(DxfParser.Parse(new CadFile(file), source), source);
            parsed = new DxfFile(drawing, new LayerSurvey(drawing));
            Parsed.AddOrUpdate(file, new(parsed));
        }

        return parsed;
    }
}
