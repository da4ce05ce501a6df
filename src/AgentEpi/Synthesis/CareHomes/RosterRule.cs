using AgentEpi.Files;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>How the staff of care homes work.</summary>
internal sealed record RosterRule(Location Location)
{
    public ShiftPattern Pattern { get; private init; } = ShiftPattern.All[0];

    /// <summary>The minute of the day at which the day shift starts.</summary>
    public int DayStart { get; private init; } = 7 * 60;

    /// <summary>The time spent with one resident before the next.</summary>
    public int RoundMinutes { get; private init; } = 15;

    /// <summary>Whether staff stay on site from the first shift of a block to its last.</summary>
    public bool LivesIn { get; private init; }

    /// <summary>The time for which staff stay at home before a block.</summary>
    public double IsolationDays { get; private init; }

    public double TwoHomesShare { get; private init; }

    public bool KeepsToWing { get; private init; }

    /// <summary>This rule with the keys that a setting gives changed.</summary>
    public RosterRule With(Setting? setting)
    {
        if (setting is null)
        {
            return this;
        }

        setting.Allow("pattern", "day_starts", "round_minutes", "live_in", "isolation_days", "two_homes_share", "keep_to_wing");
        var rule = new RosterRule(setting.Location)
        {
            Pattern = setting["pattern"] is { } pattern ? ShiftPattern.Read(pattern) : Pattern,
            DayStart = (setting["day_starts"]?.Time() ?? DayStart) % TimeOfDay.MinutesInDay,
            RoundMinutes = setting["round_minutes"]?.Integer(1, 240) ?? RoundMinutes,
            LivesIn = setting["live_in"]?.Flag() ?? LivesIn,
            IsolationDays = setting["isolation_days"]?.Number(0, Limits.Days) ?? IsolationDays,
            TwoHomesShare = setting["two_homes_share"]?.Share() ?? TwoHomesShare,
            KeepsToWing = setting["keep_to_wing"]?.Flag() ?? KeepsToWing,
        };
        if (rule.IsolationDays > rule.Pattern.DaysOff)
        {
            throw setting.Error($"\"{rule.Pattern.Name}\" has {rule.Pattern.DaysOff} days off, so isolation_days cannot be more.");
        }

        return rule is { LivesIn: true, TwoHomesShare: > 0 }
            ? throw setting.Error("staff who live in cannot work at two homes. Set two_homes_share to 0.")
            : rule;
    }

    /// <summary>The groups of a home's staff that must each cover every hour.</summary>
    public int TeamsOf(CareHome home) => KeepsToWing ? home.Wings : 1;

    /// <summary>Refuses a home with too few staff for this rule.</summary>
    public void Check(CareHome home)
    {
        var needed = Pattern.StaffNeeded(home.CareHours * home.Residents, TeamsOf(home));
        if (home.Staff < needed)
        {
            throw Location.Error(
                $"the care home \"{home.Id}\" needs {needed} staff, but has {home.Staff}: the roster \"{Pattern.Name}\" must cover every " +
                $"hour{(KeepsToWing ? $" in {home.Wings} wings" : "")} and give {home.Residents} residents " +
                $"{Numbers.Format(home.CareHours)} hours of care a day. Raise \"staff\", lower \"care_hours\" or change the roster.");
        }
    }
}
