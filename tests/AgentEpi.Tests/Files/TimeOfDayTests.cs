using AgentEpi.Files;

namespace AgentEpi.Tests.Files;

public sealed class TimeOfDayTests
{
    [Theory]
    [InlineData("00:00", 0)]
    [InlineData("24:00", 1440)]
    [InlineData("24:00:00", 1440)]
    [InlineData("9:05", 545)]
    [InlineData("09:05:00.000", 545)]
    [InlineData("12:00 AM", 0)]
    [InlineData("12:30:00 pm", 750)]
    [InlineData("5p.m.", 1020)]
    [InlineData("24:01", null)]
    [InlineData("13:00 PM", null)]
    [InlineData("09:60", null)]
    [InlineData("09:00:30", null)]
    [InlineData("9", null)]
    [InlineData("9.30", null)]
    public void A_clock_time_is_its_minutes_after_midnight_and_nothing_else_is_guessed(string text, int? expected) =>
        Assert.Equal(expected, TimeOfDay.TryParse(text, out var minute) ? minute : null);
}
