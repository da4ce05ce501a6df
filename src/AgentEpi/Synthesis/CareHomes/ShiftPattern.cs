using AgentEpi.Files;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Shifts of one length that follow each other around the clock, worked in blocks of days on and days off.</summary>
/// <param name="Shifts">From the morning on, each with its assumed share of the staff.</param>
internal sealed record ShiftPattern(string Name, int DaysOn, int DaysOff, IReadOnlyList<(string Name, double Share)> Shifts)
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<ShiftPattern> All { get; } =
    [
        new("eight-hour", 5, 2, [("day", 0.45), ("evening", 0.35), ("night", 0.2)]),
        new("twelve-hour", 4, 3, [("day", 0.65), ("night", 0.35)]),
        new("four-on-four-off", 4, 4, [("day", 0.65), ("night", 0.35)]),
    ];

    public int CycleDays => DaysOn + DaysOff;

    public int ShiftMinutes => TimeOfDay.MinutesInDay / Shifts.Count;

    public static ShiftPattern Read(Setting setting)
    {
        var name = setting.Keyword([.. All.Select(pattern => pattern.Name)]);
        return All.Single(pattern => pattern.Name == name);
    }

    /// <summary>The fewest staff who can work so many shifts on every day.</summary>
    public int StaffFor(int shiftsADay) => ((shiftsADay * CycleDays) + DaysOn - 1) / DaysOn;

    /// <summary>The fewest staff who give a home its hours of care on every day, and leave no shift of any team empty.</summary>
    public int StaffNeeded(double careHoursADay, int teams) =>
        Math.Max(StaffFor((int)Math.Ceiling((careHoursADay * 60 / ShiftMinutes) - 1e-9)), StaffFor(1) * Shifts.Count * teams);
}
