using EvacCluster.Model.Calibrated.Conditions;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Model.Calibrated.Exposure;

/// <summary>
/// Smoke, heat and gases. People breathe on each site that they come to, and every few seconds while they stay. That sets their
/// free speed, and adds to their doses.
/// </summary>
internal sealed class SmokeCondition : ICondition
{
    private const double SecondsBetweenRounds = 1;
    private const double Never = -1000;

    // In air that would take over a quarter of an hour to incapacitate, those who stand still skip some rounds.
    private const double MildRate = 0.001;
    private const double SecondsBetweenMildBreaths = 3;

    // In seconds. Frames that are nearer to each other are a jump.
    private const double ShortestChange = 0.001;

    private readonly Walker[] walkers;
    private readonly Action<int> incapacitate;
    private readonly Body[] bodies;
    private readonly int[] columnOf;
    private readonly SmokeTable table;
    private readonly UntenableTimes untenable;
    private readonly SmokeRoutes routes;
    private readonly DosesBeforeStart earlier;
    private readonly SmokeSpeedLaw law;
    private readonly (float Extinction, float Temperature, double Fed) limits;
    private readonly double start;
    private readonly double stepSeconds;
    private readonly double lastTime;
    private readonly double[] jumps;
    private readonly bool lacksMonoxide;
    private double now;
    private double nextRound;
    private int nextJump;
    private int frame;

    /// <param name="scenario">It has smoke.</param>
    /// <param name="walkers">The people.</param>
    /// <param name="incapacitate">Stops somebody for good.</param>
    public SmokeCondition(Scenario scenario, Walker[] walkers, Action<int> incapacitate)
    {
        var (smoke, tenability) = (SiteSmoke.Of(scenario), scenario.Smoke!.Tenability);
        (this.walkers, this.incapacitate, bodies) = (walkers, incapacitate, new Body[walkers.Length]);
        (columnOf, table, untenable, routes) = (smoke.ColumnOf, smoke.Table, smoke.Untenable, new(scenario, smoke));
        law = (SmokeSpeedLaw)scenario.Parameters[CalibratedParameters.SmokeSpeed];
        limits = (tenability.MostExtinction, (float)tenability.Temperature, tenability.Fed);
        (start, stepSeconds) = (scenario.Smoke.Start, scenario.StepSeconds);
        earlier = new DosesBeforeStart(table, start);
        lacksMonoxide = scenario.Smoke.Field is not null && !scenario.Smoke.Has(SmokeQuantity.CarbonMonoxide);
        lastTime = scenario.MaxSteps * stepSeconds;
        jumps = [.. table.Times.Skip(1).Where((time, before) => time - table.Times[before] < ShortestChange)];
    }

    /// <summary>For maps. If it is set, each site's entry is raised to the fire's age whenever somebody is there.</summary>
    public double[]? LastAges { get; set; }

    /// <summary>A run whose people are all trapped goes on while the smoke may yet incapacitate one of them.</summary>
    public bool IsSettled
    {
        get
        {
            var isSettled = start + now >= table.Times[^1] + SecondsBetweenMildBreaths;
            for (var person = 0; isSettled && person < bodies.Length; person++)
            {
                isSettled = !walkers[person].IsInside || !bodies[person].IsFullBy(lastTime);
            }

            return isSettled;
        }
    }

    public void Start(ulong seed)
    {
        (now, nextRound, nextJump, frame) = (0, 0, 0, 0);
        routes.Start();
        for (var person = 0; person < bodies.Length; person++)
        {
            var speeds = (walkers[person].FreeSpeed, walkers[person].DownSpeed, walkers[person].UpSpeed);
            bodies[person] = new Body { InClearAir = speeds, At = Never, Site = -1, Margin = double.PositiveInfinity };

            // Those who are there at the alarm have breathed the air of their place until then.
            (bodies[person].Fed, bodies[person].Heat) =
                walkers[person].IsInside ? earlier.In(columnOf[walkers[person].Site]) : default;
        }
    }

    public void Advance(int step, ChangingFloor floor)
    {
        now = (step - 1) * stepSeconds;
        routes.Advance(start + now, floor);

        // Where typed values jump, everybody breathes in the steps just before and after.
        var isAtJump = nextJump < jumps.Length && start + now + stepSeconds >= jumps[nextJump];
        while (nextJump < jumps.Length && start + now >= jumps[nextJump])
        {
            nextJump++;
        }

        if (now >= nextRound || isAtJump)
        {
            GoRound(isAtJump);
        }
    }

    /// <summary>For somebody who is about to act. Returns false if they are incapacitated instead.</summary>
    public bool Meet(int person, double time)
    {
        ref var body = ref bodies[person];
        var site = walkers[person].Site;
        if (site != body.Site || time - body.At >= SecondsBetweenRounds)
        {
            return Breathe(person, time);
        }

        // They may leave now, so this is the time that the margin counts.
        return !NoteMargin(ref body, site, start + time) || body.IsExposed || Breathe(person, time);
    }

    /// <summary>The run so far. It changes nothing, so a run may be asked at any step.</summary>
    public SmokeRecord Record(double end)
    {
        var (fed, heat, exposed, margin, isKnown) = (double.NaN, double.NaN, 0, double.PositiveInfinity, false);
        for (var person = 0; person < bodies.Length; person++)
        {
            var body = BodyAt(person, end);
            fed = HasDoseOfGases(body) ? double.MaxNumber(fed, Math.Min(body.Fed, 1)) : fed;
            heat = body.HasMetHeat ? double.MaxNumber(heat, Math.Min(body.Heat, 1)) : heat;
            (exposed, margin) = (exposed + (body.IsExposed ? 1 : 0), Math.Min(margin, body.Margin));
            isKnown |= body.HasMetData;
        }

        var held = Math.Max(0, start + end - table.KnownUntil);
        return new SmokeRecord(fed, heat, isKnown ? exposed : double.NaN, isKnown ? margin : double.NaN, held);
    }

