using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>The exit that each person is bound for, and the first moves of their cheapest paths to it.</summary>
internal sealed class Journeys
{
    private const Purpose DestinationDraw = Purpose.Own;

    private readonly Destination[] destinations;
    private readonly Destination[] destinationOf;
    private readonly List<int>[] boundFor;
    private readonly byte[] ways;
    private readonly CostField costField;
    private readonly LoneSearch loneSearch;

    public Journeys(Grid grid, CellCrowds crowds, int headCount)
    {
        destinations = Destination.AllOf(grid);
        destinationOf = new Destination[headCount];
        boundFor = Array.ConvertAll(destinations, _ => new List<int>());
        ways = new byte[headCount];
        (costField, loneSearch) = (new CostField(grid, crowds), new LoneSearch(grid, crowds));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Destination DestinationOf(int person) => destinationOf.At(person);

    /// <summary>A bit for each direction. None for somebody who can reach no exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint WaysOf(int person) => ways.At(person);

    /// <summary>Binds everybody for a random one of the exits that they can reach.</summary>
    public void Start(int[] cellOf, ulong seed)
    {
        Array.ForEach(boundFor, people => people.Clear());
        Array.Clear(ways);
        var random = new RandomStream(seed, 0, DestinationDraw);
        var reachable = new int[destinations.Length];
        for (var person = 0; person < cellOf.Length; person++)
        {
            var count = 0;
            for (var index = 0; index < destinations.Length; index++)
            {
                reachable[count] = index;
                count += double.IsFinite(destinations[index].Moves[cellOf[person]]) ? 1 : 0;
            }

            var drawn = reachable[random.Below(person, count)];
            destinationOf[person] = destinations[drawn];
            if (count > 0)
            {
                boundFor[drawn].Add(person);
            }
        }
    }

    public void FindWays(ReadOnlySpan<int> everybody, int[] cellOf)
    {
        for (var index = 0; index < destinations.Length; index++)
        {
            var people = StillOnTheWay(boundFor[index], destinations[index], cellOf);
            if (!people.IsEmpty && !loneSearch.TryFindWays(destinations[index], people, everybody, cellOf, ways))
            {
                costField.FindWays(destinations[index], people, cellOf, ways);
            }
        }
    }

    /// <summary>One of a person's ways, drawn evenly. They must have one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DrawWay(int person, RandomStream random)
    {
        // Up to three ways are skipped, without a branch.
        var rest = WaysOf(person);
        var skipped = random.Below(person, BitOperations.PopCount(rest));
        rest &= rest + (uint)(-skipped >> 31);
        rest &= rest + (uint)((1 - skipped) >> 31);
        rest &= rest + (uint)((2 - skipped) >> 31);
        return BitOperations.TrailingZeroCount(rest);
    }

    [MethodImpl(Compile.HotLoop)]
    private static Span<int> StillOnTheWay(List<int> bound, Destination destination, int[] cellOf)
    {
        var people = CollectionsMarshal.AsSpan(bound);
        var (kept, moves) = (0, destination.Moves);
        foreach (var person in people)
        {
            people[kept] = person;
            kept += moves.At(cellOf.At(person)) > 0 ? 1 : 0;
        }

        CollectionsMarshal.SetCount(bound, kept);
        return people[..kept];
    }
}
