using AgentEpi.Contacts.Export;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Tests.Synthesis.Imports;

public sealed class NetworkImportTests : IDisposable
{
    private const string Header = """
        {"timeResolution":86400,"activityEncoding":{"features":[{"enums":[{"id":"home"},{"id":"work"},{"id":"school"}]}]}}
        targetPID,targetActivity,sourcePID,sourceActivity,duration,active,weight

        """;

    private const string Family = """
        1,1:1,2,1:1,600,1,1
        1,1:1,2,1:1,1200,1,1
        1,1:2,3,1:2,600,1,0.5
        1,1:2,4,1:3,90,1,1
        1,1:2,5,1:2,600,0,1
        2,1:1,1,1:1,1200,1,1
        2,1:1,1,1:1,600,1,1
        3,1:2,1,1:2,600,1,0.5
        4,1:3,1,1:2,90,1,1
        5,1:2,1,1:2,600,0,1
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Edges_listed_both_ways_count_once_and_repeats_add_up()
    {
        var network = EpiHiper(Family);

        Assert.Equal(["1 2 home 30", "1 3 work 5", "1 4 school 1.5"], network.Contacts());
        Samples.AssertSameContactsThroughTables(network);
    }

    [Theory]
    [InlineData("", "2 3 4")]
    [InlineData("{ type: close, where: { type: school } }", "2 3")]
    [InlineData("{ type: close, where: { type: work } }", "2 4")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 5 }", "2")]
    public void Closures_stop_an_activity_and_isolation_keeps_the_household(string intervention, string infected)
    {
        var study = """
            days: 4
            initial: [{ state: latent, count: 1, who: { person_id: 1 } }]
            disease:
              transmissibility: 20
              states: { exposed: {}, latent: { days: 1, next: ill }, ill: { infectivity: 1, symptomatic: true } }
            """;

        var run = Runs.Model(EpiHiper(Family), study, $"interventions: [{intervention}]").Run();

        Assert.Equal(infected, string.Join(' ', run.Rows("infections").Select(row => row["person_id"]).Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData("1,1:1,2,1:1,600,1,1", "both directions")]
    [InlineData("1,1:1,2,1:1,600,1,1\n2,1:1,1,1:1,601,1,1", "both directions")]
    [InlineData("1,1:4,2,1:1,600,1,1", "line 3, column \"targetActivity\"")]
    [InlineData("1,1:1,2,1:1,-1,1,1", "line 3, column \"duration\"")]
    [InlineData("1,1:1,2", "line 3")]
    public void A_faulty_network_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => EpiHiper(rows)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Our_own_export_imports_to_the_same_contacts(bool generated)
    {
        var town = generated ? Towns.Generate(3) : Tangles.Of(2, 40);
        scratch.Save(folder => new EpiHiperNetwork(Networks.On(town), town.Contacts().Length).Write(folder));

        Assert.Equal(town.Contacts(), EpiHiperImport.Read(scratch["epihiper"], new(), default).Contacts());
    }

    [Fact]
    public void The_EpiHiper_sample_keeps_its_people_and_its_time_and_runs()
    {
        var network = EpiHiperImport.Read(Repository.Outside("data/other-simulators/epihiper"), new(), default);

        // The file's durations add up to 1,404,000 seconds.
        Assert.Equal((19, 1_404_000 / 60f), (network.PersonCount, network.Links!.Value.Items.Sum(link => link.Minutes)));
        Assert.Equal(("female", 28, "1"), (network.Of(1, "sex"), network.Age(1), network.Of(1, "household_id")));
        Assert.NotEmpty(Runs.Model(network, $"days: 2\ninitial: [{{ state: ill, count: 1 }}]\n{Runs.CertainDisease}").Run().Infections());
        Samples.AssertSameContactsThroughTables(network);
    }

    [Fact]
    public void An_edge_list_puts_a_household_at_home_and_refuses_to_be_doubled()
    {
        scratch.Write("people.csv", "person_id,household_id\na,1\nb,1\nc,2");
        scratch.Write("edges.csv", "person_a,person_b,minutes,type\na,b,60,\na,c,5,\nc,b,7,Work");
        var network = EdgeListImport.Read(scratch.Folder, new(), default);
        scratch.Write("edges.csv", "person_a,person_b,minutes\na,b,60\nb,a,60");

        Assert.Equal(["a b home 60", "a c  5", "b c work 7"], network.Contacts());
        Samples.AssertSameContactsThroughTables(network);
        Assert.Throws<InputException>(() => EdgeListImport.Read(scratch.Folder, new(), default));
    }

    private Population EpiHiper(string rows)
    {
        scratch.Write("contactNetwork.txt", Header + rows);
        return EpiHiperImport.Read(scratch.Folder, new(), default);
    }
}
