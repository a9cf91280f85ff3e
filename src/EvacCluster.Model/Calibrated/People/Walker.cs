using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;

namespace EvacCluster.Model.Calibrated.People;

internal enum Fate : byte
{
    Inside,

    /// <summary>Inside with no way out, and so no longer in the event queue.</summary>
    Trapped,

    /// <summary>They have not come in yet.</summary>
    Expected,
    Out,
    Dead,
}

/// <summary>One person. Times are seconds from the alarm, and lengths are metres.</summary>
internal struct Walker
{
    public const int NoRoute = -1;

    /// <summary>The time of a review that is due because all their ways are new.</summary>
    public const double AtOnce = 0;

    /// <summary>In metres. Somebody who waits gets ready for most of a step, and no more.</summary>
    public const float MostProgressInHand = 0.3f;

    /// <summary>For so many moves, somebody remembers having been in a crowd, or having met another stream.</summary>
    public const byte MovesRemembered = 10;

    /// <summary>The site that they stand on or are stepping onto.</summary>
    public int Site;

    /// <summary>They have none until they set off, and none while they are trapped.</summary>
    public int Route;

    /// <summary>The route of the exit that they are bound to, if any.</summary>
    public int OwnRoute;

    public float FreeSpeed;

    /// <summary>Their own free speed down steps, along the incline; 0 where it follows from their level speed.</summary>
    public float DownSpeed;

    /// <summary>That up steps.</summary>
    public float UpSpeed;

    /// <summary>They take the room of so many.</summary>
    public float Size;

    /// <summary>How many ordinary people's turns they take at a gate.</summary>
    public float Turns;

    /// <summary>The speed at which they have been gathering progress since <see cref="UpdatedAt"/>.</summary>
    public float Speed;

    /// <summary>Progress in hand. It is negative until they have covered their last move.</summary>
    public float Progress;

    public double UpdatedAt;

    /// <summary>They make no move before this, such as the end of their pre-movement time.</summary>
    public double ReadyAt;

    /// <summary>When they next think about their route.</summary>
    public double ReviewAt;

    /// <summary>Where the queues of the next bottlenecks on their way count them.</summary>
    public QueuePlaces Places;

    /// <summary>The last gates that they passed, plus one. Somebody who weaves along a gate passes it only once.</summary>
    public RecentGates Gates;

    /// <summary>The length of their moves so far.</summary>
    public float Walked;

    /// <summary>How long those moves would have taken on an empty floor.</summary>
    public double FreeSeconds;

    /// <summary>From when they wished to be under way: the end of their pre-movement time.</summary>
    public double StartAt;

    /// <summary>When they began their first move; NaN before that.</summary>
    public double FirstMoveAt;

    /// <summary>When they left or died.</summary>
    public double GoneAt;

    /// <summary>Once they are out: the plan's exit that they took, or -1 for one that was opened by hand.</summary>
    public short Exit;

    public bool AvoidsSteps;

    /// <summary>The direction of their last move.</summary>
    public byte Heading;

    /// <summary>For how many more moves they walk as a part of a crowd.</summary>
    public byte CrowdedMoves;

    /// <summary>For how many more moves they look out for another stream, since they met one.</summary>
    public byte OpposedMoves;

    /// <summary>Whether they have an exit of their own and can still reach it.</summary>
    public bool IsBound;

    /// <summary>Whether they have left the site that they were placed on.</summary>
    public bool HasMoved;

    public Fate Fate;

    /// <summary>The gate that they passed last, or -1.</summary>
    public readonly int LastGate => Gates[0] - 1;

    public readonly bool IsInside => Fate <= Fate.Trapped;

    /// <summary>Brings their progress up to date.</summary>
    public void Gather(double now)
    {
        if (now > UpdatedAt)
        {
            (Progress, UpdatedAt) = (Progress + (float)(Speed * (now - UpdatedAt)), now);
        }
    }

    /// <summary>Their free speed in a direction, before the ground's speed factor is applied to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly float FreeSpeedOn(Surface ground, int direction) =>
        ground.Incline is null ? FreeSpeed : FreeSpeedOnFlight(ground, ground.Incline, direction);

    /// <summary>Takes on a move, which they have yet to cover.</summary>
    public void BeginMove(float length, Surface ground, int direction, double now)
    {
        FirstMoveAt = double.IsNaN(FirstMoveAt) ? now : FirstMoveAt;
        (Progress, Walked) = (Progress - length, Walked + length);
        FreeSeconds += length / (FreeSpeedOn(ground, direction) * ground.SpeedFactor);
    }

    public readonly bool HasPassed(int gate) =>
        Gates[0] == gate + 1 || Gates[1] == gate + 1 || Gates[2] == gate + 1 || Gates[3] == gate + 1;

    public void Remember(int gate) => (Gates[0], Gates[1], Gates[2], Gates[3]) = (gate + 1, Gates[0], Gates[1], Gates[2]);

    private readonly float FreeSpeedOnFlight(Surface ground, Incline flight, int direction)
    {
        var (own, share) = direction is 7 or 0 or 1 == flight.Rises ? (UpSpeed, flight.Up) : (DownSpeed, flight.Down);
        var speed = own > 0 && flight.HasSteps ? own : FreeSpeed * share;

        // The time to cross a site is the sum of the times for its parts.
        return speed * FreeSpeed
            / (((ground.InclinedShare * FreeSpeed) + ((1 - ground.InclinedShare) * speed)) * ground.SpeedFactor);
    }
}

[InlineArray(Length)]
internal struct QueuePlaces
{
    public const int Length = 5;

    private int first;
}

[InlineArray(4)]
internal struct RecentGates
{
    private int first;
}
