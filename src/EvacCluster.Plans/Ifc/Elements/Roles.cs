using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>The role of each class of the schema.</summary>
internal static class Roles
{
    /// <summary>The class of which a type such as IFCWALLSTANDARDCASE is a special case, or else the type itself.</summary>
    public static string Class(string type) => type
        .Replace("STANDARDCASE", "", StringComparison.Ordinal).Replace("ELEMENTEDCASE", "", StringComparison.Ordinal);

    /// <summary>Null for the classes that have no special role.</summary>
    public static Role? Of(string type) => Class(type) switch
    {
        "IFCBUILDINGSTOREY" => Role.Storey,
        "IFCSPACE" => Role.Space,
        "IFCSLAB" => Role.Slab,
        "IFCWALL" or "IFCCURTAINWALL" or "IFCPLATE" => Role.Wall,
        "IFCWINDOW" => Role.Window,
        "IFCDOOR" => Role.Door,
        "IFCOPENINGELEMENT" or "IFCOPENING" => Role.Opening,
        "IFCCOLUMN" or "IFCCHIMNEY" => Role.Column,
        "IFCFURNISHINGELEMENT" or "IFCFURNITURE" or "IFCSYSTEMFURNITUREELEMENT" or "IFCSANITARYTERMINAL" or "IFCFLOWTERMINAL"
            or "IFCELECTRICAPPLIANCE" or "IFCSPACEHEATER" or "IFCMEDICALDEVICE" or "IFCENERGYCONVERSIONDEVICE" or "IFCBOILER"
            or "IFCCHILLER" or "IFCUNITARYEQUIPMENT" or "IFCFLOWSTORAGEDEVICE" or "IFCTANK" or "IFCEQUIPMENTELEMENT" =>
            Role.Furniture,
        "IFCBUILDINGELEMENTPROXY" or "IFCPROXY" or "IFCBUILTELEMENT" => Role.Proxy,
        "IFCRAILING" => Role.Railing,
        "IFCSTAIR" or "IFCSTAIRFLIGHT" => Role.Stair,
        "IFCRAMP" or "IFCRAMPFLIGHT" => Role.Ramp,
        "IFCTRANSPORTELEMENT" => Role.Lift,
        "IFCROOF" or "IFCCOVERING" or "IFCMEMBER" or "IFCBEAM" or "IFCBUILDINGELEMENTPART" => Role.Other,
        _ => null,
    };

    /// <summary>The role that an element has by what it is a part of, or by its predefined type.</summary>
    public static Role Refined(Element element) => (Class(element.Entity.Type), element.Whole) switch
    {
        ("IFCMEMBER", { Entity.Type: "IFCCURTAINWALL" }) => Role.Wall,
        ("IFCMEMBER", { Role: Role.Railing }) => Role.Railing,
        ("IFCMEMBER", _) when element.Entity[8].Choice == "MULLION" => Role.Wall,
        ("IFCPLATE", { Role: Role.Stair or Role.Railing or Role.Slab } whole) => whole.Role,
        ("IFCPLATE", { Entity.Type: "IFCROOF" }) => Role.Other,
        ("IFCCOVERING", { Role: Role.Stair }) => Role.Stair,
        ("IFCCOVERING", _) when element.Entity[8].Choice == "FLOORING" => Role.Slab,
        ("IFCBUILDINGELEMENTPART" or "IFCBUILDINGELEMENTPROXY", { Role: not (Role.Storey or Role.Space or Role.Door) } whole) =>
            whole.Role,
        _ => element.Role,
    };

    /// <summary>Whether an entity of an unlisted class is something with a shape, other than the site or a drawing aid.</summary>
    public static bool IsSolidProduct(StepEntity entity) =>
        entity.Type is not ("IFCSITE" or "IFCBUILDING" or "IFCANNOTATION" or "IFCGRID" or "IFCVIRTUALELEMENT")
        && entity[6].IsReference
        && entity.File.Find(entity[6].Id)?.Type == "IFCPRODUCTDEFINITIONSHAPE";
}
