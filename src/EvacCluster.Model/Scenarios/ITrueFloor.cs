namespace EvacCluster.Model.Scenarios;

/// <summary>The floor of a drawn plan, as a model sees it that walks on the true shapes and not on the square cells.</summary>
internal interface ITrueFloor
{
    /// <summary>How many people can be placed at random.</summary>
    int Room { get; }

    /// <summary>What is wrong or doubtful about floor and drawn people that have no way out.</summary>
    IEnumerable<Finding> Findings { get; }

    /// <summary>In m² as drawn, without the rooms that have no way out.</summary>
    /// <param name="zone">Null for the whole plan.</param>
    /// <param name="storeys">None for all. Stairs never count.</param>
    double AreaOf(string? zone, IReadOnlyList<string> storeys);
}
