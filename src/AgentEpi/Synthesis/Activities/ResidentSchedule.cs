using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Diaries;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>A template or a survey, and the residents who follow it: a share of those who match and whom no earlier entry took.</summary>
internal sealed record ResidentSchedule(Selector Who, double Share, ActivityTemplate? Template, DiarySurvey? Survey)
{
    public static List<ResidentSchedule> ReadAll(Setting setting, InputFiles inputs, IReadOnlyList<PlaceType> types, bool wholeWeek)
    {
        List<ResidentSchedule> schedules = [.. setting.Items().Select(item => Read(item, inputs, types, wholeWeek))];
        return schedules.Count > 0
            && schedules.FindIndex(schedule => schedule is { Who.IsEverything: true, Share: 1 }) == schedules.Count - 1
            ? schedules
            : throw setting.Error("the last entry, and only the last, must have no \"who\" or \"share\": it takes everyone who is left.");
    }

    /// <summary>Each resident's routine.</summary>
    public static IRoutine[] Assign(
        IReadOnlyList<ResidentSchedule> schedules, AttributeTable people, int residents, InputFiles notes, RandomKey key)
    {
        var routines = new IRoutine[residents];
        var (ages, employed) = (people["age"]!, people["employment"]!.WhereText(text => text == "employed"));
        foreach (var (index, schedule) in schedules.Index())
        {
            var (draws, diaryDraws) = (key.With(index), key.With("diaries"));
            var matcher = schedule.Survey is { } survey ? new DiaryMatcher(survey) : null;
            foreach (var person in schedule.Who.Rows(people, notes).Rows().TakeWhile(person => person < residents))
            {
                if (routines[person] is null && draws.With(person).Uniform < schedule.Share)
                {
                    routines[person] =
                        matcher?.Draw((int)ages.Number(person), employed[person], diaryDraws.With(person)) ?? (IRoutine)schedule.Template!;
                }
            }

            matcher?.WarnOfFallbacks(notes);
        }

        return routines;
    }

    private static ResidentSchedule Read(Setting item, InputFiles inputs, IReadOnlyList<PlaceType> types, bool wholeWeek)
    {
        item.Allow("who", "share", "template", "diaries").AtMostOneOf("template", "diaries");
        var (who, share) = (Selector.Read(item["who"]), item["share"]?.Share() ?? 1);
        return item["diaries"] is { } diaries
            ? new(who, share, null, DiarySurvey.Read(diaries, inputs, types, wholeWeek))
            : new(who, share, ActivityTemplate.Read(item.Required("template"), inputs, types, wholeWeek, forTransients: false), null);
    }
}
