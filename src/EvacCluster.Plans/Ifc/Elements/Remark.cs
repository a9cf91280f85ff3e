namespace EvacCluster.Plans.Ifc.Elements;

/// <summary>A kind of thing that is left out or guessed. Each gives one warning, with a list of places after its cause.</summary>
internal sealed record Remark(string Cause, string Remedy)
{
    public static readonly Remark Damaged = new("Damaged entities are skipped", "Export the file again.");

    public static readonly Remark Unread = new(
        "These shapes cannot be read in full, so the plan may lack a wall, a room or an obstacle there",
        "Look at it with 'evac check', or export the model as IFC 4 Reference View or IFC 2X3 Coordination View.");

    public static readonly Remark Shapeless = new(
        "These elements have no shape, and are left out", "Export the model with its geometry.");

    public static readonly Remark NoWayOut = new(
        "These rooms have no way out, so nobody starts in them",
        "Look for a missing door or stair with 'evac check'. 'map.leave_out' removes furniture that is in the way.");

    public static readonly Remark StoreyCutOff = new(
        "These storeys are left out, because no stair or exit serves them",
        "If people stay there, add the stair to the model, or name a door of theirs in 'map.exits'.");

    public static readonly Remark NoRoom = new("These spaces are left out", "Check that nobody stays in them.");

    public static readonly Remark FloorWithoutSpace = new(
        "Floor that lies in no space is taken from the slabs and walls",
        "Look at it with 'evac check'. Export the rooms as spaces, to get them as zones.");

    public static readonly Remark FloorCutOff = new(
        "These pieces of floor have no way out, and are left out",
        "Unless they are shafts or lie behind furniture, look for a missing door.");

    public static readonly Remark Void = new(
        "Parts of these rooms have no slab under them, and are taken as open to below",
        "If they are floor, mend the slab in the model.");

    public static readonly Remark LowCeiling = new(
        "Floor with under 1.5 m of headroom is walked on", "Expect people to have less room there.");

    public static readonly Remark NoWalls = new(
        "These storeys have no walls, so rooms that touch are open to each other", "Export the walls too.");

    public static readonly Remark Exits = new(
        "These ways into the open are taken as exits",
        "If one is none, list the others in 'open_exits'. A door is as wide as its opening, frame included.");

    public static readonly Remark HighDoor = new(
        "These outer doors are above the ground, and are no exits", "If one is, name it in 'map.exits', as in {side: '#123'}.");

    public static readonly Remark DeadDoor = new(
        "These doors are taken as shut", "If one is an exit, name it in 'map.exits', as in {side: '#123'}.");

    public static readonly Remark DoorWidth = new(
        "These doors are taken as wide as they are drawn, which is not the width that they state",
        "Give the clear width of those that matter in 'doors' and 'exits'.");

    public static readonly Remark NoSteps = new(
        "These stairs or steep ramps are drawn as a plain slope, so their risers and treads are guessed from it",
        "Export stairs with their steps.");

    public static readonly Remark StairLeftOut = new(
        "These stairs and ramps are left out",
        "If people need one, mend it in the model, or read each storey with 'storey' and join them with 'map.stairs'.");

    public static readonly Remark StairNarrowed = new(
        "These stairs are narrowed at an end", "Look with 'evac check' at what stands before them.");

    public static readonly Remark Steps = new(
        "These few steps or ramps are walked as level floor", "To slow people there, give a zone a 'speed_factor'.");

    public static readonly Remark Steep = new(
        "These stairs are steeper than 54°, and are walked as if they were not", "Check that they may serve as a way out.");

    public static readonly Remark Proxies = new(
        "These objects of no stated kind are taken as obstacles", "Name any that is not solid in 'map.leave_out'.");

    public static readonly Remark ProxiesLeftOut = new(
        "These objects of no stated kind are left out, because they are large or stand in a doorway",
        "If they are solid, export them as walls or furniture.");

    public static readonly Remark Lifts = new("Lifts and escalators are neither used nor in the way", "People take the stairs.");

    public static readonly Remark OtherClasses = new(
        "These classes of elements are not read", "Any that stands in people's way must be exported as a wall or as furniture.");
}
