namespace EvacCluster.Input.Settings;

/// <summary>
/// The declaration of a key in a study file, from which the check for unknown keys and the JSON Schema are made.
/// </summary>
/// <param name="Name">The key.</param>
/// <param name="Meaning">A phrase without a final stop.</param>
/// <param name="Schema">The JSON Schema of its value, as JSON text.</param>
internal sealed record Key(string Name, string Meaning, string Schema);
