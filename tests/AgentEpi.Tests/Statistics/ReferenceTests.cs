using System.Text.Json.Nodes;
using AgentEpi.Statistics;

namespace AgentEpi.Tests.Statistics;

/// <summary>Against values computed with SciPy.</summary>
public sealed class ReferenceTests
{
    private static JsonNode Reference => JsonNode.Parse(File.ReadAllText(Repository.Outside("reference/statistics.json")))!;

    [Fact]
    public void Tests_match_to_seven_digits()
    {
        var values = Values();
        var samples = values.ConvertAll(Sample.Of);
        var paired = TTest.OfMean(Sample.OfDifferences([.. values[0].Zip(values[1])]))!;
        (string, Anova)[] analyses =
        [
            ("levene_about_mean", Anova.Of(values.ConvertAll(Levene.SpreadAboutMean))!),
            ("levene_about_median", Anova.Of(values.ConvertAll(Levene.SpreadAboutMedian))!),
            ("anova", Anova.Of(samples)!),
        ];
        (string, TTest)[] tests = [("student_a_c", TTest.Student(samples[0], samples[2])!),
            ("welch_a_d", TTest.Welch(samples[0], samples[3])!), ("paired_a_b", paired)];

        Assert.All(analyses, each => Matches(Reference[each.Item1]!, ("statistic", each.Item2.Statistic), ("p", each.Item2.P)));
        Assert.All(tests, each => Matches(Reference[each.Item1]!, ("statistic", each.Item2.Statistic), ("p", each.Item2.P)));
        Matches(Reference["paired_a_less_than_b"]!, ("p", paired.PLess), ("p", 1 - paired.PGreater));
    }

    [Fact]
    public void Tukey_matches_to_seven_digits()
    {
        var samples = Values().ConvertAll(Sample.Of);
        var tukey = new Tukey(samples, Anova.Of(samples)!, new(samples.Count));

        Assert.All(Reference["tukey"]!.AsArray(), pair =>
        {
            var (first, second) = (((string)pair!["pair"]!)[0] - 'a', ((string)pair["pair"]!)[2] - 'a');
            var (low, high) = tukey.Interval(first, second);
            Matches(pair, ("difference", tukey.Difference(first, second)), ("p", tukey.P(first, second)), ("low", low), ("high", high));
        });
        Assert.Equal([[0, 1], [2, 3]], tukey.HomogeneousSubsets());
    }

    [Fact]
    public void Studentized_range_matches_to_seven_digits() => Assert.All(Reference["studentized_range_cdf"]!.AsArray(), row =>
        Matches(row!, ("cdf", 1 - new StudentizedRange((int)row!["groups"]!).Tail((double)row["q"]!, (double)row["df"]!))));

    private static List<double[]> Values() =>
        [.. Reference["samples"]!.AsObject().Select(sample => sample.Value!.AsArray().GetValues<double>().ToArray())];

    private static void Matches(JsonNode expected, params (string Key, double Value)[] found) =>
        Assert.All(found, each => Assert.Equal(1, each.Value / (double)expected[each.Key]!, 1e-7));
}
