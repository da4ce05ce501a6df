using System.Globalization;

namespace AgentEpi.Files;

/// <summary>Spells the typed cells of a workbook or a Parquet file as a clean CSV file would have them.</summary>
internal static class TypedCells
{
    /// <summary>Excel holds a time of day as a moment on the last days of 1899, and so 24:00 as the day after.</summary>
    private static readonly DateTime ExcelMidnight = new(1899, 12, 31);

    public static string Text(object? cell) => cell switch
    {
        null or DBNull => "",
        string text => text.Trim().ReplaceLineEndings("\n"),
        bool truth => truth ? "TRUE" : "FALSE",
        double number => number % 1 == 0 && Math.Abs(number) < 1e18 ? Text((long)number) : Numbers.Format(number),
        DateTime moment when moment < ExcelMidnight.AddDays(2) && moment >= ExcelMidnight.AddDays(-1) =>
            Text(moment < ExcelMidnight ? moment.TimeOfDay : moment - ExcelMidnight),
        DateTime moment =>
            moment.ToString(moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        DateOnly date => Text(date.ToDateTime(TimeOnly.MinValue)),
        TimeOnly time => Text(time.ToTimeSpan()),
        TimeSpan span when (long)Math.Round(span.TotalSeconds) is var seconds =>
            string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}"),
        byte[] bytes => Text(System.Text.Encoding.UTF8.GetString(bytes)),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
