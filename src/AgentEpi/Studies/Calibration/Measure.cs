using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies.Calibration;

/// <summary>Something to read off a run for one group: an outcome, or the sum of some daily columns.</summary>
internal sealed class Measure
{
    private readonly IReadOnlyList<Setting> names;
    private readonly Location groupLocation;

    /// <param name="group">Null for everyone.</param>
    public Measure(Setting names, Setting? group)
    {
        (this.names, groupLocation) = (names.Items(), (group ?? names).Location);
        (Name, Group) = (string.Join('+', this.names.Select(name => name.Text())), group?.Text() ?? Outcome.Everyone);
        if (this.names.Count == 0 || this.names.DistinctBy(name => name.Text()).Count() < this.names.Count)
        {
            throw names.Error("name one or more columns of daily.csv, each once.");
        }
    }

    public string Name { get; }

    public string Group { get; }

    /// <summary>Unlike daily columns, outcomes cannot be summed.</summary>
    public static Measure OfOutcome(Setting name, Setting? group) => new(Setting.Of(name.Location, name.Text()), group);

    public double OutcomeIn(RunResult run)
    {
        GroupIn([.. run.Outcomes.Select(outcome => outcome.Group).Distinct()]);
        var own = run.Outcomes.Where(outcome => outcome.Group == Group).ToList();
        var value = own[IndexOf(names[0], own.ConvertAll(outcome => outcome.Name), $"the group \"{Group}\" has no outcome")].Value;
        return double.IsFinite(value) ? value : throw names[0].Error($"\"{Name}\" has no value in some runs. Choose another outcome.");
    }

    public double[] SeriesIn(RunResult run)
    {
        var (daily, group) = (run.Daily, GroupIn([.. run.Daily.Groups]));
        var columns = names.Select(name => IndexOf(name, [.. daily.Columns], "daily.csv has no column")).ToList();
        return [.. Enumerable.Range(0, daily.Days).Select(day => columns.Sum(column => daily[day, group][column]))];
    }

    private static int IndexOf(Setting name, List<string> known, string lack) => known.IndexOf(name.Text()) is >= 0 and var index
        ? index
        : throw name.Error($"{lack} \"{name.Text()}\". {Spelling.Suggest(name.Text(), known)}");

    private int GroupIn(List<string> groups) => IndexOf(Setting.Of(groupLocation, Group), groups, "the results have no group");
}
