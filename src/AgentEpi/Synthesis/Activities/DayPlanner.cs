using AgentEpi.Files;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Diaries;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>
/// Turns a routine into stays. A diary needs only its places chosen; a template also has its times drawn, and ends at home.
/// </summary>
/// <param name="enrollments">By the index of the type; null for a type without members.</param>
internal sealed class DayPlanner(Agenda agenda, VisitQuotas quotas, Enrollment?[] enrollments, int residents)
{
    private const int LastMinute = TimeOfDay.MinutesInDay - 1;
    private const int MostRedraws = 30;

    private readonly List<Stay> day = [];
    private readonly int?[] regularPlaces = new int?[enrollments.Length];
    private Traveler traveler;
    private RandomStream random;

    public void Plan(Traveler who, IRoutine routine, RandomKey key)
    {
        (traveler, random) = (who, key.Stream());
        Array.Clear(regularPlaces);
        if (routine is DiaryWeek diaries)
        {
            foreach (var (on, stops) in diaries.Days)
            {
                FollowDiary(on, stops);
                Book();
            }
        }
        else if (routine is ActivityTemplate template)
        {
            for (var entry = 0; entry < template.Days.Count; entry++)
            {
                PlanDay(template.Days[entry].On, template.Days[entry].Activities, template.Travel);
                Book();
            }
        }
    }

    private void Book()
    {
        for (var person = traveler.First; person < traveler.First + traveler.People; person++)
        {
            foreach (var stay in day)
            {
                if (stay.Place == Enrollment.Away)
                {
                    agenda.AddAbsence(person, stay);
                }
                else
                {
                    agenda.Add(person, stay);
                }
            }
        }
    }

    /// <summary>What a diary has after midnight falls on the following days, before their own diaries start.</summary>
    private void FollowDiary(Weekdays on, DiaryStop[] stops)
    {
        const int Midnight = TimeOfDay.MinutesInDay;
        day.Clear();
        foreach (var (type, start, end) in stops)
        {
            // A visit to a place with a count must lie within one day, or it would be counted on two.
            var seat = type is null ? (traveler.Lodging, traveler.Room)
                : end <= Midnight || type.Membership is not null ? Choose(type, on)
                : ChooseUncounted(type);
            if (seat is not var (place, room))
            {
                continue;
            }

            if (start < Midnight)
            {
                day.Add(new(place, room, start, Math.Min(end, Midnight), on));
            }

            if (end > Midnight)
            {
                day.Add(new(place, room, Math.Max(0, start - Midnight), end - Midnight, on.Following()));
            }
        }

        // Where one diary repeats every day, its last stay runs on into its first.
        if (day is [var first, .., var last] && last with { Start = first.Start, End = first.End } == first && last.End == first.Start)
        {
            day[0] = first with { Start = last.Start };
            day.RemoveAt(day.Count - 1);
        }
    }

    private void PlanDay(Weekdays on, Activity[] activities, MinuteRange travel)
    {
        day.Clear();
        day.Add(new(traveler.Lodging, traveler.Room, 0, 0, on));
        foreach (var activity in activities)
        {
            var again = random.Chance(activity.Chance);
            while (again)
            {
                again = Take(activity, travel) && day[^1].End < activity.RepeatUntil;
            }
        }

        if (day[^1].Place != traveler.Lodging)
        {
            day.Add(new(traveler.Lodging, traveler.Room, Math.Min(LastMinute, day[^1].End + travel.Draw(ref random)), 0, on));
        }

        day[^1] = day[^1] with { End = TimeOfDay.MinutesInDay };
    }

    /// <summary>Adds one stay, unless there is no time or no place left for it.</summary>
    private bool Take(Activity activity, MinuteRange travelMinutes)
    {
        var (type, last) = (activity.DrawType(ref random), day[^1]);
        var staysIn = type is null && last.Place == traveler.Lodging;
        var travel = staysIn ? 0 : travelMinutes.Draw(ref random);
        var start = Math.Max(last.End + travel, activity.NotBefore.Draw(ref random));
        var end = Math.Min(LastMinute, activity.Until?.Draw(ref random) ?? (start + activity.Minutes.Draw(ref random)));
        if (end <= start || (type is null ? (traveler.Lodging, traveler.Room) : Choose(type, last.On)) is not var (place, room))
        {
            return false;
        }

        day[^1] = last with { End = staysIn ? end : start - travel };
        if (!staysIn)
        {
            day.Add(new(place, room, start, end, last.On));
        }

        return true;
    }

    private (int Place, int Room)? Choose(PlaceType type, Weekdays on)
    {
        if (enrollments[type.Index] is { } enrollment)
        {
            // A transient keeps to one workplace too, but takes whatever seat is free.
            return traveler.First < residents
                ? enrollment.SeatOf(traveler.First)
                : (regularPlaces[type.Index] ??= traveler.Destinations.Pick(type, traveler.Position, ref random), Booking.ByRule);
        }

        for (var draw = 0; draw < MostRedraws; draw++)
        {
            // Nobody goes twice in a day to a place with a count, so its visits are also its visitors.
            var place = traveler.Destinations.Pick(type, traveler.Position, ref random);
            if (!quotas.IsCounted(place) || (!HasBeenTo(place) && quotas.TryAdmit(place, on, traveler.People)))
            {
                return (place, Booking.ByRule);
            }
        }

        return ChooseUncounted(type);
    }

    private (int Place, int Room)? ChooseUncounted(PlaceType type) =>
        traveler.Destinations.PickUncounted(type, traveler.Position, ref random) is { } place ? (place, Booking.ByRule) : null;

    private bool HasBeenTo(int place) => day.Exists(stay => stay.Place == place);
}
