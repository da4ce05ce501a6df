using System.Runtime.InteropServices;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Census;

/// <summary>Residents made by copying a sample's households so that they meet control totals. See docs/census.md.</summary>
internal sealed class CensusPlan
{
    private readonly Region region;
    private readonly Targets targets;
    private readonly Pool[] pools;
    private readonly RandomKey key;

    private CensusPlan(Setting residents, Region region, InputFiles inputs, double scale, RandomKey key)
    {
        (this.region, this.key) = (region, key);
        residents.AtMostOneOf("totals", "total");
        var levels = Level.ReadAll(residents["crosswalk"], region, inputs);
        var listed = residents["totals"]?.Items().SelectMany((table, index) => ControlTable.Read(table, index, levels, inputs)).ToList();
        var controls = ZoneControls.Before(listed ?? [], region, levels[Level.Zone], (residents["totals"] ?? residents).Location);
        var areas = residents["sample"] is null ? null : levels.GetValueOrDefault(Level.SampleArea);
        Sample = ReadSample(residents, areas, controls, inputs);

        var people = Sample.Roster.ToTable(region, Sample.Occupations, []);
        Sample.AddColumns(people, [.. Enumerable.Range(0, people.Count)]);
        var matches = controls.ConvertAll(control => Matches(control, people, inputs));
        targets = new(controls, Partitions(controls, matches), scale, key.With("rounding"), inputs);
        int[][] counts = [.. controls.Select((control, index) => Sample.Roster.Households
            .Select(home =>
                Enumerable.Range(home.First, control.CountsPeople ? home.Size : 1).Count(person => matches[index][person])).ToArray())];
        var households = Enumerable.Range(0, Sample.Weights.Length).ToLookup(household => Sample.Areas[household]);
        var byArea = (areas?.Ids ?? [""]).Select(id => new Pool(households[id], Sample.Weights, counts)).ToList();
        pools = [.. region.Zones.Select((_, zone) => byArea[areas?.AreaOf[zone] ?? 0])];

        double[] expected = [.. region.Zones.Select((zone, index) => targets.Aims[targets.ExactIn(index)][index] == 0 ? 0
            : pools[index].Weights.Length > 0 ? ExpectedPeople(index)
            : throw residents.Required("sample").Error($"the sample has no household in {areas!.Describe(areas.AreaOf[index])}, " +
                $"where zone \"{zone.Id}\" lies. Leading zeros count."))];
        Profile = expected.Sum() is >= 1 and <= Limits.People
            ? new(Array.ConvertAll(expected, Apportionment.Round), [], 0, 0, [.. Sample.Occupations.Select(name => (name, 0.0))])
            : throw residents.Error($"at a scale of {Numbers.Format(scale)} the totals give {Findings.Figure(expected.Sum())} residents. " +
                $"There must be from 1 to {Limits.People}.");
    }

    public static IReadOnlyList<string> Keys { get; } = ["sample", "totals", "crosswalk"];

    public Sample Sample { get; }

    /// <summary>The names of the occupations, and about how many people each zone will have.</summary>
    public ResidentProfile Profile { get; }

    /// <summary>Null when the residents come from the zones' shares alone.</summary>
    public static CensusPlan? Read(Setting residents, Region region, InputFiles inputs, double scale, RandomKey key) =>
        residents["sample"] is not null || residents["totals"] is not null ? new(residents, region, inputs, scale, key)
        : residents["crosswalk"] is { } unused ? throw unused.Error("a crosswalk serves \"totals\" or a \"sample\". Add one, or remove it.")
        : null;

    /// <summary>Adds the residents of every zone to a roster, and returns each control's target and result.</summary>
    public AttributeTable AddResidents(Roster roster, InputFiles notes, CancellationToken cancellation)
    {
        var fit = new CensusFit(targets, pools, Sample.Roster.Households.Max(home => home.Size), key.With("fit"), cancellation);
        foreach (var (index, zone) in region.Zones.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var (random, types) = (key.With("homes").With(zone.Id).Stream(), fit.Types[index]);
            random.Shuffle(CollectionsMarshal.AsSpan(types));
            foreach (var (type, (longitude, latitude)) in types.Zip(HouseholdSynthesis.Sites(zone, types.Count, ref random)))
            {
                var original = Sample.Roster.Households[pools[index].Draw(type, ref random)];
                roster.Originals.AddRange(Enumerable.Range(original.First, original.Size));
                roster.Add(original with { Zone = index, Longitude = longitude, Latitude = latitude },
                    CollectionsMarshal.AsSpan(Sample.Roster.People).Slice(original.First, original.Size));
            }
        }

        fit.WarnOfMisses(notes);
        return fit.Describe();
    }

    /// <summary>The groups of one table's controls, on the same columns, that count everyone in the sample exactly once.</summary>
    private static List<int[]> Partitions(List<Control> controls, List<BitSet> matches) =>
    [
        .. controls.Index().Where(control => control.Index > Targets.People && control.Item.Table >= 0)
            .GroupBy(
                control => (control.Item.Table, control.Item.CountsPeople,
                    string.Join(' ', control.Item.Who.ColumnNames.Order(StringComparer.Ordinal))),
                control => control.Index)
            .Select(group => group.ToArray())

            // A lone control that happens to hold for the whole sample says nothing of a zone's total.
            .Where(group => group.Length > 1 || controls[group[0]].Who.IsEverything)
            .Where(group => Enumerable.Range(0, matches[0].Length).All(person => group.Count(member => matches[member][person]) == 1)),
    ];

    private Sample ReadSample(Setting residents, Level? areas, List<Control> controls, InputFiles inputs)
    {
        if (residents["sample"] is not { } sample)
        {
            var rules = ResidentProfile.ReadRules(residents);
            return Sample.StandIn(
                HouseholdSynthesis.StandIn(rules, region.Zones[0], key.With("stand-in")), [.. rules.Occupations.Select(each => each.Name)]);
        }

        foreach (var replaced in ResidentProfile.Keys)
        {
            residents.AtMostOneOf("sample", replaced);
        }

        return Microdata.Read(sample, areas?.Ids.ToHashSet(), controls, inputs);
    }

    private BitSet Matches(Control control, AttributeTable people, InputFiles inputs)
    {
        var matches = control.Who.Rows(people, inputs);
        string[] known = control.CountsPeople
            ? [.. Sample.Columns.Columns.Keys, "age", "sex", "marital_status", "income", "employment", "occupation"]
            : [.. Sample.HouseholdColumns, "income"];
        return control.Who.ColumnNames.Except(known).FirstOrDefault() is { } other
            ? throw control.Who.Location.Error(
                $"\"{other}\" is not a column of the sample's {control.Unit}. {Spelling.Suggest(other, known)}")
            : matches;
    }

    private double ExpectedPeople(int zone) => targets.Aims[Targets.People][zone] is var people && double.IsFinite(people)
        ? people
        : targets.Aims[Targets.Households][zone] * pools[zone].Expected(Targets.People, pools[zone].Weights) / pools[zone].Weights.Sum();
}
