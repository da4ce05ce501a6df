using System.Globalization;
using System.IO.Compression;
using AgentEpi.Contacts.Mixing;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;
using MathNet.Numerics.Statistics;

namespace AgentEpi.Tests.Synthesis;

/// <summary>The figures of docs/validation-population.md, which it prints. It reads the outside data with code of its own.</summary>
public sealed class DistrictValidation(ITestOutputHelper output)
{
    private const int Bands = 18;
    private const double Aim = 0.85;

    private static readonly string[] Types = ["home", "work", "school", "shop", "restaurant", "leisure", "elsewhere"];

    private static double Scale =>
        Environment.GetEnvironmentVariable("AGENTEPI_VALIDATION_SCALE") is { } scale ? Number(scale) : 0.05;

    [Theory]
    [InlineData("district.yaml", false, 0.8)]
    [InlineData("district-adjusted.yaml", false, Aim)]
    [InlineData("district-adjusted.yaml", true, 0.8)]
    public void Age_mixing_follows_the_published_matrices(string recipe, bool diaries, double least)
    {
        var folder = Repository.Outside("data/contact-matrices");
        var network = Networks.On(Generate(recipe, diaries, "one-day"));
        var census = new MixingCensus(network, network.By("age"), null, threads: 1);
        Assert.Equal(Bands, census.People.Length);
        var scores = new[] { ("home", "household"), ("school", "school"), ("work", "work") }.Select(
            setting => (setting.Item1, Correlation.Pearson(
            File.ReadLines(Directory.GetFiles(folder, $"*Columbia_F_{setting.Item2}_setting_18.csv").Single())
                .SelectMany(line => line.Split(',')).Select(Number),
            Enumerable.Range(0, Bands * Bands).Select(cell =>
                (double)census.ByPlaceType[setting.Item1][cell / Bands, cell % Bands].Contacts / census.People[cell / Bands])))).ToList();
        output.WriteLine($"Mixing, {recipe}, {(diaries ? "diaries" : "templates")}: {Row(scores, "F3")}");
        Assert.All(scores, score => Assert.InRange(score.Item2, least, 1));
    }

    [Theory]
    [InlineData(false, 0.85)]
    [InlineData(true, 0.99)]
    public void Time_by_place_follows_the_survey(bool diaries, double least)
    {
        var town = Generate("district.yaml", diaries, "week");
        var people = town.OfKind("resident").FindAll(person => town.Age(person) >= 15);
        foreach (var (name, day, surveyDays) in new[] { ("weekday", 2, "23456"), ("Sunday", 6, "1") })
        {
            var visits = people.SelectMany(person => town.Day(person, day))
                .ToLookup(visit => town.TypeOf(visit) is var type && type == "night-life" ? "restaurant" : type, visit => visit.Minutes);
            var made = Array.ConvertAll(Types, type => (double)visits[type].Sum() / people.Count);
            made[^1] = TimeOfDay.MinutesInDay - made.Sum();
            var surveyed = Surveyed(surveyDays);
            var (all, away) = (Correlation.Pearson(made, surveyed), Correlation.Pearson(made[1..], surveyed[1..]));
            output.WriteLine($"Minutes, {name}, survey: {Row(Types.Zip(surveyed), "F0")}");
            output.WriteLine($"Minutes, {name}, {(diaries ? "diaries" : "templates")}: {Row(Types.Zip(made), "F0")}; " +
                Row([("correlation", all), ("without home", away)], "F3"));
            Assert.InRange(diaries ? away : all, least, 1);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Row(IEnumerable<(string Name, double Value)> cells, string format) =>
        string.Join(", ", cells.Select(cell => $"{cell.Name} {cell.Value.ToString(format, CultureInfo.InvariantCulture)}"));

    private static string Survey(string part) => Repository.Outside($"data/diaries/atus{part}_2014.dat.gz");

    private static IEnumerable<string[]> Columns(string part, params string[] names)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(Survey(part)), CompressionMode.Decompress));
        var header = reader.ReadLine()!.Split(',');
        var columns = Array.ConvertAll(names, name => Array.IndexOf(header, name));
        while (reader.ReadLine()?.Split(',') is { } cells)
        {
            yield return Array.ConvertAll(columns, column => cells[column]);
        }
    }

    /// <summary>The nation's weighted mean minutes, with all time of unasked location at home.</summary>
    private static double[] Surveyed(string days)
    {
        var weights = Columns("resp", "TUCASEID", "TUDIARYDAY", "TUFINLWGT")
            .Where(row => days.Contains(row[1], StringComparison.Ordinal)).ToDictionary(row => row[0], row => Number(row[2]));
        var minutes = Columns("act", "TUCASEID", "TEWHERE", "TUACTDUR24").ToLookup(
            row => Number(row[1]) switch
            {
                <= 1 => "home",
                2 => "work",
                4 => "restaurant",
                6 or 7 or 30 or 32 => "shop",
                8 => "school",
                5 or 10 or 11 or 31 or 89 => "leisure",
                _ => "elsewhere",
            },
            row => weights.GetValueOrDefault(row[0]) * Number(row[2]));
        return Array.ConvertAll(Types, type => minutes[type].Sum() / weights.Values.Sum());
    }

    private static Population Generate(string recipe, bool diaries, string calendar)
    {
        using var scratch = new Scratch();
        var templates = Repository.File("activity-templates");
        var schedules = !diaries ? "" : $$"""
            residents:
              schedules:
                - { who: { age: { min: 5, max: 14 } }, template: '{{templates}}/pupil.yaml' }
                - { who: { age: { min: 3, max: 4 } }, share: 0.5, template: '{{templates}}/pupil.yaml' }
                - { who: { age: { max: 4 } }, template: '{{templates}}/young-child.yaml' }
                - diaries:
                    atus: { activities: '{{Survey("act")}}', respondents: '{{Survey("resp")}}', roster: '{{Survey("rost")}}' }
                    places: { bank: shop, post-office: shop, worship: leisure, library: leisure, gym: leisure, other: leisure }
            """;
        var path = scratch.Write(
            "recipe.yaml", $"extends: '{Repository.File($"populations/washington-dc/{recipe}")}'\ncalendar: {calendar}\n{schedules}");
        var inputs = new InputFiles();
        return Recipe.Read(Extension.Read(path, inputs), inputs, Scale).Generate(null, default);
    }
}
