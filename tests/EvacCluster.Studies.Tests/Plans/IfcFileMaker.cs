using System.Globalization;
using System.Text;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>The ways in which programs export one and the same solid.</summary>
public enum SolidStyle
{
    Extruded,
    Faceted,
    Advanced,
    Triangulated,
    Polygonal,
    Mirrored,
    Clipped,
}

/// <summary>
/// Writes IFC files. It takes metres, with heights above the latest storey. An entity is known by its "#number".
/// </summary>
internal sealed class IfcFileMaker
{
    private readonly StringBuilder data = new();
    private readonly SolidStyle style;
    private readonly double metresPerUnit;
    private readonly string site, context, building;
    private string storey = "$", storeyPlacement;
    private int count;

    /// <param name="style">Of every solid.</param>
    /// <param name="metresPerUnit">The file's unit.</param>
    /// <param name="angle">By which the site is turned, in radians.</param>
    /// <param name="x">Of the site's origin.</param>
    /// <param name="y">Of the site's origin.</param>
    public IfcFileMaker(
        SolidStyle style = SolidStyle.Extruded, double metresPerUnit = 1, double angle = 0, double x = 0, double y = 0)
    {
        (this.style, this.metresPerUnit) = (style, metresPerUnit);
        var metre = Add($"IFCSIUNIT(*,.LENGTHUNIT.,{(metresPerUnit == 0.001 ? ".MILLI." : "$")},.METRE.)");
        var exponents = Add($"IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)");
        var unit = metresPerUnit is 1 or 0.001
            ? metre
            : Add($"IFCCONVERSIONBASEDUNIT({exponents},.LENGTHUNIT.,'OTHER',{Measure(metresPerUnit, metre)})");
        context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{Axes(0, 0, 0)},$)");
        var project = Add($"IFCPROJECT({Id()},$,'Test',$,$,$,$,({context}),{Add($"IFCUNITASSIGNMENT(({unit}))")})");
        storeyPlacement = site = Add($"IFCLOCALPLACEMENT($,{Axes(x, y, 0, angle)})");
        building = Add($"IFCBUILDING({Id()},$,'House',$,$,{site},$,$,.ELEMENT.,$,$,$)");
        Aggregate(project, building);
    }

    public int Length => data.Length;

    public string Text =>
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        + $"FILE_SCHEMA(('{(style is SolidStyle.Extruded or SolidStyle.Faceted ? "IFC2X3" : "IFC4")}'));\n"
        + $"ENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>The number that the next entity gets.</summary>
    public string Next => $"#{count + 1}";

    public static (double X, double Y)[] Box(double left, double bottom, double right, double top) =>
        [(left, bottom), (right, bottom), (right, top), (left, top)];

    /// <summary>The rectangle around a line.</summary>
    public static (double X, double Y)[] Band(double x1, double y1, double x2, double y2, double thickness)
    {
        var scale = thickness / 2 / double.Hypot(x2 - x1, y2 - y1);
        var (x, y) = ((y1 - y2) * scale, (x2 - x1) * scale);
        return [(x1 - x, y1 - y), (x2 - x, y2 - y), (x2 + x, y2 + y), (x1 + x, y1 + y)];
    }

    public string Add(FormattableString entity)
    {
        data.Append(CultureInfo.InvariantCulture, $"#{++count}={FormattableString.Invariant(entity)};\n");
        return $"#{count}";
    }

    public string Point(params double[] at) => Add($"IFCCARTESIANPOINT({Lengths(at)})");

    public string Direction(params double[] way) => Add($"IFCDIRECTION(({string.Join(',', way.Select(Real))}))");

    public string Axes(double x, double y, double z, double angle = 0) => angle == 0
        ? Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},$,$)")
        : Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},{Direction(0, 0, 1)},{Direction(Math.Cos(angle), Math.Sin(angle), 0)})");

    public string Polyline((double X, double Y)[] ring) =>
        ring.Select(at => Point(at.X, at.Y)).ToList() is var points
            ? Add($"IFCPOLYLINE(({string.Join(',', points)},{points[0]}))")
            : "";

    public string Extrusion(string profile, double bottom, double top) =>
        Add($"IFCEXTRUDEDAREASOLID({profile},{Axes(0, 0, bottom)},{Direction(0, 0, 1)},{Real((top - bottom) / metresPerUnit)})");

    /// <summary>An upright prism on a ring that is convex, or at least seen whole from its first corner.</summary>
    public string Prism((double X, double Y)[] ring, double bottom, double top) => style switch
    {
        SolidStyle.Extruded => Extruded(ring, bottom, top),
        SolidStyle.Clipped => Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{Extruded(ring, bottom, top + 1)},{AllAbove(top)})"),
        SolidStyle.Mirrored => Mapped(
            Map(Extruded([.. ring.Select(at => ((at.X - 1) / 2, at.Y / -2))], bottom / 2, top / 2)),
            Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D({Direction(1, 0, 0)},{Direction(0, -1, 0)},{Point(1, 0, 0)},2.,$)")),
        _ => Solid([.. ring.Select(at => new[] { at.X, at.Y, bottom })], [.. ring.Select(at => new[] { at.X, at.Y, top })]),
    };

    /// <summary>The solid between two rings of as many corners, by its faces.</summary>
    public string Solid(double[][] lower, double[][] upper)
    {
        var (size, corners) = (lower.Length, (double[][])[.. lower, .. upper]);
        int[][] faces =
        [
            [0, .. Enumerable.Range(1, size - 1).Reverse()],
            [.. Enumerable.Range(size, size)],
            .. Enumerable.Range(0, size).Select(at => new[] { at, (at + 1) % size, size + ((at + 1) % size), size + at }),
        ];
        static string Indices(IEnumerable<int> face) => $"({string.Join(',', face.Select(index => index + 1))})";
        if (style is SolidStyle.Triangulated or SolidStyle.Polygonal)
        {
            var list = Add($"IFCCARTESIANPOINTLIST3D(({string.Join(',', corners.Select(Lengths))}))");
            var triangles =
                faces.SelectMany(face => face.Skip(1).Zip(face.Skip(2), (one, other) => Indices([face[0], one, other])));
            var polygons = faces.Select(face => Add($"IFCINDEXEDPOLYGONALFACE({Indices(face)})"));
            return style == SolidStyle.Triangulated
                ? Add($"IFCTRIANGULATEDFACESET({list},$,.T.,{List(triangles)},$)")
                : Add($"IFCPOLYGONALFACESET({list},.T.,{List(polygons)},$)");
        }

        var points = Array.ConvertAll(corners, Point);
        var shell = Add($"IFCCLOSEDSHELL({List(faces.Select(face => Face([.. face.Select(index => points[index])])))})");
        return Add($"{(style == SolidStyle.Advanced ? "IFCADVANCEDBREP" : "IFCFACETEDBREP")}({shell})");
    }

    public string Map(params string[] items) => Add($"IFCREPRESENTATIONMAP({Axes(0, 0, 0)},{Representation(items)})");

    public string Mapped(string map, string? transformation = null) =>
        Add($"IFCMAPPEDITEM({map},{transformation ?? Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{Point(0, 0, 0)},$,$)")})");

    public string Storey(string name, double elevation)
    {
        storeyPlacement = Add($"IFCLOCALPLACEMENT({site},{Axes(0, 0, elevation)})");
        storey = Add(
            $"IFCBUILDINGSTOREY({Id()},$,'{name}',$,$,{storeyPlacement},$,$,.ELEMENT.,{Real(elevation / metresPerUnit)})");
        Aggregate(building, storey);
        return storey;
    }

    /// <param name="type">Its class.</param>
    /// <param name="name">Its name.</param>
    /// <param name="items">Its solids, if any.</param>
    /// <param name="rest">Its attributes after its shape.</param>
    /// <param name="axes">Its place in the storey.</param>
    public string Product(string type, string name, string[] items, string rest = "$", string? axes = null)
    {
        var shape = items.Length == 0 ? "$" : Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Representation(items)}))");
        var placement = Add($"IFCLOCALPLACEMENT({storeyPlacement},{axes ?? Axes(0, 0, 0)})");
        return Add($"{type}({Id()},$,'{name}',$,$,{placement},{shape},{rest})");
    }

    public string Space(string name, string item, string kind = "INTERNAL")
    {
        var space = Product("IFCSPACE", "", [item], $"'{name}',.ELEMENT.,.{kind}.,$");
        Aggregate(storey, space);
        return space;
    }

    public string Space(string name, (double X, double Y)[] ring) => Space(name, Prism(ring, 0, 2.6));

    public string Slab((double X, double Y)[] ring, double top = 0, string kind = "FLOOR") =>
        Product("IFCSLAB", "Slab", [Prism(ring, top - 0.2, top)], $"$,.{kind}.");

    public string Wall(double x1, double y1, double x2, double y2, double thickness = 0.2, double height = 2.8) =>
        Product("IFCWALL", "Wall", [Prism(Band(x1, y1, x2, y2, thickness), 0, height)]);

    /// <summary>Four walls of 0.2 m outside a rectangle: the south, east, north and west one.</summary>
    public string[] WallsAround(double left, double bottom, double right, double top, double height = 2.8) =>
    [
        Wall(left - 0.2, bottom - 0.1, right + 0.2, bottom - 0.1, 0.2, height),
        Wall(right + 0.1, bottom, right + 0.1, top, 0.2, height),
        Wall(left - 0.2, top + 0.1, right + 0.2, top + 0.1, 0.2, height), Wall(left - 0.1, bottom, left - 0.1, top, 0.2, height),
    ];

    public string Opening(string host, (double X, double Y)[] ring, double bottom, double top)
    {
        var opening = Product("IFCOPENINGELEMENT", "Opening", [Prism(ring, bottom, top)]);
        Add($"IFCRELVOIDSELEMENT({Id()},$,$,$,{host},{opening})");
        return opening;
    }

    /// <summary>A door between two points of a wall's axis. Without a wall, it has no opening.</summary>
    public string Door(string name, string? wall, double x1, double y1, double x2, double y2, double sill = 0)
    {
        var width = double.Hypot(x2 - x1, y2 - y1);
        var door = Product(
            "IFCDOOR",
            name,
            [Prism(Box(-0.05, -0.03, width + 0.05, 0.03), 0, 2.1)],
            $"$,{Real(2.1 / metresPerUnit)},{Real(width / metresPerUnit)}",
            Axes(x1, y1, sill, Math.Atan2(y2 - y1, x2 - x1)));
        if (wall is not null)
        {
            Add($"IFCRELFILLSELEMENT({Id()},$,$,$,{Opening(wall, Band(x1, y1, x2, y2, 0.7), sill, sill + 2.1)},{door})");
        }

        return door;
    }

    /// <summary>
    /// A flight of loose treads of 0.28 m, from the middle of its first edge. Its last riser has no tread, but the next floor.
    /// </summary>
    public string Flight(double x, double y, double angle, double width, double bottom, double top, int risers) => Product(
        "IFCSTAIRFLIGHT",
        "Flight",
        [
            .. from step in Enumerable.Range(1, risers - 1)
               let height = (top - bottom) * step / risers
               select Prism(Box((step - 1) * 0.28, -width / 2, (step * 0.28) + 0.02, width / 2), height - 0.05, height),
        ],
        "$,$,$,$,$",
        Axes(x, y, bottom, angle));

    public string Stair(string name, params string[] parts)
    {
        var stair = Product("IFCSTAIR", name, [], "$,.NOTDEFINED.");
        Aggregate(stair, parts);
        return stair;
    }

    public void Aggregate(string whole, params string[] parts) => Add($"IFCRELAGGREGATES({Id()},$,$,$,{whole},{List(parts)})");

    public void Flag(string element, string name, bool value)
    {
        var property = Add($"IFCPROPERTYSINGLEVALUE('{name}',$,IFCBOOLEAN(.{(value ? 'T' : 'F')}.),$)");
        var set = Add($"IFCPROPERTYSET({Id()},$,'Pset_Common',$,({property}))");
        Add($"IFCRELDEFINESBYPROPERTIES({Id()},$,$,$,({element}),{set})");
    }

    private static string Real(double number) => number.ToString("0.0###########", CultureInfo.InvariantCulture);

    private static string List(IEnumerable<string> items) => $"({string.Join(',', items)})";

    private string Id() => $"'{count:D22}'";

    private string Lengths(double[] metres) => List(metres.Select(length => Real(length / metresPerUnit)));

    private string Measure(double value, string unit) => Add($"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({Real(value)}),{unit})");

    private string AllAbove(double height) => Add($"IFCHALFSPACESOLID({Add($"IFCPLANE({Axes(0, 0, height)})")},.F.)");

    private string Representation(string[] items) => Add($"IFCSHAPEREPRESENTATION({context},'Body','SolidModel',{List(items)})");

    private string Extruded((double X, double Y)[] ring, double bottom, double top) =>
        Extrusion(Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{Polyline(ring)})"), bottom, top);

    private string Face(string[] points)
    {
        string Edge(string from, string to) => Add(
            $"IFCORIENTEDEDGE(*,*,{Add($"IFCEDGE({Add($"IFCVERTEXPOINT({to})")},{Add($"IFCVERTEXPOINT({from})")})")},.F.)");
        var loop = style == SolidStyle.Advanced
            ? Add($"IFCEDGELOOP({List(points.Select((point, at) => Edge(point, points[(at + 1) % points.Length])))})")
            : Add($"IFCPOLYLOOP({List(points)})");
        return Add($"IFCFACE(({Add($"IFCFACEOUTERBOUND({loop},.T.)")}))");
    }
}
