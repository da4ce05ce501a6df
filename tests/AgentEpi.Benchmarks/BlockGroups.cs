using System.Globalization;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Benchmarks;

/// <summary>Generates a region from real census files, and compares the people made with those files.</summary>
internal static class BlockGroups
{
    private const int CountyDigits = 5;

    public static void Run(Bench bench)
    {
        if (bench.CensusFolder is not { } folder)
        {
            Bench.Report("Generating from block groups", "skipped: give --census FOLDER");
            return;
        }

        File.WriteAllText(bench.Recipe, File.ReadAllText("tests/AgentEpi.Benchmarks/block-groups.yaml")
            .Replace("CENSUS_FOLDER", Path.GetFullPath(folder), StringComparison.Ordinal)
            .Replace("TEMPLATE_FOLDER", Path.GetFullPath("activity-templates"), StringComparison.Ordinal));
        var usage = bench.AgentEpi($"generate {bench.Recipe}");
        var population = PopulationSource.Load(bench.Out);
        Bench.Report($"Generating and storing {population.PersonCount:N0} people",
            $"{usage.CpuSeconds:0.0} CPU s, {usage.WallSeconds:0} s, {usage.PeakBytes / 1e9:0.00} GB");

        var made = Enumerable.Range(0, population.PersonCount).CountBy(population.People.Table["zone"]!.Text).ToDictionary();
        var zones = Rows(folder, "cenpop_block_group2020_ncr.csv");
        Bench.Report("  block groups with exactly their population",
            $"{zones.Count(row => made.GetValueOrDefault(string.Concat(row[..4])) == Count(row[4]))} of {zones.Count}");
        var fit = population.Details["fit"];
        var bands = Enumerable.Range(0, fit.Count).Where(row => fit["control"]!.Text(row) != "people").ToList();
        Bench.Report("  summed error of the age bands",
            $"{bands.Sum(row => Math.Abs(fit.Number("target", row) - fit.Number("result", row))) / population.PersonCount:P2}");
        Bench.Report("  largest error of a county's commuting share, within the region",
            $"{100 * CommutingError(population, Rows(folder, "commute_2011_2015_ncr.csv")):0.00} points");
    }

    private static double CommutingError(Population population, List<string[]> flows)
    {
        var (homes, sites) = (population.People.Table["zone"]!, population.Places.Table["zone"]!);
        var made = Enumerable.Range(0, population.PersonCount)
            .SelectMany(person => Enumerable.Range(population.Timetable.First(person), population.Timetable.ByPerson[person].Length)
                .Select(visit => population.Rooms.PlaceOf[population.Timetable.Visits[visit].Room])
                .Where(place => population.Places.Types.Text(place) == "work" && sites.Text(place).Length > 0).Take(1)
                .Select(place => (Home: homes.Text(person)[..CountyDigits], Work: sites.Text(place)[..CountyDigits])))
            .CountBy(pair => pair).ToDictionary();
        var counties = made.Keys.Select(pair => pair.Home).ToHashSet();
        return flows.Where(row => counties.Contains(row[0]) && counties.Contains(row[1])).GroupBy(row => row[0]).Max(home =>
        {
            var (wanted, workers) =
                (home.Sum(row => Count(row[2])), made.Where(pair => pair.Key.Home == home.Key).Sum(pair => (double)pair.Value));
            return counties.Max(work => Math.Abs(
                (home.Where(row =>
                    row[1] == work).Sum(row => Count(row[2])) / wanted) - (made.GetValueOrDefault((home.Key, work)) / workers)));
        });
    }

    private static List<string[]> Rows(string folder, string file) =>
        [.. File.ReadLines(Path.Combine(folder, file)).Skip(1).Select(line => line.Split(','))];

    private static double Count(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
