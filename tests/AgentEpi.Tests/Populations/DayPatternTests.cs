using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Populations;

public sealed class DayPatternTests
{
    [Fact]
    public void A_pattern_repeats_forward_and_backward() =>
        Assert.Equal([-3, 0, 3, 6], Enumerable.Range(-4, 12).Where(Parse("ynn").Includes));

    [Fact]
    public void Patterns_of_the_same_days_are_equal()
    {
        Assert.Equal(Parse("YN"), Parse("YNYNYN"));
        Assert.Equal(Parse(""), Parse("YYYYYYY"));
        Assert.Equal(3, Parse("YNY").Period);
    }

    [Fact]
    public void A_Sunday_night_ends_on_Monday() => Assert.Equal(Parse("YNNNNNN"), Parse("NNNNNNY").DayAfter);

    [Theory]
    [InlineData("YYYYYNN", "NNNNNYY", null)]
    [InlineData("YN", "NYNY", null)]
    [InlineData("NNNNNNY", "NNNNNNNY", 55)]
    public void Patterns_meet_where_their_periods_allow(string first, string second, int? day) =>
        Assert.Equal(day, Parse(first).FirstDayWith(Parse(second)));

    [Fact]
    public void Names_of_days_are_refused() =>
        Assert.Contains("such as YYYYYNN", Assert.Throws<InputException>(() => Parse("Mon-Fri")).Message);

    private static DayPattern Parse(string text) => DayPattern.Parse(text, new Location("visits.csv"));
}
