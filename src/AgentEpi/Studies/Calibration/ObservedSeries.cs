using System.Globalization;
using AgentEpi.Files;

namespace AgentEpi.Studies.Calibration;

/// <summary>The <c>observed</c> key: a column of the user's table, and what the model has that corresponds to it.</summary>
internal sealed class ObservedSeries
{
    private readonly Setting file;
    private readonly string valueColumn;
    private readonly string timeColumn;
    private readonly bool hasDates;
    private readonly int? dayZero;

    public ObservedSeries(Setting setting, Func<Setting?, string> scenarioOf)
    {
        setting.Allow("file", "column", "date", "day", "day_zero", "daily", "group", "scenario").AtMostOneOf("date", "day");
        (file, valueColumn, hasDates) = (setting.Required("file"), setting.Required("column").Text(), setting["date"] is not null);
        timeColumn = (setting["date"] ?? setting["day"])?.Text()
            ?? throw setting.Error("name the column that says when, as in \"date: onset\" or \"day: day\".");
        dayZero = setting["day_zero"] is not { } zero ? null
            : hasDates ? DayNumber(zero.Text(), zero.Location)
            : zero.Integer(-1_000_000, 1_000_000);
        (Measure, Scenario) = (new(setting.Required("daily"), setting["group"]), scenarioOf(setting["scenario"]));
        _ = file.Text();
    }

    public Measure Measure { get; }

    public string Scenario { get; }

    /// <summary>The days that have a value, in order. A blank cell or a missing row is a gap, never a zero.</summary>
    /// <param name="fewest">The fewest values that will do.</param>
    public List<(int Day, double Value)> Read(InputFiles inputs, int days, int fewest)
    {
        using var table = inputs.Table(file.ExistingPath(), valueColumn, timeColumn);
        var (time, value) = (table.Column(timeColumn), table.Column(valueColumn));
        SortedDictionary<int, (double? Value, Location At)> rows = [];
        while (table.Read())
        {
            var day = hasDates ? DayNumber(table.Text(time), table.At(time)) : table.Integer(time, -1_000_000, 1_000_000);
            if (!rows.TryAdd(day, (table.OptionalNumber(value, 0, 1e100), table.At(time))))
            {
                throw table.At(time).Error($"this day is also on line {rows[day].At.Line}. Give one row for each day.");
            }
        }

        var zero = dayZero ?? (hasDates ? rows.Keys.FirstOrDefault() : 0);
        List<(int, double)> series =
            [.. rows.Where(row => row.Value.Value is not null).Select(row => row.Key >= zero && row.Key - zero < days
            ? (row.Key - zero, row.Value.Value!.Value)
            : throw row.Value.At.Error(
                $"this is day {row.Key - zero}, but a run covers days 0 to {days - 1}. Change \"days\" or \"day_zero\"."))];
        return series.Count >= fewest
            ? series
            : throw file.Error($"the table has {series.Count} values, but the fit needs {fewest}: more than it has parameters.");
    }

    private static int DayNumber(string text, Location location) =>
        DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyy/M/d"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date.DayNumber
            : throw location.Error($"\"{text}\" is not a date with the year first. Write it as 2020-03-31.");
}
