namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// Decides which slot gets which work: the highest priority goes first, studies of one priority get equal time, and no slot idles
/// while another has work to spare.
/// </summary>
internal sealed class WorkSharing(SchedulingRules rules, Func<TimeSpan> clock, LeaseTable leases, NodeDeaths deaths)
{
    private double lastUsage;

    /// <summary>Idle slots first, then a lease ahead for the busy ones.</summary>
    public void Fill(IReadOnlyCollection<ScheduledStudy> studies, int slots)
    {
        for (var held = 0; held < SchedulingRules.LeasesPerSlot && studies.Any(study => study.HasWorkToLease); held++)
        {
            foreach (var slot in SlotsHolding(held))
            {
                // Beside a long lease the network's delay is nothing, and what runs next is better decided when the slot is free.
                if ((held > 0 && IsLong(slot.Leases[0])) || NextFor(slot, studies) is not { } next
                    || (held > 0 && next.HasLongReplications))
                {
                    continue;
                }

                // A study that is new, or had nothing to do, has saved up no claim on the workers.
                lastUsage = Math.Max(lastUsage, next.Usage);
                next.Usage = Math.Max(next.Usage, lastUsage - rules.LeaseLength.TotalSeconds);
                var (ranges, failedOn) = next.NextLease(slot.Node, slots);
                leases.Grant(next, slot, ranges).FailedOn = failedOn;
            }
        }
    }

    /// <summary>
    /// Takes back the leases that wait behind one that has turned out long, or on a node that takes no more work.
    /// </summary>
    public void RecallWaiting()
    {
        var stuck = leases.Open.Where(lease => lease.IsWaiting && (IsLong(lease.Slot.Leases[0]) || !lease.Slot.Node.TakesWork));
        stuck.ToList().ForEach(lease => leases.TakeBack(lease, LeaseEnding.Revoked));
    }

    /// <summary>
    /// Near a study's end, idle slots take over leases that have not started, then repeat the oldest overdue ones.
    /// </summary>
    public void HelpStragglers(IReadOnlyCollection<ScheduledStudy> studies)
    {
        if (!studies.Any(study => study.IsNearItsEnd) || SlotsHolding(0) is not { Count: > 0 } idle)
        {
            return;
        }

        var overdue = clock() - rules.LongLease;
        var stragglers = leases.Open
            .Where(lease => lease.Study.IsNearItsEnd && lease.Twin is null && (lease.IsWaiting || lease.Started < overdue))
            .Where(lease => !deaths.MustWait(lease.Study))
            .OrderBy(lease => (!lease.IsWaiting, lease.Started));
        foreach (var lease in stragglers.ToList())
        {
            // Repeating a running lease on its own machine could not finish sooner.
            var helper = idle.Find(slot => (lease.IsWaiting || slot.Node != lease.Slot.Node)
                && !lease.FailedOn.Contains(slot.Node) && lease.Study.MayUse(slot));
            if (helper is null)
            {
                continue;
            }

            idle.Remove(helper);
            var repeat = leases.Grant(lease.Study, helper, lease.Ranges);
            repeat.FailedOn = lease.FailedOn;
            if (lease.IsWaiting)
            {
                leases.Close(lease, LeaseEnding.Revoked);
            }
            else
            {
                (lease.Twin, repeat.Twin) = (repeat, lease);
            }
        }
    }

    private ScheduledStudy? NextFor(Slot slot, IReadOnlyCollection<ScheduledStudy> studies) => studies
        .Where(study => !deaths.MustWait(study) && study.HasWorkFor(slot))
        .MinBy(study => (-(long)study.Priority, study.Usage));

    private bool IsLong(OpenLease running) =>
        running.ExpectedSeconds > rules.LongLease.TotalSeconds || clock() - running.Started > rules.LongLease;

    private List<Slot> SlotsHolding(int count) =>
        [.. leases.SlotsWithRoom.Where(slot => slot.Leases.Count == count && slot.Node.TakesWork)];
}
