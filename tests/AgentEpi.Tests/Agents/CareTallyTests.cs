using AgentEpi.Files;

namespace AgentEpi.Tests.Agents;

public class CareTallyTests
{
    private const string Disease = """
        disease:
          transmissibility: 10
          states:
            ill: { days: 3, infectivity: 1, symptomatic: true, next: ward }
            ward: { days: 1, absent: true, outcome: hospitalized, next: step-down }
            step-down: { days: 1, absent: true, outcome: hospitalized, next: dead }
            dead: { absent: true, outcome: deaths }
        """;

    /// <summary>The son sees Ann, who dines with Bea, whom the nurse attends before going on to Cy in another home.</summary>
    private static readonly AgentEpi.Populations.Population Homes = Runs.Tables(
        "person_id,role | son,care-visitor | nurse,care-staff | ann,care-resident | bea,care-resident | cy,care-resident",
        "place_id,type | oak,care-home | elm,care-home",
        "person_id,place_id,room,start,end | ann,oak,a,00:00,18:00 | ann,oak,hall,18:00,19:00 | bea,oak,b,00:00,18:00 | "
        + "bea,oak,hall,18:00,19:00 | cy,elm,c,00:00,24:00 | son,oak,a,10:00,11:00 | nurse,oak,b,08:00,09:00 | nurse,elm,c,10:00,11:00");

    [Fact]
    public void Each_home_names_who_carried_its_chain_through_the_door()
    {
        var run = Runs.Model(Homes, $"days: 12\noutbreak_size: 2\ninitial: [{{ who: {{ person_id: son }} }}]\n{Disease}").Run();

        Assert.Equal(
            ["oak 2 2 1 1 0 care-visitor son 1 0 2 0", "elm 1 1 1 0 3 care-staff nurse 1 1 0 0"],
            run.Rows("care_homes").Select(row => string.Join(' ', row.Values)));
        (string Name, double Value)[] expected =
        [
            ("introduction", 1), ("outbreak", 1), ("homes_with_introduction", 2), ("homes_with_outbreak", 1), ("outbreaks_from_staff", 0),
            ("outbreaks_from_visitors", 1), ("infections", 3), ("hospitalized", 3), ("deaths", 3), ("peak_symptomatic", 2),
            ("peak_symptomatic_day", 2),
        ];
        Assert.Equal(expected, expected.Select(each => (each.Name, run.Outcome("care-resident", each.Name))));
        Assert.Equal((1, 5), (run.Outcome("care-staff", "infections"), run.Outcome("all", "deaths")));
    }

    [Fact]
    public void Resident_among_the_first_cases_is_an_introduction_by_nobody_else()
    {
        var run = Runs.Model(Homes, $"days: 1\ninitial: [{{ who: {{ person_id: cy }} }}]\n{Disease}").Run();

        Assert.Equal(["", "care-resident"], run.Rows("care_homes").Select(row => row["brought_in_by"]));
        Assert.Equal((1, 0), (run.Outcome("care-resident", "introduction"), run.Outcome("care-resident", "outbreak")));
    }

    [Fact]
    public void State_cannot_take_the_name_of_a_fixed_outcome() => Assert.Throws<InputException>(
        () => Runs.Model(Homes, "days: 1\ndisease: { transmissibility: 1, states: { ill: { outcome: infections } } }"));
}
