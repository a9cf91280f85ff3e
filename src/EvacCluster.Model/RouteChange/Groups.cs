using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>People who share a route and wait for each other. Of members with equal S, the one who joined first counts.</summary>
internal sealed class Groups(Scenario scenario, Walkers walkers)
{
    public const int None = -1;

    /// <summary>A member this many cells nearer the exit than the hindmost need not wait yet.</summary>
    private const int Lead = 4;

    private readonly Grid grid = scenario.Grid;
    private readonly int size = (int)scenario.Parameters[RouteChangeModel.GroupSize];
    private readonly int area = (int)scenario.Parameters[RouteChangeModel.GroupArea];
    private readonly double leaveChance = scenario.Parameters[RouteChangeModel.GroupLeave];
    private readonly int[] groupOf = new int[scenario.HeadCount];
    private readonly int[] members = new int[scenario.HeadCount];
    private readonly int[] memberCounts =
        new int[Math.Min((int)scenario.Parameters[RouteChangeModel.Groups], scenario.HeadCount)];
    private UngroupedPeople? ungrouped;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GroupOf(int person) => groupOf.At(person);

    public Span<int> MembersOf(int group) => members.AsSpan(group * size, memberCounts[group]);

    /// <summary>Each group is a random person and the ungrouped people nearest to them. It takes that person's route.</summary>
    public void Form(RandomStream random)
    {
        Array.Fill(groupOf, None);
        if (memberCounts.Length == 0)
        {
            return;
        }

        ungrouped ??= new UngroupedPeople(grid, walkers.CellOf);
        ungrouped.Reset();
        for (var group = 0; group < memberCounts.Length && ungrouped.Count > 0; group++)
        {
            var founder = ungrouped[random.Below(group, ungrouped.Count)];
            memberCounts[group] = Math.Min(size, ungrouped.Count);
            ungrouped.TakeNearest(founder, MembersOf(group));
            foreach (var member in MembersOf(group))
            {
                groupOf[member] = group;
                walkers.TrySwitch(member, walkers.RouteOf(founder));
            }
        }
    }

    public int Foremost(int group) => Extreme(group, 1);

    /// <summary>
    /// Whether a member may go to the cell that they chose. The hindmost always may, and might then quit the group.
    /// </summary>
    public bool LetsGo(int member, int chosen, RandomStream quitting)
    {
        if (BoxArea(member, chosen) <= area)
        {
            return true;
        }

        var hindmost = Extreme(groupOf[member], -1);
        if (member == hindmost && quitting.Uniform(member) < leaveChance)
        {
            Quit(member);
        }

        return !StaticField.IsNearer(walkers.DistanceOf(member) + Lead, walkers.DistanceOf(hindmost));
    }

    public void Quit(int person)
    {
        if (groupOf[person] != None)
        {
            var group = MembersOf(groupOf[person]);
            var place = group.IndexOf(person);
            group[(place + 1)..].CopyTo(group[place..]);
            memberCounts[groupOf[person]]--;
            groupOf[person] = None;
        }
    }

    // The member with the least sign · S.
    private int Extreme(int group, int sign)
    {
        var found = MembersOf(group)[0];
        foreach (var member in MembersOf(group))
        {
            found = StaticField.IsNearer(sign * walkers.DistanceOf(member), sign * walkers.DistanceOf(found)) ? member : found;
        }

        return found;
    }

    private int BoxArea(int mover, int chosen)
    {
        var (top, left) = Math.DivRem(chosen, grid.Stride);
        var (bottom, right) = (top, left);
        foreach (var member in MembersOf(groupOf[mover]))
        {
            var (row, column) = Math.DivRem(member == mover ? chosen : walkers.CellOf[member], grid.Stride);
            (top, bottom) = (Math.Min(top, row), Math.Max(bottom, row));
            (left, right) = (Math.Min(left, column), Math.Max(right, column));
        }

        return (bottom - top + 1) * (right - left + 1);
    }
}
