using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.Demography;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>
/// Draws diaries by their weights from the cell of a resident's age band, work status and kind of day. An empty cell borrows from
/// the nearest band, or else from other days, or else from the other status. Children and adults never borrow from one another.
/// </summary>
internal sealed class DiaryMatcher(DiarySurvey survey)
{
    private static readonly int[] BandStarts = [0, 5, 10, 15, Person.AdultAge, 25, 35, 45, 55, 65, 75];
    private static readonly Weekdays[] KindsOfDay = [new(0b001_1111), Weekdays.Only(5), Weekdays.Only(6)];

    private readonly Dictionary<(int Age, bool IsEmployed, Weekdays Days), Cell> cells = [];
    private readonly int youngest = survey.Diaries.Select(each => each.Diary.Age).DefaultIfEmpty().Min();
    private int borrowers;

    public DiaryWeek Draw(int age, bool isEmployed, RandomKey key)
    {
        var days = new (Weekdays, DiaryStop[])[survey.WholeWeek ? KindsOfDay.Length : 1];
        var borrows = false;
        for (var kind = 0; kind < days.Length; kind++)
        {
            if (!cells.TryGetValue((age, isEmployed, KindsOfDay[kind]), out var cell))
            {
                cell = cells[(age, isEmployed, KindsOfDay[kind])] = Match(age, isEmployed, KindsOfDay[kind]);
            }

            days[kind] = (survey.WholeWeek ? KindsOfDay[kind] : Weekdays.All, cell.Diaries[cell.Weights.Pick(key.With(kind).Uniform)]);
            borrows |= cell.IsBorrowed;
        }

        borrowers += borrows ? 1 : 0;
        return new(days);
    }

    public void WarnOfFallbacks(InputFiles notes)
    {
        if (borrowers > 0)
        {
            notes.Warn($"{Numbers.Format(borrowers)} residents have no diary of their age band, work status and kind of day, " +
                "and follow the nearest that there are.");
        }
    }

    private static int BandOf(int age) => Array.FindLastIndex(BandStarts, start => start <= age);

    private Cell Match(int age, bool isEmployed, Weekdays days)
    {
        var isChild = age < Person.AdultAge;
        var nearest = survey.Diaries
            .Where(each => (each.Diary.Age < Person.AdultAge) == isChild && !(isChild && age < youngest))
            .GroupBy(each =>
                (each.Diary.IsEmployed != isEmployed, !days.Includes(each.Diary.Day), Math.Abs(BandOf(each.Diary.Age) - BandOf(age))))
            .MinBy(group => group.Key)
            ?? throw survey.Location.Error($"no diary suits a resident aged {age}; the youngest is of someone aged {youngest}. " +
                "Give such residents a template, in an earlier entry with \"who\".");
        return new([.. nearest.Select(each => each.Stops)], new(nearest.Select(each => each.Diary.Weight)), nearest.Key != default);
    }

    private sealed record Cell(DiaryStop[][] Diaries, WeightedChoice Weights, bool IsBorrowed);
}
