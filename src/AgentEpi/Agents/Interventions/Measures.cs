using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents.Interventions;

/// <summary>All the interventions of one run, and what they share.</summary>
internal sealed class Measures : IEpidemic
{
    private readonly AgentRun run;
    private readonly Switch[] switches;
    private readonly int[] order;
    private readonly List<(int First, int Last)>[] spells;
    private readonly Lazy<BitSet> vaccinated;
    private int today;

    public Measures(AgentRun run)
    {
        var interventions = run.Model.Settings.Interventions;
        (this.run, All) = (run, [.. interventions.Select(intervention => intervention.Start(run))]);
        switches = [.. interventions.Select(intervention => new Switch(intervention.Timing))];
        order = [.. Enumerable.Range(0, All.Count).OrderBy(index => interventions[index].Phase)
            .ThenBy(index => run.Model.RankOf(interventions[index]))];
        spells = [.. All.Select(_ => new List<(int, int)>())];
        vaccinated = new(() => new BitSet(run.Model.World.Population.PersonCount), isThreadSafe: false);
    }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Measure> All { get; }

    /// <summary>Those who got a positive result today, true or false.</summary>
    public List<int> Positives { get; } = [];

    /// <summary>Those who have had a dose in any campaign.</summary>
    public BitSet Vaccinated => vaccinated.Value;

    public IReadOnlyList<string> Groups => run.Model.Cohorts.GroupNames;

    /// <summary>Checks all triggers, and then lets each measure add to the day's conditions.</summary>
    public void Update(int day)
    {
        (today, run.Conditions) = (day, new Conditions(run.Model.World, day));
        Positives.Clear();
        var isOn = Array.ConvertAll(switches, each => each.IsOn(day, this));
        foreach (var index in order)
        {
            All[index].Update(day, isOn[index]);
            if (isOn[index] && spells[index] is [.., var last] && last.Last == day - 1)
            {
                spells[index][^1] = (last.First, day);
            }
            else if (isOn[index])
            {
                spells[index].Add((day, day));
            }
        }
    }

    /// <summary>Whether an order given before today keeps a person at home.</summary>
    public bool IsConfined(int person)
    {
        for (var index = 0; index < All.Count; index++)
        {
            if (All[index] is IConfining { Confinement: var confinement } && confinement.Holds(person, today))
            {
                return true;
            }
        }

        return false;
    }

    public double People(int group) => run.Tally.Present[group];

    public double Infections(int group) => run.Tally.Infections()[group];

    public double NewInfections(int group) => today == 0 ? 0 : run.Tally.Daily[today - 1, group][DailyCounts.NewInfections];

    public double InStates(int group, Func<int, bool> includes) => run.Tally.InStates(includes)[group];

    public IEnumerable<ResultTable> Tables() => All.Count == 0 ? [] :
    [
        new("interventions", ["intervention", "type", "first_day", "days_active", .. Ledger.Columns],
        [
            .. All.Select((measure, index) => (Cell[])
            [
                run.Model.NameOf(measure.Intervention),
                measure.Intervention.Type,
                spells[index] is [var first, ..] ? first.First : double.NaN,
                spells[index].Sum(spell => spell.Last - spell.First + 1),
                .. measure.Ledger.Cells,
            ]),
        ]),
        new("intervention_days", ["intervention", "first_day", "last_day"],
            [.. All.SelectMany((measure, index) =>
                spells[index].Select(spell => (Cell[])[run.Model.NameOf(measure.Intervention), spell.First, spell.Last]))]),
    ];
}
