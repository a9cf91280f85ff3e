using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Updating;

/// <summary>The people still inside, for an update in which they act one at a time in a new random order each step.</summary>
internal sealed class ShuffledOrder(int headCount)
{
    private readonly int[] people = new int[headCount];
    private readonly bool[] isGone = new bool[headCount];
    private int count;
    private bool listsSomebodyGone;

    /// <summary>In the last order drawn. Do not ask for it while going through that order.</summary>
    public ReadOnlySpan<int> Inside
    {
        get
        {
            DropTheGone();
            return people.AsSpan(0, count);
        }
    }

    /// <summary>Puts everybody back inside.</summary>
    public void Reset()
    {
        for (var person = 0; person < people.Length; person++)
        {
            (people[person], isGone[person]) = (person, false);
        }

        (count, listsSomebodyGone) = (people.Length, false);
    }

    /// <summary>Everybody inside, with every order equally likely.</summary>
    [MethodImpl(Compile.HotLoop)]
    public ReadOnlySpan<int> Shuffle(RandomStream random)
    {
        DropTheGone();
        var (order, length) = (people, count);
        for (var place = 1; place < length; place++)
        {
            var other = random.Below(place, place + 1);
            (order.At(place), order.At(other)) = (order.At(other), order.At(place));
        }

        return order.AsSpan(0, length);
    }

    /// <summary>Safe while going through an order, which stays as it is.</summary>
    public void Remove(int person) => (isGone[person], listsSomebodyGone) = (true, true);

    [MethodImpl(Compile.HotLoop)]
    private void DropTheGone()
    {
        if (!listsSomebodyGone)
        {
            return;
        }

        var (kept, list, gone) = (0, people, isGone);
        foreach (var person in list.AsSpan(0, count))
        {
            list.At(kept) = person;
            kept += gone.At(person) ? 0 : 1;
        }

        (count, listsSomebodyGone) = (kept, false);
    }
}
