using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Tests.Synthesis.Imports;

public class VisitsImportTests
{
    private readonly InputFiles inputs = new();

    [Fact]
    public void Visits_pass_midnight_and_the_end_of_the_week()
    {
        var town = Import("1,1,7,2,82800,7200", "2,2,7,2,84600,7200", "1,1,8,3,603000,3600", "2.0,2,8.0,3,602400,3000");

        Assert.Equal(["1 2 7 30", "1 2 8 10"], town.Contacts(0));
        Assert.Equal(["1 2 7 60"], town.Contacts(1));
        Assert.Equal(["1 2 8 30"], town.Contacts(6));
        AssertCounted("start: 2.");
        Samples.AssertSameContactsThroughTables(town);
    }

    [Fact]
    public void The_later_of_two_overlapping_visits_has_the_minutes_and_times_round_to_the_nearest()
    {
        var town = Import("1,1,5,1,0,6000", "1,1,6,3,1229,601", "1,1,-1,0,7000,60", "1,1,-1,3,8000,60", "1,1,6,3,9000,20");

        Assert.Equal([(0, 0, 20), (1, 20, 31), (0, 31, 100)], town.Stays(0));
        Array.ForEach(["starts later: 1.", "meet nobody: 1.", "duration: 1.", "nearest minute: 2.", "no minutes: 1."], AssertCounted);
    }

    [Fact]
    public void Households_in_one_building_live_apart_and_other_rooms_hold_their_capacity()
    {
        var town =
            Import([.. Enumerable.Range(0, 6).SelectMany(at => (string[])[$"{at},{at / 2},50,1,0,600", $"{at},{at / 2},60,2,600,600"])]);

        Assert.Equal(["0 1 50 10", "2 3 50 10", "4 5 50 10"],
            town.Contacts().Where(contact => contact.Contains(" 50 ", StringComparison.Ordinal)));
        Assert.Equal([4, 2], Enumerable.Range(0, 6).CountBy(person => town.Day(person)[1].Room).Select(room => room.Value));
    }

    [Fact]
    public void The_Loimos_sample_keeps_its_minutes_and_runs()
    {
        var folder = Repository.Outside("data/other-simulators/loimos-small-city");
        var town = new VisitsImport(folder, inputs).Read(25, default);
        var minutes = File.ReadLines(Path.Combine(folder, "visits.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => int.Parse(cell, System.Globalization.CultureInfo.InvariantCulture)))
            .SelectMany(row =>
                Enumerable.Range((row[4] + 30) / 60, ((row[5] + 30) / 60) - ((row[4] + 30) / 60)).Select(minute => (row[9], minute)));

        Assert.Equal((100, 735), (town.PersonCount, town.PlaceCount));
        Assert.Equal(
            minutes.Distinct().Count(),
            Enumerable.Range(0, 700).Sum(at => town.Day(at / 7, at % 7).Sum(visit => visit.Minutes)));
        Assert.NotEmpty(Runs.Model(town, $"days: 7\ninitial: [{{ state: ill, count: 50 }}]\n{Runs.CertainDisease}").Run().Infections());
        Samples.AssertSameContactsThroughTables(town);
    }

    private void AssertCounted(string ending) =>
        Assert.Contains(inputs.Warnings, warning => warning.EndsWith(ending, StringComparison.Ordinal));

    private Population Import(params string[] rows)
    {
        using var scratch = new Scratch();
        scratch.Write("visits.csv", string.Join('\n', rows.Prepend("pid,hid,lid,activity_type,start_time,duration")));
        return new VisitsImport(scratch.Folder, inputs).Read(4, default);
    }
}
