using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Tests.Populations;

public sealed class SelectorTests
{
    private static readonly AttributeTable Table = new AttributeTable(4)
        .Set("person_id", new IdColumn(["7", "007", "A", "a"], "", 4))
        .Set("role", CodedColumn.Of(["care-staff", "", "care-resident", "care-staff"]))
        .Set("age", CodedColumn.Of(["64", "65", "80", ""]))
        .Set("tags", CodedColumn.Of(["big-museum free", "museum", "", "free;museum"]));

    [Theory]
    [InlineData("{}", 0, 1, 2, 3)]
    [InlineData("{ age: { min: 65, max: 80 } }", 1, 2)]
    [InlineData("{ age: { max: 64 } }", 0)]
    [InlineData("{ age: [64.0, 80] }", 0, 2)]
    [InlineData("{ Role: Care Staff }", 0, 3)]
    [InlineData("{ role: { not: care-staff } }", 1, 2)]
    [InlineData("{ tag: museum }", 1, 3)]
    [InlineData("{ tag: free, age: { min: 0 } }", 0)]
    [InlineData("{ person_id: [007, a] }", 1, 3)]
    public void A_selector_picks_the_rows_where_all_entries_hold(string selector, params int[] rows)
    {
        Assert.Equal(rows, Read(selector).Rows(Table).Rows());
        Assert.Equal(rows, Enumerable.Range(0, 4).Where(row => Read(selector).Holds(name => Table[name]!.Text(row))));
    }

    [Theory]
    [InlineData("{ agee: 3 }", "Did you mean \"age\"?")]
    [InlineData("{ age: { min: 9, max: 3 } }", "too small")]
    [InlineData("{ age: { from: 9 } }", "unknown key \"from\"")]
    [InlineData("{ age: [] }", "give a value")]
    [InlineData("{ age: {} }", "give a value")]
    [InlineData("~", "the selector is blank")]
    public void A_faulty_selector_is_refused(string selector, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(selector).Rows(Table)).Message);

    [Theory]
    [InlineData("{ tag: [free, musuem] }", "nothing has the tag \"musuem\". Did you mean \"museum\"?")]
    [InlineData("{ role: { not: care-staf } }", "Did you mean \"care-staff\"?")]
    [InlineData("{ age: { min: 99 } }", "matches nobody")]
    public void A_value_that_matches_nothing_is_reported(string selector, string expected)
    {
        var inputs = new InputFiles();
        Read(selector).Rows(Table, inputs);
        Assert.Contains(expected, Assert.Single(inputs.Warnings));
    }

    [Fact]
    public void A_range_over_cells_that_are_no_numbers_is_reported()
    {
        var inputs = new InputFiles();
        Read("{ age: { min: 60 } }").Rows(new AttributeTable(3).Set("age", CodedColumn.Of(["70", "", "85+"])), inputs);
        Assert.Contains("\"85+\" is not a number", Assert.Single(inputs.Warnings));
    }

    [Fact]
    public void Selectors_that_differ_only_in_order_or_spelling_have_one_form() =>
        Assert.Equal(Read("{ tag: [a, B], role: Care Staff, age: 3.0 }").ToString(),
            Read("{ age: 3, role: [care-staff], tags: [b, a] }").ToString());

    private static Selector Read(string text) => Selector.Read(YamlReader.Read(text, "test"));
}
