namespace EvacCluster.Actors.Scheduling;

/// <summary>
/// Decides which slot gets which work: studies get equal time, and no slot idles while another has work to spare.
/// </summary>
internal sealed class WorkSharing(SchedulingRules rules, Func<TimeSpan> clock, LeaseTable leases)
{
    private double lastUsage;

    /// <summary>Idle slots first, then a lease ahead for the busy ones.</summary>
    public void Fill(IReadOnlyCollection<ScheduledStudy> studies, int slots)
    {
        for (var held = 0; held < SchedulingRules.LeasesPerSlot && studies.Any(study => study.HasWorkToLease); held++)
        {
            foreach (var slot in SlotsHolding(held))
            {
                if (studies.Where(study => study.HasWorkToLease && study.MayUse(slot)).MinBy(study => study.Usage) is { } next)
                {
                    // A study that is new, or had nothing to do, has saved up no claim on the workers.
                    lastUsage = Math.Max(lastUsage, next.Usage);
                    next.Usage = Math.Max(next.Usage, lastUsage - rules.LeaseLength.TotalSeconds);
                    leases.Grant(next, slot, next.NextLease(slots));
                }
            }
        }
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

        var overdue = clock() - (3 * rules.LeaseLength);
        var stragglers = leases.Open
            .Where(lease => lease.Study.IsNearItsEnd && lease.Twin is null && (lease.IsWaiting || lease.Started < overdue))
            .OrderBy(lease => (!lease.IsWaiting, lease.Started));
        foreach (var lease in stragglers.ToList())
        {
            // Repeating a running lease on its own machine could not finish sooner.
            var helper = idle.Find(slot => lease.Study.MayUse(slot) && (lease.IsWaiting || slot.Node != lease.Slot.Node));
            if (helper is null)
            {
                continue;
            }

            idle.Remove(helper);
            var repeat = leases.Grant(lease.Study, helper, lease.Ranges);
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

    private List<Slot> SlotsHolding(int count) => [.. leases.SlotsWithRoom.Where(slot => slot.Leases.Count == count)];
}
