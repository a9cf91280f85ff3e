namespace EvacCluster.Model.Declarations;

/// <summary>The settings that only some models honour. A scenario that uses another is refused.</summary>
[Flags]
internal enum ModelFeatures
{
    None = 0,
    Fire = 1,
    Familiarity = 2,
    PeriodicBoundary = 4,
    Populations = 8,

    /// <summary>Speed and measurement zones.</summary>
    Zones = 16,

    /// <summary>A true width and a flow limit for exits and inner doors.</summary>
    Openings = 32,

    /// <summary>People start on entrance cells, any number on each, instead of on the floor.</summary>
    StartsAtEntrances = 64,

    /// <summary>Storeys, stairs, refuges, and ways that close during a run.</summary>
    WholeBuildings = 1 << 10,

    /// <summary>Smoke, heat and gases.</summary>
    Smoke = 1 << 11,
}
