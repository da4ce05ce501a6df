using System.Globalization;

namespace AgentEpi.Tests.Synthesis.Census;

/// <summary>Other synthesizers' inputs as they publish them. The people made are counted here, apart from the fit's own table.</summary>
public sealed class PublishedCasesTests(ITestOutputHelper output) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Synthpop_has_exact_households_and_errors_under_2_and_5_percent()
    {
        var folder = Repository.Outside("data/microdata/synthpop");
        var town = CensusTown.Make(scratch, $$"""
            zones: { rows: [{{string.Join(", ", Enumerable.Range(1, 21).Select(zone => $"{{ id: {zone} }}"))}}], {{CensusTown.Anywhere}} }
            residents:
              sample:
                households: { file: {{folder}}/household_sample.csv, columns: { id: serialno, income: FINCP } }
                people: { file: {{folder}}/person_sample.csv, columns: { household: serialno, age: AGEP } }
              totals:
                - { file: {{folder}}/hh_marginals.csv, header_rows: 2, id: zone_id, controls: [{ each: [cars, children, income, workers], of: households }] }
                - { file: {{folder}}/person_marginals.csv, header_rows: 2, id: zone_id, controls: [{ each: [age, race, sex], of: people }] }
            """);
        var (households, people) = (Rows($"{folder}/hh_marginals.csv"), Rows($"{folder}/person_marginals.csv"));
        Assert.All(households[2..], row => Assert.Equal(row[2..5].Sum(Count), town.Households(row[0]).Count));
        Assert.InRange(Error(households, 2, town.Households), 0, 0.02);
        Assert.InRange(Error(people, 1, town.People), 0, 0.05);

        double Error(string[][] table, int first, Func<string, List<int>> units)
        {
            var cells = table[2..].SelectMany(row => units(row[0]) is var zone ? Enumerable.Range(first, row.Length - first).Select(at => (
                Target: Count(row[at]),
                Result: town.Count(zone, table[0][at] is "age" or "sex" or "income" ? $"sample_{table[0][at]}" : table[0][at],
                    table[1][at]))) : [])
                .ToList();
            var error = cells.Sum(cell => Math.Abs(cell.Target - cell.Result)) / (double)cells.Sum(cell => cell.Target);
            output.WriteLine($"Error: {error:P2}");
            return error;
        }
    }

    [Fact]
    public void PopulationSim_case_has_exact_households_and_nearly_the_least_cost_at_three_levels()
    {
        var folder = Repository.Outside("data/microdata/populationsim-test");
        var town = CensusTown.Make(scratch, $$"""
            zones: { file: {{folder}}/taz_controls.csv, columns: { id: TAZ, district: DISTRICT }, {{CensusTown.Anywhere}} }
            residents:
              crosswalk: { file: {{folder}}/geo_cross_walk.csv, columns: { zone: TAZ, tract: TRACTCE, area: PUMA } }
              sample:
                households: { file: {{folder}}/seed_households.csv, columns: { id: SERIALNO, weight: WGTP, area: PUMA } }
                people: { file: {{folder}}/seed_persons.csv, columns: { household: SERIALNO }, defaults: { age: 40, sex: female } }
              totals:
                - file: {{folder}}/taz_controls.csv
                  id: TAZ
                  controls:
                    - { count: HHBASE, households: {} }
                    - { count: HHSIZE1, households: { NP: 1 } }
                    - { count: HHSIZE2, households: { NP: 2 } }
                    - { count: HHSIZE3, households: { NP: 3 } }
                    - { count: HHSIZE4, households: { NP: { min: 4 } } }
                    - { count: OSUFAM, people: { OSUTAG: 1 } }
                - { file: {{folder}}/tract_controls.csv, geography: tract, id: TRACT, controls: [{ count: SF, households: { HTYPE: 1 } }] }
                - file: {{folder}}/region_controls.csv
                  geography: district
                  id: DISTRICT
                  controls: [{ count: OCCP1, people: { OCCP: 1 } }, { count: OCCP2, people: { OCCP: 2 } }, { count: OCCP3, people: { OCCP: 3 } }]
            """);
        var zones = Rows($"{folder}/taz_controls.csv")[1..];
        Assert.All(zones, row => Assert.Equal(Count(row[4]), town.Households(row[0]).Count));
        Assert.All(town.Fit.Where(row => row.Control == "occp1"), row =>
            Assert.Equal(row.Result,
                town.Count(zones.Where(zone => zone[3] == row.Zone).SelectMany(zone => town.People(zone[0])), "occp", "1")));
        Assert.Equal((36 * 6) + 12 + (3 * 3), town.Fit.Count());
        Assert.All(town.Fit.Where(row => row.Control.StartsWith("hh", StringComparison.Ordinal)), row =>
            Assert.Equal(row.Target, row.Result));

        // With sizes exact, only the kind of each largest household is free. Without households of ten, students are off by 1,300 and
        // the third occupation by 520. Each of 65 such households mends 2 and 8 of those, and costs 4 in housing and 2 in the first.
        const int LeastCost = 1300 + 520 - (65 * (2 + 8 - 4 - 2));
        Assert.InRange(town.Fit.Sum(row => (row.Control == "sf" ? 4 : 1) * Math.Abs(row.Target - row.Result)), LeastCost, 1.02 * LeastCost);
        Report(town);
    }

    [Fact]
    public void Mwcog_zones_get_their_households_and_people()
    {
        var folder = Repository.Outside("data/microdata/mwcog");
        var town = CensusTown.Make(scratch, $$"""
            zones: { file: {{folder}}/land_use.csv, columns: { id: TAZ }, {{CensusTown.Anywhere}} }
            residents:
              sample:
                households: { file: {{folder}}/combined_synthetic_hh_2018.csv, where: { TYPE: 1 }, columns: { id: household_id, income: hhincadj } }
                people:
                  file: {{folder}}/combined_synthetic_per_2018.csv
                  columns: { household: household_id, age: AGEP }
                  employed: { ESR: [1, 2, 4, 5] }
                  keep: SCHG
                  missing: -9
              totals: [{ file: {{folder}}/land_use.csv, id: TAZ, controls: [{ count: HH, households: {} }, { count: HHPOP, people: {} }] }]
            """);
        var zones = town.Population.OfKind("resident").ToLookup(person => town.Population.Of(person, "zone"));
        Assert.All(Rows($"{folder}/land_use.csv")[1..], row => Assert.Equal(
            (Count(row[1]), Count(row[2])), (zones[row[0]].DistinctBy(town.Population.People.Parties).Count(), zones[row[0]].Count())));
        Assert.Equal([""], town.Population.People.Table["schg"]!.Coded().Labels.Where(grade => grade is "" or "-9"));
        Report(town);
    }

    private static string[][] Rows(string path) => [.. File.ReadLines(path).Select(line => line.Split(','))];

    private static int Count(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);

    private void Report(CensusTown town)
    {
        foreach (var rows in town.Fit.GroupBy(row => row.Control))
        {
            output.WriteLine($"{rows.Key}: off by {rows.Sum(row => Math.Abs(row.Target - row.Result))} of {rows.Sum(row => row.Target)}");
        }

        output.WriteLine(town.Warnings);
    }
}
