using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations;

/// <summary>The people of a population: a table whose columns <c>person_id</c> and <c>kind</c> are always there.</summary>
internal sealed class People
{
    public const string Resident = "resident";
    public const string CareResident = "care-resident";
    public const string CareStaff = "care-staff";
    public const string CareVisitor = "care-visitor";

    /// <summary>The column of people and of places that names the care home to which they belong.</summary>
    public const string CareHomeColumn = "care_home";

    public People(AttributeTable table)
    {
        Table = table;
        Ids = table["person_id"] ?? throw new ArgumentException("People need a person_id.", nameof(table));
        Kinds = table["kind"]?.Coded() ?? CodedColumn.Repeat(Resident, table.Count);
        table.Set("kind", Kinds);
        Parties = NumberParties(table["household_id"], table.Count);
    }

    public static IReadOnlyList<string> Roles { get; } = [CareResident, CareStaff, CareVisitor];

    public AttributeTable Table { get; }

    public int Count => Table.Count;

    public Column Ids { get; }

    public CodedColumn Kinds { get; }

    /// <summary>For each person a number, from 0 to below twice <see cref="Count"/>, that they share with their household alone.</summary>
    public Func<int, int> Parties { get; }

    private static Func<int, int> NumberParties(Column? households, int count)
    {
        if (households is NumberColumn<int> { Values: var numbers } && Array.TrueForAll(numbers, number => number >= 0 && number <= count))
        {
            return person => numbers[person];
        }

        var coded = households?.Coded();
        return person => coded is null || coded.Text(person).Length == 0 ? count + person : coded.Code(person);
    }
}
