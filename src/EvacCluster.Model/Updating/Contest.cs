using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Updating;

/// <summary>
/// Decides who of several that chose one cell gets it: each with equal chances, or with friction perhaps nobody.
/// </summary>
internal readonly struct Contest(RandomStream random, double friction)
{
    public const int Nobody = Directions.All;

    // For each set of directions, its members in order, in four bits each.
    private static readonly uint[] Members = ListMembers();

    private readonly uint[] members = Members;
    private readonly long blockedBelow = (long)(friction * (1L << 32));

    /// <summary>
    /// The direction of the winning move, or <see cref="Nobody"/>. It does not branch, since no CPU could predict it.
    /// </summary>
    /// <param name="cell">The chosen cell.</param>
    /// <param name="moves">A bit for each direction in which somebody wants to enter it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Winner(int cell, uint moves)
    {
        var bits = random.Bits(cell);
        var rivals = BitOperations.PopCount(moves);
        var winner = (int)(members[moves] >> (4 * (int)((bits >> 32) * (uint)rivals >> 32))) & 7;
        var blocked = (uint)bits < blockedBelow ? 1 : 0;
        return winner ^ ((winner ^ Nobody) & -blocked);
    }

    private static uint[] ListMembers()
    {
        var members = new uint[1 << Directions.All];
        for (var set = 1; set < members.Length; set++)
        {
            members[set] = (members[set & (set - 1)] << 4) | (uint)BitOperations.TrailingZeroCount(set);
        }

        return members;
    }
}
