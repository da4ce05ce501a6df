using System.Runtime.InteropServices;
using AgentEpi.Contacts;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>
/// One day's spread. Each infectious person makes attempts as a Poisson process over the minutes that they share with others, and
/// an attempt is kept if both people are really there and the multipliers let it through. Thinning a Poisson process leaves a Poisson
/// process, so a person escapes with probability exactly exp(−transmissibility × dose).
/// </summary>
internal sealed class Transmission(AgentModel model, Health health, RandomKey runKey)
{
    private const int FewestSharedOut = 2048;

    private readonly RandomKey key = runKey.With("transmission");
    private readonly (RoomAttempts Attempts, List<Exposure> Found)[] workers =
        [.. Enumerable.Range(0, model.World.ThreadsInRun)
            .Select(_ => (new RoomAttempts(model.Disease.Transmissibility, health.Susceptible), new List<Exposure>()))];

    private readonly List<Exposure> exposures = [];
    private readonly BitSet exposed = new(model.World.Population.PersonCount);
    private readonly Dictionary<int, Exposure> rivals = [];

    /// <summary>The day's infections, one for each person infected. They stay valid until the next call.</summary>
    public ReadOnlySpan<Exposure> Spread(int day, Conditions conditions)
    {
        exposures.Clear();
        var sources = health.Sources(day);
        if (sources.Count == 0 || model.Disease.Transmissibility == 0)
        {
            return [];
        }

        // Each kind of extra hazard has draws of its own, so it does not reshuffle the attempts that it leaves alone.
        // Tier t passes the part of a multiplier that lies between t and t + 1.
        for (var tier = 0; tier < conditions.GreatestMultiplier; tier++)
        {
            var tierKey = key.With(day).With(tier);
            foreach (var reason in Enum.GetValues<StayReason>())
            {
                if (conditions.Contacts.RostersFor(reason) is { } rosters)
                {
                    AttemptInRooms(sources, new(conditions, rosters, reason, tier, tierKey.With((int)reason)));
                }
            }

            if (model.World.Population.Links is { } links)
            {
                new LinkAttempts(links, model.Disease.Transmissibility, health.Susceptible, conditions)
                    .Make(CollectionsMarshal.AsSpan(sources), tier, tierKey.With("links"), exposures);
            }
        }

        KeepEarliest();
        return CollectionsMarshal.AsSpan(exposures);
    }

    /// <summary>Attempts only read the day's state, and each has draws of its own, so threads can share them out in any way.</summary>
    private void AttemptInRooms(List<Source> sources, RoomAttempts.Layer layer)
    {
        if (workers.Length == 1 || sources.Count < FewestSharedOut)
        {
            workers[0].Attempts.Make(CollectionsMarshal.AsSpan(sources), layer, exposures);
            return;
        }

        var nextStart = 0;
        Parallel.ForEach(workers, worker =>
        {
            for (int start; (start = Interlocked.Add(ref nextStart, FewestSharedOut) - FewestSharedOut) < sources.Count;)
            {
                worker.Attempts.Make(CollectionsMarshal.AsSpan(sources).Slice(start, Math.Min(FewestSharedOut, sources.Count - start)),
                    layer, worker.Found);
            }
        });
        foreach (var (_, found) in workers)
        {
            exposures.AddRange(found);
            found.Clear();
        }
    }

    /// <summary>Few people are reached twice in a day, so only they go into a dictionary.</summary>
    private void KeepEarliest()
    {
        var all = CollectionsMarshal.AsSpan(exposures);
        var kept = 0;
        rivals.Clear();
        foreach (var exposure in all)
        {
            if (!exposed[exposure.Person])
            {
                exposed[exposure.Person] = true;
                all[kept++] = exposure;
            }
            else if (!rivals.TryGetValue(exposure.Person, out var rival) || exposure.CompareTo(rival) < 0)
            {
                rivals[exposure.Person] = exposure;
            }
        }

        foreach (ref var exposure in all[..kept])
        {
            exposed[exposure.Person] = false;
            exposure = rivals.TryGetValue(exposure.Person, out var rival) && rival.CompareTo(exposure) < 0 ? rival : exposure;
        }

        CollectionsMarshal.SetCount(exposures, kept);
    }
}
