namespace EvacCluster.Model.Randomness;

/// <summary>What a random number is for. Draws for different purposes are independent. The values shape results.</summary>
internal enum Purpose
{
    Placement = 1,
    Order = 2,
    Choice = 3,
    Conflict = 4,
    FireOrigin = 5,
    FireSpread = 6,
    UncertainInput = 32,
    Scramble = 33,

    /// <summary>A model numbers its own purposes from here: <c>const Purpose Decay = Purpose.Own + 1</c>.</summary>
    Own = 64,
}
