using EvacCluster.Model.Buildings;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using static EvacCluster.Protocol.Codecs.PlanCheck;

namespace EvacCluster.Protocol.Codecs;

/// <summary>Refuses decoded storeys and stairs that no reader could have made.</summary>
internal static class StoreyCheck
{
    public static Building Verify(Building building)
    {
        var (storeys, stairs, panels) = (building.Storeys, building.Stairs, building.Panels);
        var sheet = Box.Around(building.Sheet.Floor.Corners).Grown(0.1);
        bool IsOnSheet(Segment line) => sheet.NearestTo(line.From) == line.From && sheet.NearestTo(line.To) == line.To;
        bool IsStorey(int index) => (uint)index < storeys.Count;

        Require(storeys.Count is > 0 and <= Building.MostStoreys, "it has no storeys, or too many");
        Require(
            AreNames(storeys.Select(storey => storey.Name)) && AreNames(stairs.Select(stair => stair.Name)),
            "the name of a storey or a stair is empty or repeated");
        Require(
            storeys.All(storey => double.IsFinite(storey.Elevation))
                && storeys.Zip(storeys.Skip(1)).All(pair => pair.First.Elevation < pair.Second.Elevation),
            "its storeys do not rise in their order");
        Require(storeys.All(storey => IsNear(storey.Axis.Length, 1)), "a storey has no direction");
        Require(
            panels.Select(panel => panel.Stair < 0 ? ~panel.Storey : panel.Stair)
                .Where((_, index) => index <= storeys.Count || panels[index].Stair != panels[index - 1].Stair)
                .SequenceEqual([.. storeys.Select((_, index) => ~index), .. Enumerable.Range(0, stairs.Count)])
            && panels.All(panel =>
                IsStorey(panel.Storey) && IsOnSheet(new(panel.Bounds.Min, panel.Bounds.Max)) && panel.Start >= 0),
            "its panels do not fit its storeys and stairs");
        foreach (var (index, stair) in stairs.Index())
        {
            Require(
                stair.Width is > 0 && stair.Width <= SettingRanges.Width.Max && stair.Sections is [{ Along: 0 }, _, ..]
                    && stair.Sections.Zip(stair.Sections.Skip(1)).All(pair =>
                        pair.Second.Along - pair.First.Along > Math.Abs(pair.Second.Elevation - pair.First.Elevation)),
                "a stair has an impossible shape");
            var pieces = panels.Where(panel => panel.Stair == index).ToList();
            Require(
                pieces.Select(piece => piece.End).Prepend(0).Zip(pieces.Select(piece => piece.Start).Append(stair.Length), IsNear)
                    .All(meets => meets)
                    && pieces.TrueForAll(piece => IsNear(piece.Bounds.Size.Y, stair.Width)),
                "the pieces of a stair do not fit it");
            Require(new[] { stair.Riser, stair.Tread }.All(size => size is null or > 0), "a stair has impossible steps");
            var flights = stair.Flights.ToList();
            Require(
                stair.Runs.Count > 0 == flights.Count > 0
                    && stair.Runs.All(run => run.From >= 0 && run.To > 0.1 && run.To <= stair.Length
                        && flights.Exists(flight => flight.To > run.From && flight.From < run.To)),
                "a stair lacks a flight");
            Require(
                stair.Doors.All(door => IsStorey(door.Storey)
                    && door.OnStorey.Append(door.OnStair).All(line => line.Length > 0 && IsOnSheet(line))),
                "a stair's door lies outside it");
        }

        return building;
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) < 1e-3;

    private static bool AreNames(IEnumerable<string> names) =>
        new HashSet<string>(StringComparer.OrdinalIgnoreCase) is var seen && names.All(name => name.Length > 0 && seen.Add(name));
}
