using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>
/// Follows people through the measured zones. Somebody counts towards a zone's density by the share of their site that lies in
/// it, and towards its flow once, when they leave it for the last time.
/// </summary>
internal sealed class ZoneRecords
{
    private readonly Terrain terrain;
    private readonly double warmup;
    private readonly ZoneCover[] covers;
    private readonly ZoneRecord[] zones;

    // For each person and zone, when they left it; NaN while they are in it, and before they have been.
    private readonly double[] leftAt;

    public ZoneRecords(Scenario scenario, Terrain terrain, double warmup)
    {
        (this.terrain, this.warmup) = (terrain, warmup);
        covers = [.. scenario.Zones.Where(zone => zone.Measure)
            .Select(zone => terrain.Sites.Zone(scenario.Plan.IndexOfZone(zone.Name)))];
        zones = Array.ConvertAll(covers, cover => new ZoneRecord(cover.FloorArea, warmup));
        leftAt = new double[scenario.HeadCount * zones.Length];
    }

    /// <summary>A copy of a zone's record, brought up to date.</summary>
    public ZoneRecord At(int zone, double now)
    {
        var record = zones[zone].At(now);
        for (var index = zone; index < leftAt.Length; index += zones.Length)
        {
            if (leftAt[index] >= warmup)
            {
                record.Leaving.Add(leftAt[index]);
            }
        }

        return record;
    }

    public void Clear()
    {
        Array.Fill(leftAt, double.NaN);
        Array.ForEach(zones, zone => zone.Clear());
    }

    /// <summary>Somebody comes onto a site, by a move of this length.</summary>
    public void Appear(int site, double length, double now)
    {
        foreach (var (zone, share) in terrain[site].Zones)
        {
            zones[zone].Change(share, now);
            zones[zone].MetresWalked += now >= warmup ? share * length : 0;
        }
    }

    public void Vanish(int site, double now)
    {
        foreach (var (zone, share) in terrain[site].Zones)
        {
            zones[zone].Change(-share, now);
        }
    }

    public void Move(int person, int from, int to, double length, double now)
    {
        Vanish(from, now);
        Appear(to, length, now);
        var (before, after) = (terrain[from].Zones, terrain[to].Zones);
        if (before != after || Array.Exists(before, part => part.Share < 1))
        {
            var way = new Segment(terrain.Sites.Layout.PositionOf(from), terrain.Sites.Layout.PositionOf(to));
            Cross(person, before, way, now);
            Cross(person, after, way, now);
        }
    }

    /// <summary>Somebody leaves the plan. In a periodic plan they may pass the same zones again.</summary>
    public void StepOut(int person, int site, ExitMove move, double now)
    {
        Vanish(site, now);
        foreach (var (zone, share) in terrain[site].Zones)
        {
            zones[zone].MetresWalked += now >= warmup ? share * move.Length : 0;
            if (covers[zone].IsTouchedBy(new(move.Beyond, terrain.Sites.Layout.PositionOf(site))))
            {
                leftAt[(person * zones.Length) + zone] = now;
            }
        }

        for (var zone = 0; zone < zones.Length; zone++)
        {
            ref var left = ref leftAt[(person * zones.Length) + zone];
            if (left >= warmup)
            {
                zones[zone].Leaving.Add(left);
            }

            left = double.NaN;
        }
    }

    private void Cross(int person, ZoneShare[] parts, Segment way, double now)
    {
        foreach (var (zone, _) in parts)
        {
            ref var left = ref leftAt[(person * zones.Length) + zone];
            left = covers[zone].Contains(way.To) ? double.NaN : covers[zone].IsTouchedBy(way.Reversed) ? now : left;
        }
    }
}
