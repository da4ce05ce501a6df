using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Who works which shift on which days, in all homes.</summary>
internal sealed class StaffRoster
{
    private readonly RosterRule rule;
    private readonly List<CareHome> homes;

    /// <param name="staff">For each home, as many as <see cref="RosterRule.Check"/> asks at least.</param>
    public StaffRoster(RosterRule rule, List<CareHome> homes, int[][] staff, RandomKey key, InputFiles notes)
    {
        (this.rule, this.homes) = (rule, homes);
        List<Duty> duties = [.. staff.SelectMany((people, home) => Lines(home, people))];
        ShareBetweenHomes(duties, key, notes);
        Duties = [.. duties.OrderBy(duty => (duty.Home, duty.Shift, duty.Wing))];
    }

    /// <summary>By home, shift and wing.</summary>
    public IReadOnlyList<Duty> Duties { get; }

    private ShiftPattern Pattern => rule.Pattern;

    /// <summary>The minute of the day at which the duty's shift starts.</summary>
    public int StartOf(Duty duty) => (rule.DayStart + (duty.Shift * Pattern.ShiftMinutes)) % TimeOfDay.MinutesInDay;

    public AttributeTable ToTable(Column personIds)
    {
        (string Name, Func<Duty, string> Text)[] columns =
        [
            ("care_home", duty => homes[duty.Home].Id),
            ("person_id", duty => personIds.Text(duty.Person)),
            ("wing", duty => Building.WingName(duty.Wing)),
            ("shift", duty => Pattern.Shifts[duty.Shift].Name),
            ("start", duty => TimeOfDay.Format(StartOf(duty))),
            ("end", duty => TimeOfDay.Format(((StartOf(duty) + Pattern.ShiftMinutes - 1) % TimeOfDay.MinutesInDay) + 1)),
            ("works", InWords),
            ("days", duty => duty.Days.Text),
            ("hours_a_week", duty => Numbers.Format(DaysOf(duty).Count() * 7.0 * Pattern.ShiftMinutes / 60 / Pattern.CycleDays)),
            ("lives_in", _ => rule.LivesIn ? "TRUE" : "FALSE"),
            ("isolation_days", _ => Numbers.Format(rule.IsolationDays)),
            ("also_at", duty => duty.OtherHome < 0 ? "" : homes[duty.OtherHome].Id),
        ];
        return columns.Aggregate(
            new AttributeTable(Duties.Count), (table, column) => table.Set(column.Name, CodedColumn.Of(Duties.Select(column.Text))));
    }

    private IEnumerable<int> DaysOf(Duty duty) =>
        Enumerable.Range(duty.BlockStart, Pattern.DaysOn).Where(duty.Days.Includes).Select(day => day % Pattern.CycleDays);

    private string InWords(Duty duty) => Pattern.CycleDays == 7
        ? string.Join(' ', DaysOf(duty).Select(day => ((DayOfWeek)((day + 1) % 7)).ToString()[..3]))
        : $"days {string.Join(' ', DaysOf(duty).Select(day => day + 1))} of {Pattern.CycleDays}";

    private DayPattern Block(int first, int days) =>
        DayPattern.Of(Pattern.CycleDays, day => (day + (2 * Pattern.CycleDays) - first) % Pattern.CycleDays < days);

    /// <summary>
    /// Each line's block begins on the day after the last one's ends. Any run of lines is thus spread over the days as evenly as can be,
    /// which holds at once for each shift of each team and for the home as a whole.
    /// </summary>
    private IEnumerable<Duty> Lines(int home, int[] people)
    {
        var crews = (
            from shift in Enumerable.Range(0, Pattern.Shifts.Count)
            from team in Enumerable.Range(0, rule.TeamsOf(homes[home]))
            select (Shift: shift, Wing: rule.KeepsToWing ? team : -1)).ToList();
        var least = Pattern.StaffFor(1);
        var quotas = crews.ConvertAll(crew => people.Length * Pattern.Shifts[crew.Shift].Share / rule.TeamsOf(homes[home]));
        var extra = Apportionment.Split(people.Length - (least * crews.Count), quotas.ConvertAll(quota => Math.Max(0, quota - least)));
        return crews.SelectMany((crew, index) => Enumerable.Repeat(crew, least + extra[index])).Select((crew, line) =>
        {
            var first = line * Pattern.DaysOn % Pattern.CycleDays;
            return new Duty(people[line], home, crew.Wing, crew.Shift, first, Block(first, Pattern.DaysOn));
        });
    }

    /// <summary>Two people with the same shift and days at nearby homes swap the end of their blocks, so that both stay covered.</summary>
    private void ShareBetweenHomes(List<Duty> duties, RandomKey key, InputFiles notes)
    {
        var staff = duties.Count;
        var (wanted, pairs) = ((int)((rule.TwoHomesShare * staff / 2) + 1e-9), 0);
        int[] order = [.. Enumerable.Range(0, staff)];
        key.Stream().Shuffle<int>(order);
        var alike = order.ToLookup(line => (duties[line].Shift, duties[line].BlockStart));
        foreach (var line in order.Where(line => duties[line].OtherHome < 0).TakeWhile(_ => pairs < wanted))
        {
            var duty = duties[line];
            var partners =
                alike[(duty.Shift, duty.BlockStart)].Where(other => duties[other].OtherHome < 0 && duties[other].Home != duty.Home);
            if (partners.ToList() is { Count: > 0 } possible)
            {
                var partner = possible.MinBy(other => Distances.Meters(homes[duty.Home].Position, homes[duties[other].Home].Position));
                var theirs = duties[partner];
                Split(line, theirs);
                Split(partner, duty);
                pairs++;
            }
        }

        if (pairs < wanted)
        {
            notes.Warn(rule.Location, $"only {2 * pairs} of the {staff} staff work at two homes, not {2 * wanted}: " +
                "each needs someone with the same shift and days at another home.");
        }

        void Split(int line, Duty other)
        {
            var (own, away) = (duties[line], Pattern.DaysOn / 2);
            duties[line] = own with { Days = Block(own.BlockStart, Pattern.DaysOn - away), OtherHome = other.Home };
            duties.Add(
                other with { Person = own.Person, Days = Block(own.BlockStart + Pattern.DaysOn - away, away), OtherHome = own.Home });
        }
    }
}
