using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// A heading's <see cref="MoveWindow"/> and matrices, laid out so that one address reaches all that a move needs.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = 9 * CacheLine)]
internal unsafe struct Bearing
{
    private const int CacheLine = 64;
    private const int Places = MoveWindow.Places;

    public fixed int Offsets[Places];

    /// <summary>ks · M: for a blocked way, then for a clear one.</summary>
    public fixed float Scores[2 * Places];

    /// <summary>For each place, the flags of the window that a move there flips.</summary>
    public fixed byte Flips[Places * Places];

    /// <summary>For each place, what a move there adds to the trail: 1, or 0 for staying.</summary>
    public fixed float Deposits[Places];

    /// <summary>The places with M above 0: for a blocked way, then for a clear one.</summary>
    public fixed uint Liked[2];

    public uint Own;
    public uint NextTwo;
    public int OwnPlace;
    public int Heading;

    /// <summary>In bytes, which start on a cache line.</summary>
    public static PaddedArray<byte> ForEachHeading(Grid grid, double ks)
    {
        var (all, matrices) = (new PaddedArray<byte>(Directions.All * sizeof(Bearing), 0), PreferenceMatrix.All(grid, ks));
        foreach (var (heading, window) in MoveWindow.ForEachHeading(grid).Index())
        {
            var bearing = (Bearing*)all.Start + heading;
            (bearing->Heading, bearing->OwnPlace, bearing->NextTwo) = (heading, window.PlaceOf(0, 0), window.NextTwo);
            bearing->Own = 1u << bearing->OwnPlace;
            window.Offsets.CopyTo(new Span<int>(bearing->Offsets, Places));
            for (var isClear = 0; isClear <= 1; isClear++)
            {
                var matrix = matrices[heading + (isClear * Directions.All)];
                bearing->Liked[isClear] = matrix.Places;
                matrix.Scores.CopyTo(new Span<float>(bearing->Scores + (isClear * Places), Places));
            }

            for (var place = 0; place < Places; place++)
            {
                bearing->Flips[(place * Places) + bearing->OwnPlace] ^= 1;
                bearing->Flips[(place * Places) + place] ^= 1;
                bearing->Deposits[place] = place == bearing->OwnPlace ? 0 : 1;
            }
        }

        return all;
    }
}
