using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Compartments.Seir;

/// <summary>People who mix alike. Their number stays the same: a susceptible newcomer replaces each transient who leaves.</summary>
/// <param name="Turnover">The rate per person and day at which they leave; 0 for residents.</param>
internal sealed record SeirGroup(string Name, double People, double Turnover)
{
    private const double MostPeople = 1e11;
    private const double LargestMultiplier = 1000;

    public double Exposed { get; init; }

    public double Infectious { get; init; }

    public double Recovered { get; init; }

    public double Susceptible => Math.Max(0, People - Exposed - Infectious - Recovered);

    public double Susceptibility { get; init; } = 1;

    public double Infectivity { get; init; } = 1;

    public bool IsTransient => Turnover > 0;

    public static List<SeirGroup> ReadAll(Setting list, bool wholePeople)
    {
        List<SeirGroup> groups = [];
        foreach (var setting in list.Items())
        {
            var group = Read(setting, wholePeople);
            var isTaken = group.Name == Outcome.Everyone || groups.Any(other => other.Name == group.Name);
            groups.Add(
                isTaken ? throw setting.Required("name").Error($"the name \"{group.Name}\" is taken. Give this group another.") : group);
        }

        return groups.Count > 0
            ? groups
            : throw list.Error("there are no groups. List at least one, such as { name: town, people: 1000 }.");
    }

    private static SeirGroup Read(Setting setting, bool wholePeople)
    {
        setting.Allow(
            "name", "people", "mean_stay_days", "initial_exposed", "initial_infectious", "initial_recovered", "susceptibility",
            "infectivity");
        var name = setting.Required("name").Text();
        if (name.Length == 0 || name.Trim() != name)
        {
            throw setting.Required("name").Error("a group needs a name, with no space at either end.");
        }

        var people = Count(setting.Required("people"));
        if (people < 1)
        {
            throw setting.Required("people").Error(
                $"the group \"{name}\" is empty. Give it 1 person or more, or remove it with its row and column of each matrix.");
        }

        var group = new SeirGroup(name, people, setting["mean_stay_days"] is { } stay ? SeirSettings.RateOf(stay) : 0)
        {
            Exposed = Count(setting["initial_exposed"]),
            Infectious = Count(setting["initial_infectious"]),
            Recovered = Count(setting["initial_recovered"]),
            Susceptibility = setting["susceptibility"]?.Number(0, LargestMultiplier) ?? 1,
            Infectivity = setting["infectivity"]?.Number(0, LargestMultiplier) ?? 1,
        };
        var initial = group.Exposed + group.Infectious + group.Recovered;
        return initial <= people * (1 + 1e-12)
            ? group
            : throw setting.Error(
                $"the initial counts of \"{name}\" add up to {Numbers.Format(initial)}, more than its {Numbers.Format(people)} people.");

        double Count(Setting? count) => (count?.Number(0, MostPeople) ?? 0) is var value && (!wholePeople || double.IsInteger(value))
            ? value
            : throw count!.Error($"{count.Text()} is not a whole number, and \"method: poisson\" moves whole people.");
    }
}
