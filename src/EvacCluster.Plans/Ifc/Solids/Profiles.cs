using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>
/// Reads the flat shapes that solids are swept from. A steel section is the box around it, and a tube is filled: nobody stands
/// inside either.
/// </summary>
internal sealed class Profiles(Curves curves, Effort effort)
{
    public static Vector3[] Rectangle(double left, double bottom, double right, double top) =>
        [new(left, bottom, 0), new(right, bottom, 0), new(right, top, 0), new(left, top, 0)];

    public List<Face> Read(StepEntity profile) => effort.Inside<List<Face>>(profile, () => profile.Type switch
    {
        "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            [new Face([curves.Read(profile[2].Entity), .. profile[3].Entities.Select(curves.Read)])],
        "IFCCOMPOSITEPROFILEDEF" => [.. profile[2].Entities.SelectMany(Read)],
        "IFCDERIVEDPROFILEDEF" => Moved(profile, Placements.Operator(profile[3].Entity)),
        "IFCMIRROREDPROFILEDEF" => Moved(profile, Frame.Same with { X = Vector3.AlongX * -1 }),
        "IFCCENTERLINEPROFILEDEF" => Thickened(curves.Read(profile[2].Entity), profile[3].Number),
        _ => [new Face([Parametric(profile)]).In(Placements.Axes(profile[2]))],
    });

    private static Vector3[] Centred(double width, double depth) => Rectangle(-width / 2, -depth / 2, width / 2, depth / 2);

    private static List<Face> Thickened(Vector3[] line, double thickness) =>
    [
        .. line.Zip(line.Skip(1), (from, to) => (From: from, To: to, Aside: Vector3.Up.Cross(to - from).Unit() * (thickness / 2)))
            .Select(part =>
                new Face([[part.From - part.Aside, part.To - part.Aside, part.To + part.Aside, part.From + part.Aside]])),
    ];

    private static Vector3[] Trapezium(double bottom, double top, double depth, double offset) =>
    [
        new(-bottom / 2, -depth / 2, 0), new(bottom / 2, -depth / 2, 0),
        new(offset + top - (bottom / 2), depth / 2, 0), new(offset - (bottom / 2), depth / 2, 0),
    ];

    private List<Face> Moved(StepEntity profile, Frame frame) => Read(profile[2].Entity).ConvertAll(face => face.In(frame));

    private Vector3[] Parametric(StepEntity profile) => profile.Type switch
    {
        "IFCRECTANGLEHOLLOWPROFILEDEF" or "IFCRECTANGLEPROFILEDEF" or "IFCROUNDEDRECTANGLEPROFILEDEF" or "IFCISHAPEPROFILEDEF"
            or "IFCASYMMETRICISHAPEPROFILEDEF" => Centred(profile[3].Number, profile[4].Number),
        "IFCLSHAPEPROFILEDEF" or "IFCTSHAPEPROFILEDEF" or "IFCUSHAPEPROFILEDEF" or "IFCCSHAPEPROFILEDEF" =>
            Centred(profile[4].OptionalNumber ?? profile[3].Number, profile[3].Number),
        "IFCZSHAPEPROFILEDEF" => Centred(2 * profile[4].Number, profile[3].Number),
        "IFCCIRCLEPROFILEDEF" or "IFCCIRCLEHOLLOWPROFILEDEF" => curves.Ellipse(profile[3].Number, profile[3].Number),
        "IFCELLIPSEPROFILEDEF" => curves.Ellipse(profile[3].Number, profile[4].Number),
        "IFCTRAPEZIUMPROFILEDEF" => Trapezium(profile[3].Number, profile[4].Number, profile[5].Number, profile[6].Number),
        _ => throw profile.Unsupported(),
    };
}
