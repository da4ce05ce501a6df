using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary>The doses of a campaign for each day: a count, a share of the people selected, or a table.</summary>
internal sealed class DoseSupply
{
    public static readonly string[] Keys = ["daily_doses", "daily_share", "doses"];

    private readonly double count, share;
    private readonly Dictionary<int, int> byDay = [];

    public DoseSupply(Setting campaign, InputFiles inputs)
    {
        campaign.AtMostOneOf(Keys);
        _ = Array.Find(Keys, key => campaign[key] is not null) ?? throw campaign.Error($"give one of {string.Join(", ", Keys)}.");
        (count, share) = (campaign["daily_doses"]?.Number(0, Limits.People) ?? 0, campaign["daily_share"]?.Share() ?? 0);
        if (campaign["doses"] is { IsMap: true } inline)
        {
            foreach (var (day, doses) in inline.Entries())
            {
                Add(Setting.Of(doses.Location, day).Integer(0, Limits.Days), doses.Integer(0), doses.Location);
            }
        }
        else if (campaign["doses"] is { } file)
        {
            using var table = inputs.Table(file.ExistingPath(), "day", "doses");
            while (table.Read())
            {
                Add(table.Integer(table.Column("day"), 0, Limits.Days), table.Integer(table.Column("doses"), 0),
                    table.At(table.Column("day")));
            }
        }
    }

    /// <summary>A day's doses. They may hold a fraction, which the campaign carries to the next day.</summary>
    public double On(int day, int peopleSelected) => count + (share * peopleSelected) + byDay.GetValueOrDefault(day);

    private void Add(int day, int doses, Location location)
    {
        if (!byDay.TryAdd(day, doses))
        {
            throw location.Error($"day {day} is listed twice.");
        }
    }
}
