using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>
/// Chooses a run's first cases. Each entry takes the people with the lowest draws among those it matches, so leaving others out of
/// a scenario does not change who is chosen. Nobody is chosen twice; entries with fewer candidates choose first.
/// </summary>
internal sealed class Seeding
{
    private readonly List<Entry> entries;

    public Seeding(IReadOnlyList<InitialCases> initial, World world, BitSet present)
    {
        entries = [.. initial.Select((cases, index) => Bind(cases, index, world, present)).OrderBy(entry => entry.Matching)];
        foreach (var (index, entry) in entries.Index())
        {
            // Whether an entry can be met must not depend on the draws, so assume that earlier entries take all that they can.
            var taken = entries[..index].Sum(earlier => Math.Min((long)earlier.Count, earlier.Candidates.And(entry.Candidates).Count()));
            var takesTheRest = entry.Cases is { Count: null, Share: null };
            if (takesTheRest ? taken > 0 : entry.Count > entry.Matching - Math.Min(taken, entry.Matching))
            {
                throw entry.Cases.Location.Error(
                    $"{entry.Count:N0} people are asked for, but {entry.Matching:N0} match"
                    + (taken > 0 ? $", and other entries may take {taken:N0} of them. Give the entries different people." : "."));
            }
        }
    }

    /// <summary>How many people start in which state, and from among whom.</summary>
    public IEnumerable<(int State, int Count, BitSet Candidates)> Entries =>
        entries.Select(entry => (entry.Cases.State, entry.Count, entry.Candidates));

    public void Seed(Health health, RandomKey runKey)
    {
        foreach (var (cases, index, candidates, matching, count) in entries)
        {
            var chosen = count == matching
                ? candidates.Rows()
                : Lowest(count, candidates, health.Susceptible, runKey.With("initial").With(index));
            foreach (var person in chosen)
            {
                health.Introduce(person, cases.State, day: 0);
            }
        }
    }

    private static Entry Bind(InitialCases cases, int index, World world, BitSet present)
    {
        var candidates = world.People(cases.Who).And(present);
        var matching = candidates.Count();
        var count = cases.Count ?? (int)Math.Round((cases.Share ?? 1) * matching, MidpointRounding.AwayFromZero);
        if (count == 0 && cases.Share > 0 && matching > 0)
        {
            world.Inputs.Warn(cases.Location,
                $"a share of {Numbers.Format(cases.Share.Value)} of {matching:N0} people rounds to nobody, so 1 person is seeded.");
            count = 1;
        }

        return new(cases, index, candidates, matching, count);
    }

    private static IEnumerable<int> Lowest(int count, BitSet candidates, BitSet free, RandomKey key)
    {
        var lowest = new PriorityQueue<int, ulong>();
        ulong bar = 0;
        foreach (var person in count > 0 ? candidates.And(free).Rows() : [])
        {
            // The queue gives up its least, so draws are stored inverted.
            var draw = ~key.With(person).Bits;
            if (lowest.Count < count)
            {
                lowest.Enqueue(person, draw);
            }
            else if (draw > bar)
            {
                lowest.EnqueueDequeue(person, draw);
                lowest.TryPeek(out _, out bar);
            }
        }

        return lowest.UnorderedItems.Select(item => item.Element).Order();
    }

    private sealed record Entry(InitialCases Cases, int Index, BitSet Candidates, int Matching, int Count);
}