    /// <summary>Somebody's doses so far, each null if they met no data for it. It changes nothing either.</summary>
    public (double? Fed, double? Heat) DosesOf(int person, double end) => BodyAt(person, end) is var body
        ? (HasDoseOfGases(body) ? Math.Min(body.Fed, 1) : null, body.HasMetHeat ? Math.Min(body.Heat, 1) : null)
        : default;

    // Enough oxygen is no proof of a dose of 0, where the fire does not tell of its chief poison.
    private bool HasDoseOfGases(in Body body) => body.HasMetGases && (body.Fed > 0 || !lacksMonoxide);

    // A copy, brought up to the end.
    private Body BodyAt(int person, double end)
    {
        var (body, walker) = (bodies[person], walkers[person]);
        if (walker.IsInside || walker.Fate == Fate.Out)
        {
            Expose(ref body, walker.Site, walker.IsInside ? end : walker.UpdatedAt);
        }
        else if (walker.Fate == Fate.Dead)
        {
            // They never leave their place.
            NoteMargin(ref body, walker.Site, start + end);
        }

        return body;
    }

    // Those who have breathed lately are passed over, unless their dose is full by now.
    private void GoRound(bool isAtJump)
    {
        nextRound = now + SecondsBetweenRounds;
        for (var person = 0; person < bodies.Length; person++)
        {
            ref var body = ref bodies[person];
            var pause = isAtJump ? 0 : body.IsInMildAir ? SecondsBetweenMildBreaths : SecondsBetweenRounds;
            var isDue = now - body.At > pause - (SecondsBetweenRounds / 2) || body.IsFullBy(now);
            if (walkers[person].IsInside && (!isDue || Breathe(person, now)) && body.IsFullBy(nextRound))
            {
                nextRound = Math.Min(nextRound, body.IncapacitatedAt);
            }
        }
    }

    // Brings somebody who is inside up to a time. Returns false if that incapacitates them.
    private bool Breathe(int person, double time)
    {
        ref var walker = ref walkers[person];
        ref var body = ref bodies[person];
        walker.FreeSpeed = SpeedInSmoke.Of(law, body.InClearAir.Level, Expose(ref body, walker.Site, time));
        if (body.InClearAir.Down + body.InClearAir.Up > 0)
        {
            var share = walker.FreeSpeed / body.InClearAir.Level;
            (walker.DownSpeed, walker.UpSpeed) = (share * body.InClearAir.Down, share * body.InClearAir.Up);
        }

        if (body.Fed < 1 && body.Heat < 1)
        {
            return true;
        }

        incapacitate(person);
        return false;
    }

    // Returns the extinction. Since their last breath, the air has changed evenly from what it was then.
    private float Expose(ref Body body, int site, double time)
    {
        var (column, age) = (columnOf[site], start + time);
        var moment = table.At(age, ref frame);
        var extinction = SmokeTable.ValueOf(table.Extinction, column, moment);
        var degrees = SmokeTable.ValueOf(table.Temperature, column, moment);
        var gases = SmokeTable.ValueOf(table.DoseRate, column, moment);
        var (fedRate, heatRate) = (gases > 0 ? gases : 0.0, Doses.OfHeat(degrees));
        var half = body.At < 0 ? 0 : double.MaxNative(time - body.At, 0) / 2;
        body.Fed += half * (body.FedRate + fedRate);
        body.Heat += half * (body.HeatRate + heatRate);
        (body.At, body.Site, body.FedRate, body.HeatRate) = (double.MaxNative(time, body.At), site, fedRate, heatRate);
        if (column >= 0)
        {
            body.HasMetData |= !float.IsNaN(extinction) || !float.IsNaN(degrees) || !float.IsNaN(gases);
            body.HasMetGases |= !float.IsNaN(gases);
            body.HasMetHeat |= !float.IsNaN(degrees);
            body.IsExposed |= extinction > limits.Extinction || degrees > limits.Temperature
                || age >= untenable.ByDoseFrom[column];
        }

        NoteMargin(ref body, site, age);
        body.IsExposed |= body.Fed >= limits.Fed || body.Heat >= 1;
        return extinction;
    }

    // Returns whether it is too late. A dose that would reach its limit only after the data end is no known margin.
    private bool NoteMargin(ref Body body, int site, double age)
    {
        if (LastAges is { } ages)
        {
            ages[site] = Math.Max(ages[site], age);
        }

        var from = columnOf[site] is var column && column < 0 ? double.PositiveInfinity : untenable.From[column];
        body.Margin = from <= double.MaxNative(table.KnownUntil, age) ? double.MinNative(body.Margin, from - age) : body.Margin;
        return from <= age;
    }

    private struct Body
    {
        /// <summary>The time of their last breath; negative before the first.</summary>
        public double At;

        /// <summary>Where they took it.</summary>
        public int Site;

        public double Fed;
        public double Heat;
        public double FedRate;
        public double HeatRate;
        public double Margin;

        /// <summary>Their free speeds.</summary>
        public (float Level, float Down, float Up) InClearAir;

        public bool IsExposed;
        public bool HasMetData;
        public bool HasMetGases;
        public bool HasMetHeat;

        /// <summary>If the air stays as it is.</summary>
        public readonly double IncapacitatedAt => At + double.MinNative((1 - Fed) / FedRate, (1 - Heat) / HeatRate);

        public readonly bool IsInMildAir => FedRate + HeatRate < MildRate;

        public readonly bool IsFullBy(double time) => Fed + (FedRate * (time - At)) >= 1 || Heat + (HeatRate * (time - At)) >= 1;
    }
}
