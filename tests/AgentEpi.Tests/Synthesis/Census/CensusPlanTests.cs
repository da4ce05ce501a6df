using AgentEpi.Files;

namespace AgentEpi.Tests.Synthesis.Census;

public sealed class CensusPlanTests : IDisposable
{
    private const string Yaml = $$"""
        zones: { rows: [{ id: "01" }, { id: b }, { id: c }], {{CensusTown.Anywhere}} }
        residents:
          sample:
            households: { file: homes.csv, keep: [cars, code], missing: -9 }
            people: { file: people.csv, employed: { job: 1 } }
          totals:
            - file: totals.csv
              id: zone
              controls:
                - { count: all, households: {} }
                - { count: own, households: { tenure: own } }
                - { count: rent, households: { tenure: rent } }
                - { count: kids, people: { age: { max: 17 } } }
        """;

    private const string Bands = $$"""
        zones: { rows: [{ id: "01", people: 1000 }, { id: b, people: 400 }, { id: c, people: 1 }], {{CensusTown.Anywhere}} }
        residents:
          household_sizes: { 1: 0.3, 2: 0.3, 3-4: 0.4 }
          income: { median: 1000, spread: 0.5 }
          totals:
            - file: totals.csv
              id: zone
              shares: true
              controls:
                - { count: young, people: { age: { max: 19 } } }
                - { count: old, people: { age: { min: 20 } } }
        """;

    private readonly Scratch scratch = new();

    public CensusPlanTests()
    {
        scratch.Write("homes.csv",
            "id,weight,tenure,cars,code\n01A,30,own,2,007\n001,10,own,-9.0,007\n1,20,rent,0,7\n2,5,rent,1,7\nvacant,9,own,1,7\n");
        scratch.Write("people.csv", "household,age,sex,job\n01A,40,1,1\n001,70,2,0\n1,30,2,1\n1,5,1,\n1,7,2,\n2,25,1,1\n");
        Totals("01,100,60,40,50\nb,1,0,1,2\nc,0,0,0,0");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Totals_that_allow_one_answer_get_it_even_in_zones_of_one_household_and_of_none()
    {
        var town = CensusTown.Make(scratch, Yaml);
        var homes = town.Households("01");
        Assert.Equal((100, 25, 15), (homes.Count, town.Count(homes, "household_size", "3"), town.Count(homes, "cars", "1")));
        Assert.Equal([30, 5, 7], town.People("b").Select(town.Population.Age));
        Assert.Empty(town.People("c"));
        Assert.Equal(12, town.Fit.Count(row => row.Target == row.Result));
        Assert.Equal("", town.Warnings);
    }

    [Fact]
    public void Households_that_no_control_tells_apart_are_drawn_by_weight_and_keep_their_columns()
    {
        Totals("01,4000,4000,0,0\nb,0,0,0,0\nc,0,0,0,0");
        var town = CensusTown.Make(scratch, Yaml);
        var people = town.People("01");
        Assert.InRange(town.Count(people, "cars", ""), 900, 1100);
        Assert.Equal(town.Count(people, "cars", "2"), town.Count(people, "employment", "employed"));
        Assert.Equal(4000, town.Count(people, "code", "007"));
    }

    [Fact]
    public void Contradictions_are_named_by_zone_and_control_and_yield_to_the_total()
    {
        Totals("01,100,90,60,0\nb,1,1,0,0\nc,0,0,0,9");
        var town = CensusTown.Make(scratch, Yaml);
        Assert.Equal((100, 60), (town.Households("01").Count, town.Count(town.Households("01"), "tenure", "own")));
        Assert.Contains("\"own\", \"rent\" contradicts the total of households in zone \"01\" (150 against 100)", town.Warnings);
        Assert.Contains("\"kids\" is above the total of people in zone \"c\" (9 against 0)", town.Warnings);
        Assert.Contains(("zone", "01", "own", 90, 60), town.Fit);
    }

    [Fact]
    public void A_total_of_a_larger_area_is_shared_among_its_zones()
    {
        Totals("01,100,60,40,\nb,300,180,120,\nc,0,0,0,");
        scratch.Write("region.csv", "kids\n80\n");
        var town = CensusTown.Make(
            scratch, Yaml + "\n    - { file: region.csv, geography: region, controls: [{ count: kids, people: { age: { max: 17 } } }] }");
        Assert.Equal((10, 30), (town.Count(town.People("01"), "age", "5"), town.Count(town.People("b"), "age", "5")));
        Assert.Contains(("region", "region", "kids", 80, 80), town.Fit);
    }

    [Theory]
    [InlineData(1, 1000, 400)]
    [InlineData(0.5, 500, 200)]
    public void Without_a_sample_age_bands_are_met_as_shares_and_an_empty_row_takes_the_regions(double scale, int first, int second)
    {
        scratch.Write("totals.csv", "zone,young,old\n01,3,7\nb,0,0\nc,1,9\n");
        var town = CensusTown.Make(scratch, Bands, scale);
        int Young(string zone) => town.People(zone).Count(person => town.Population.Age(person) < 20);
        Assert.Equal((first, second, 1), (town.People("01").Count, town.People("b").Count, town.People("c").Count));
        Assert.Equal((first * 3 / 10, second / 5), (Young("01"), Young("b")));
        Assert.Contains("all 0 in zone \"b\"", town.Warnings);
    }

    [Fact]
    public async Task The_same_recipe_gives_the_same_people_on_any_thread()
    {
        var path = Repository.File("examples/my-county");
        var made = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() =>
        {
            var inputs = new InputFiles();
            var people = AgentEpi.Synthesis.Recipe.Read(inputs.Yaml($"{path}/recipe.yaml"), inputs, 0.2).Generate(null, default).People;
            return string.Join(
                ',', people.Table.Columns.Values.SelectMany(column => Enumerable.Range(0, people.Count).Select(column.Text)));
        })));
        Assert.Single(made.Distinct());
    }

    [Theory]
    [InlineData("id: b", "id: d", "zone \"d\" has no row")]
    [InlineData("count: kids", "count: kid", "Did you mean \"kids\"?")]
    [InlineData("households: { tenure: own }", "households: { age: 40 }", "\"age\" is not a column of the sample's households")]
    [InlineData("id: zone", "id: zone\n      shares: true", "\"kids\" cannot be a share")]
    [InlineData("  sample:", "  household_sizes: { 1: 1 }\n  sample:", "not both")]
    [InlineData("file: homes.csv", "file: homes.csv, where: { tenure: boat }", "no household with a weight")]
    public void A_faulty_recipe_is_refused(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => CensusTown.Make(scratch, Yaml.Replace(from, to))).Message);

    private void Totals(string rows) => scratch.Write("totals.csv", $"zone,all,own,rent,kids\n{rows}\n");
}
