using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>A <see cref="FloorFieldKernel{T, TMoves}"/> of any width and neighbourhood.</summary>
internal interface IKernel
{
    void Begin(ReadOnlySpan<int> startCells);

    void Advance(RandomStream choices, RandomStream conflicts);
}
