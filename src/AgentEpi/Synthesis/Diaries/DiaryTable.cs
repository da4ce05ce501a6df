using AgentEpi.Files;
using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>Reads any survey's diaries from a table with a row for each episode, in order.</summary>
internal static class DiaryTable
{
    private const int Day = TimeOfDay.MinutesInDay;

    public static List<DiaryDay> Read(Setting setting, InputFiles inputs)
    {
        var rows = Source.Read(setting, inputs, ["id", "age", "employed", "day", "weight", "start", "end", "place"]);
        var (firstMinute, weighted) = (rows[0].Required("start").Time() % Day, rows.Exists(row => row["weight"] is not null));
        OrderedDictionary<(string Id, int Day), DiaryDay> diaries = [];
        foreach (var row in rows)
        {
            var read = new DiaryDay(row.Required("age").Integer(0, 120), IsEmployed(row.Required("employed")), DayOf(row.Required("day")),
                weighted ? row.Required("weight").Number(0, 1e15) : 1, []);
            var key = (Id: row.RequiredText("id"), read.Day);
            var diary = diaries.TryAdd(key, read) ? read : diaries[key];
            if ((diary.Age, diary.IsEmployed, diary.Weight) != (read.Age, read.IsEmployed, read.Weight))
            {
                throw row.Location.Error($"age, employed or weight differs from the first row of diary \"{key.Id}\". Make them agree.");
            }

            var start = firstMinute + ((row.Required("start").Time() - firstMinute + Day) % Day);
            var end = firstMinute + Day - ((firstMinute + Day - row.Required("end").Time()) % Day);
            if (diary.Episodes.Count == 0 && start != firstMinute)
            {
                throw row.Location.Error($"diary \"{key.Id}\" must start at {TimeOfDay.Format(firstMinute)}, as the first does. " +
                    "Its rows after midnight keep the day on which it starts.");
            }

            if (end <= start || (diary.Episodes is [.., var last] && start < last.End))
            {
                throw row.Location.Error($"this episode is empty, overlaps the one before, or runs past {TimeOfDay.Format(firstMinute)}, " +
                    "when the diary ends. List each diary's episodes in order, within 24 hours.");
            }

            diary.Episodes.Add(new(Spelling.Keyword(row.RequiredText("place")), start, end));
        }

        return diaries.FirstOrDefault(each => each.Value.Episodes[^1].End != firstMinute + Day) is { Value: not null } cut
            ? throw setting.Error(
                $"diary \"{cut.Key.Id}\" ends before its 24 hours are up, at {TimeOfDay.Format(firstMinute)}. Complete it.")
            : [.. diaries.Values];
    }

    private static bool IsEmployed(Setting cell) =>
        cell.Keyword("1", "0", "true", "false", "yes", "no", "employed", "not-employed") is "1" or "true" or "yes" or "employed";

    private static int DayOf(Setting cell) => Weekdays.Read(cell) is var days && days == Weekdays.Only(days.First)
        ? days.First
        : throw cell.Error("name one day, such as monday.");
}
