using System.Text.Json.Nodes;

namespace AgentEpi.Cli.Tests;

public sealed class ContactsTests : IDisposable
{
    private const string Study = """
        population: town
        disease: { transmissibility: 10, states: { ill: { days: 1, infectivity: 1, next: well }, well: {} } }
        days: 6
        initial: [{ who: { person_id: "007" } }]
        scenarios:
          open: {}
          "=alone": { without: { person_id: 008 } }
          dated: { interventions: [{ type: close, where: { type: leisure }, start: { day: 3 }, days: 3 }] }
          waiting: { interventions: [{ type: close, where: { type: leisure }, start: { when: infections, reaches: 1 } }] }
        """;

    private const string Cafe = "007,008,cafe,30", Gym = "008,'=9,gym,60";

    private readonly Scratch scratch = new();

    public ContactsTests()
    {
        scratch.Write("study.yaml", Study);
        scratch.Write("town/people.csv", "person_id,age\n007,30\n008,40\n=9,50\n");
        scratch.Write("town/places.csv", "place_id,type\ncafe,restaurant\ngym,leisure\n");
        scratch.Write("town/visits.csv",
            "person_id,place_id,start,end\n007,cafe,09:00,10:00\n008,cafe,09:30,11:00\n008,gym,12:00,13:00\n=9,gym,12:00,14:00\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Contacts_writes_its_tables_and_replaces_them_only_by_force()
    {
        var printed = scratch.Succeed("contacts", "town", "--out", "out", "--edges", "--graph", "--epihiper", "--inside", "type: leisure");
        var tables = scratch.Tables("out");
        Assert.Contains("edges.csv will have 2 rows", printed);
        Assert.Equal("group,other_group,people,contacts_per_person,hours_per_contact\nresident,resident,3,1.3333333333333333,0.75\n",
            tables["mixing.csv"]);
        Assert.Equal($"person_a,person_b,place_id,minutes\n{Cafe}\n{Gym}\n", tables["edges.csv"]);
        Assert.Contains("inside,resident,resident,3,0.6666666666666666,1\n", tables["mixing_by_selection.csv"]);
        Assert.Equal((1, 2, 2), ((int)Record("out/contacts.json")["format"]!, (int)Record("out/contacts.json")["contacts"]!,
            (int)Record("out/contacts.json")["graph"]!["pairs"]!));

        Assert.Contains("--force", scratch.Run("contacts", "town", "--out", "out").Errors);
        Assert.Equal(tables, scratch.Tables("out"));
        scratch.Succeed("contacts", "town", "--out", "out", "--force");
        Assert.Equal(
            ["contacts-by-place.svg", "contacts.json", "mixing.csv", "mixing.svg", "mixing_by_place_type.csv", "report.html"],
            Directory.GetFiles(scratch["out"], "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("--study|study.yaml|--scenario|dated|--day|5", Cafe, "")]
    [InlineData("--study|study.yaml|--scenario|dated|--day|6", Cafe + " " + Gym, "not in force on day 6")]
    [InlineData("--study|study.yaml|--scenario|waiting", Cafe + " " + Gym, "--triggered")]
    [InlineData("town|--study|study.yaml|--scenario|waiting|--triggered", Cafe, "")]
    [InlineData("--study|study.yaml|--scenario|=alone|--graph|--epihiper", "", "")]
    [InlineData("town|--who|age: { min: 35 }", Gym, "")]
    [InlineData("town|--where|type: restaurant", Cafe, "")]
    [InlineData("town|--who|age: 99|--graph", "", "matches nobody")]
    public void Scenarios_and_selectors_narrow_the_edges(string flags, string edges, string warning)
    {
        var printed = scratch.Succeed(["contacts", .. flags.Split('|'), "--edges", "--out", "out"]);
        Assert.Equal(edges, string.Join(' ', File.ReadAllLines(scratch["out/edges.csv"])[1..]));
        Assert.Equal(warning != "", printed.Contains("warning", StringComparison.Ordinal));
        Assert.Contains(warning, printed);
    }

    [Theory]
    [InlineData("--day|1", "Name a population")]
    [InlineData("town|--format|parquet", "needs --edges")]
    [InlineData("town|--triggered", "needs --study")]
    [InlineData("town|--where|type=gym", "not a selector")]
    [InlineData("town|--by|agee", "\"age\"")]
    public void Bad_input_is_explained_and_leaves_no_folder(string flags, string hint)
    {
        var (exitCode, _, errors) = scratch.Run(["contacts", .. flags.Split('|'), "--out", "out"]);
        Assert.Equal(2, exitCode);
        Assert.Contains(hint, errors);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void Tree_follows_one_run_of_a_study_even_one_with_no_infections()
    {
        scratch.Succeed("run", "study.yaml", "--out", "results", "--replicates", "2", "--infections");
        scratch.Succeed("tree", "results", "--replicate", "2", "--out", "tree");
        Assert.Equal(["1,007,0,,,,0,1", "2,008,0,0,1,cafe,1,1", "3,'=9,0,1,2,gym,2,0"], File.ReadAllLines(scratch["tree/cases.csv"])[1..]);
        Assert.Equal(1, (double)Record("tree/tree.json")["mean_generation_days"]!);

        scratch.Succeed("tree", "results", "--scenario", "=alone", "--out", "tree", "--force");
        Assert.Equal("day,cases,offspring,r,days_followed,complete\n", scratch.Tables("tree")["reproduction.csv"]);
        Assert.Contains("The most allowed is 2", scratch.Run("tree", "results", "--replicate", "3", "--out", "other").Errors);

        scratch.Succeed("run", "study.yaml", "--out", "results", "--force");
        Assert.Contains("--infections", scratch.Run("tree", "results", "--out", "other").Errors);
    }

    private JsonNode Record(string name) => JsonNode.Parse(File.ReadAllText(scratch[name]))!;
}
