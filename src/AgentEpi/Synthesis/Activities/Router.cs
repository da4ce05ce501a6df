using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>
/// Sends residents to places until each one's daily count is met exactly (Parikh et al. 2013, supplement 1.2.4). They go in
/// their free time, and what they give up for it becomes a fallback.
/// </summary>
internal sealed class Router(RoutingRules rules, Agenda agenda, VenueList venues, VisitQuotas quotas)
{
    private readonly List<int> stays = [];
    private readonly List<(int Start, int End)> busy = [];

    /// <param name="candidates">The residents who may be routed. They are reordered.</param>
    public void Route(int[] candidates, RandomKey key, CancellationToken cancellation)
    {
        var order = key.With("order").Stream();
        order.Shuffle(candidates.AsSpan());
        var next = 0;
        foreach (var days in KindsOfDay())
        {
            cancellation.ThrowIfCancellationRequested();
            next = rules.DifferentEachDay ? next : 0;
            var tried = 0;
            foreach (var place in quotas.Places)
            {
                for (var left = quotas.Left(place, days.First); left > 0; tried++, next = (next + 1) % candidates.Length)
                {
                    var person = tried < candidates.Length ? candidates[next] : throw rules.Location.Error(
                        $"too few residents are free to meet the daily visits of \"{venues.Id(place)}\": {left} are missing. " +
                        "Lower the counts, or widen \"who\" or \"hours\".");
                    left -= TrySend(person, place, days, key.With(person).With(days.Bits).Stream()) ? 1 : 0;
                }
            }
        }
    }

    /// <summary>Splits the week into sets of days on which everyone does the same, and which can therefore be routed together.</summary>
    private List<Weekdays> KindsOfDay() => [.. Enumerable.Range(0, Weekdays.InWeek)
        .Select(day => rules.DifferentEachDay
            ? Weekdays.Only(day)
            : agenda.DaySets.Aggregate(Weekdays.All, (alike, set) => set.Includes(day) ? alike.And(set) : alike.Except(set)))
        .Distinct()];

    private bool TrySend(int person, int place, Weekdays days, RandomStream random)
    {
        agenda.List(person, days.First, stays);
        busy.Clear();
        foreach (var index in stays)
        {
            var stay = agenda[index];
            if (quotas.IsCounted(stay.Place))
            {
                return false;
            }

            if (!IsHome(stay) && venues[stay.Place].Type.Membership is not null)
            {
                busy.Add((stay.Start, stay.End));
            }
        }

        foreach (var absence in agenda.AbsencesOf(person))
        {
            if (absence.On.Includes(days.First))
            {
                busy.Add((absence.Start, absence.End));
            }
        }

        var travel = rules.Travel.Draw(ref random);
        var (from, until) = LongestFreeTime(travel);
        if (until - from < rules.Minutes.Min)
        {
            return false;
        }

        var minutes = Math.Min(until - from, rules.Minutes.Draw(ref random));
        var start = random.Between(from, until - minutes);
        foreach (var index in stays)
        {
            GiveUp(person, index, start - travel, start + minutes + travel, days, place);
        }

        agenda.Add(person, new(place, Booking.ByRule, start, start + minutes, days));
        return true;
    }

    private bool IsHome(Stay stay) => stay.Place >= venues.Count;

    /// <summary>The longest part of the hours that leaves time to travel to and from work or school.</summary>
    private (int From, int Until) LongestFreeTime(int travel)
    {
        busy.Sort();
        busy.Add((int.MaxValue, 0));
        (int From, int Until) longest = default;
        var from = rules.Hours.Min;
        foreach (var (start, end) in busy)
        {
            var until = Math.Min(rules.Hours.Max, start - travel);
            longest = until - from > longest.Until - longest.From ? (from, until) : longest;
            from = Math.Max(from, end + travel);
        }

        return longest;
    }

    /// <summary>Makes a fallback of an outing that the trip overlaps, or of the part of a stay at home that it does.</summary>
    private void GiveUp(int person, int index, int leave, int back, Weekdays days, int place)
    {
        var stay = agenda[index];
        if (stay.End <= leave || stay.Start >= back)
        {
            return;
        }

        var lost = IsHome(stay)
            ? stay with { Start = Math.Max(stay.Start, leave), End = Math.Min(stay.End, back), On = days }
            : stay with { On = days };
        agenda[index] = lost;
        agenda.Builder.MakeFallback(index, place);
        var otherDays = stay with { On = stay.On.Except(days) };
        var (before, after) = (lost with { Start = stay.Start, End = lost.Start }, lost with { Start = lost.End, End = stay.End });
        foreach (var rest in (ReadOnlySpan<Stay>)[otherDays, before, after])
        {
            if (!rest.On.IsEmpty && rest.Start < rest.End)
            {
                agenda.Add(person, rest);
            }
        }
    }
}
