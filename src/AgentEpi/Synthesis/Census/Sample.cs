using AgentEpi.Populations.Attributes;
using AgentEpi.Synthesis.Demography;

namespace AgentEpi.Synthesis.Census;

/// <summary>The households of which a population's residents are copies.</summary>
/// <param name="Weights">Of each household.</param>
/// <param name="Areas">The area that each household stands for, such as a PUMA; empty when it stands for the whole region.</param>
/// <param name="Columns">What else is known of each person, their household's columns included.</param>
/// <param name="HouseholdColumns">The columns that all members of a household share.</param>
internal sealed record Sample(
    Roster Roster, double[] Weights, string[] Areas, IReadOnlyList<string> Occupations, AttributeTable Columns, string[] HouseholdColumns)
{
    public const string SizeColumn = "household_size";

    private static readonly string[] Taken =
    [
        "person_id", "household_id", "kind", "age", "sex", "zone", "mean_stay_days", "marital_status", "income", "employment", "occupation",
        SizeColumn, Populations.People.CareHomeColumn, "role",
    ];

    /// <summary>A file's column keeps its name, unless the generator has a column of that name.</summary>
    public static string NameInPopulation(string column) => Taken.Contains(column) ? $"sample_{column}" : column;

    /// <summary>A sample of households made by rules of thumb, for a region without microdata.</summary>
    public static Sample StandIn(Roster roster, IReadOnlyList<string> occupations) => new(
        roster, [.. roster.Households.Select(_ => 1.0)], [.. roster.Households.Select(_ => "")], occupations, Sizes(roster), [SizeColumn]);

    public static AttributeTable Sizes(Roster roster) => new AttributeTable(roster.People.Count).Set(
        SizeColumn, new NumberColumn<int>([.. roster.People.Select(person => roster.Households[person.Household].Size)]).Coded());

    /// <summary>Gives a table of people the columns of those whom they copy. Transients' cells are blank.</summary>
    public AttributeTable AddColumns(AttributeTable people, List<int> originals)
    {
        foreach (var (name, column) in Columns.Columns)
        {
            var coded = column.Coded();
            string[] labels = [.. originals.Count < people.Count ? coded.Labels.Union([""]) : coded.Labels];
            var blank = Array.IndexOf(labels, "");
            people.Set(
                name, new CodedColumn(labels, people.Count, person => person < originals.Count ? coded.Code(originals[person]) : blank));
        }

        return people;
    }
}
