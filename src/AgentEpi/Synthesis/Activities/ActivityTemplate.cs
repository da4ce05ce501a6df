using AgentEpi.Files;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>A way to spend each day of the week. Every day starts and ends in one's own home or hotel room.</summary>
internal sealed class ActivityTemplate(MinuteRange travel, IReadOnlyList<(Weekdays On, Activity[] Activities)> days) : IRoutine
{
    /// <summary>The minutes between two places, spent meeting nobody.</summary>
    public MinuteRange Travel => travel;

    /// <summary>Together they hold each day of the week once.</summary>
    public IReadOnlyList<(Weekdays On, Activity[] Activities)> Days { get; } = days;

    public PlaceType[] Types { get; } = [.. days.SelectMany(day => day.Activities).SelectMany(activity => activity.Types).Distinct()];

    public double ExpectedVisits { get; } =
        days.Sum(day => 1 + day.Activities.Sum(activity => activity.Chance * (activity.RepeatUntil > 0 ? 3 : 1)));

    /// <param name="setting">The path of a template's file, or the same keys in place.</param>
    /// <param name="wholeWeek">Otherwise Monday's activities stand for every day.</param>
    public static ActivityTemplate Read(
        Setting setting, InputFiles inputs, IReadOnlyList<PlaceType> types, bool wholeWeek, bool forTransients)
    {
        var root = setting.IsText ? inputs.Yaml(setting.ExistingPath()) : setting;
        root.CheckFormat(1);
        root.Allow("format", "travel_minutes", "days");
        var travel = MinuteRange.Length(root.Required("travel_minutes"), 0);
        List<(Weekdays On, Activity[] Activities)> days = [];
        var left = Weekdays.All;
        foreach (var day in root.Required("days").Items())
        {
            var on = day.Allow("on", "activities")["on"] is { } named ? Weekdays.Read(named) : Weekdays.All;
            left = on.Except(left).IsEmpty ? left.Except(on) : throw day.Error($"an earlier entry already covers {on.Except(left)}.");
            Activity[] activities = [.. day.Required("activities").Items().Select(item => new Activity(item, types, forTransients))];
            CheckOrder(activities, day.Location);
            days.Add((on, activities));
        }

        return !left.IsEmpty
            ? throw root.Required("days").Error($"no entry covers {left}. Add one with \"on\".")
            : new(travel, wholeWeek ? days : [(Weekdays.All, days.Find(day => day.On.Includes(0)).Activities)]);
    }

    public bool GoesTo(PlaceType type) => Array.IndexOf(Types, type) >= 0;

    /// <summary>Refuses a step that could never happen, even if all before it were as short as they can be.</summary>
    private static void CheckOrder(Activity[] activities, Location day)
    {
        if (activities is not [{ Chance: 1, NotBefore.Max: 0 } first, ..] || first.Types.Any())
        {
            throw (activities.FirstOrDefault()?.Location ?? day).Error(
                "a day starts at home or at the hotel, at midnight and for everyone. Begin with a step such as { at: home, until: 07:30 }.");
        }

        var earliest = 0;
        foreach (var activity in activities)
        {
            var start = Math.Max(earliest, activity.NotBefore.Min);
            var end = activity.Until is { } until ? Math.Max(start, until.Min) : start + activity.Minutes.Min;
            if (activity.Until?.Max <= start || start >= TimeOfDay.MinutesInDay || end > TimeOfDay.MinutesInDay)
            {
                throw activity.Location.Error($"this step cannot start before {TimeOfDay.Format(start)}, which leaves it no time. " +
                    "Steps follow one another, and a day ends at 24:00.");
            }

            earliest = activity.Chance == 1 ? Math.Max(end, activity.RepeatUntil) : earliest;
        }
    }
}
