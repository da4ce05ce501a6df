using AgentEpi.Results;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Results;

public class DescriptionTests
{
    private static AgentEpi.Populations.Population Village => Tables(
        "person_id,household_id,age,zone,kind,mean_stay_days | a,h,4,north,, | b,h,39,north,, | c,g,90,south,, | d,f,40,south,, | t,p,30,,tourist,9000",
        "place_id,type,longitude,latitude | inn,hotel,1.5,2.5 | flat,home,,",
        "person_id,place_id,start,end | a,flat,00:30,02:30 | b,flat,00:31,02:31 | b,inn,09:00,10:00 | c,inn,09:00,10:00 | t,inn,09:00,10:00");

    [Fact]
    public void Portrait_counts_ages_households_and_whereabouts()
    {
        using var scratch = new Scratch();
        PopulationPortrait.Write(Village, scratch.Folder);
        string[] Rows(string name) => [.. File.ReadAllLines(scratch[$"population_{name}.csv"])[1..].Where(
            row => !row.EndsWith(",0", StringComparison.Ordinal))];

        Assert.Equal(["resident,0,4,1", "resident,35,39,1", "resident,40,44,1", "resident,85,,1", "tourist,30,34,1"], Rows("ages"));
        Assert.Equal(["resident,1,2", "resident,2,1", "tourist,1,1"], Rows("households"));
        Assert.Equal(["0,9,hotel,3", "0,0,home,1", "0,1,home,2", "0,2,home,1"], Rows("hours"));
        Assert.Equal(["inn,hotel,,,1.5,2.5"], Rows("places"));
    }

    [Fact]
    public void Spread_is_told_by_class_and_zone_and_averaged_over_replicates()
    {
        var means = new TableMeans();
        foreach (var source in new[] { "a", "b" })
        {
            means.Add(Model(Village, $"days: 1\n{CertainDisease}\ninitial: [{{ who: {{ person_id: {source} }}, state: ill }}]").Run()
                .Averaged);
        }

        var tables = means.Take()
            .ConvertAll(table => table.Rows.Where(row => row[^1].Number > 0).Select(row => string.Join(',', row)).ToArray());
        Assert.Equal(["0 to 4,18 to 39,0.5", "18 to 39,0 to 4,0.5", "18 to 39,65+,0.5", "18 to 39,tourist,0.5"], tables[0]);
        Assert.Equal(["north,2,1", "south,2,0.25"], tables[1]);
    }

    [Fact]
    public void Fit_sets_each_zone_s_totals_beside_a_count_of_its_people()
    {
        var fit = Towns.Generate(1, 900).Details["fit"];

        Assert.Equal([600, 132, 84, 300, 300, 66, 42, 150], Enumerable.Range(0, fit.Count).Select(row => fit.Number("target", row)));
        Assert.All(Enumerable.Range(0, fit.Count), row => Assert.Equal(fit.Number("target", row), fit.Number("result", row)));
    }
}
