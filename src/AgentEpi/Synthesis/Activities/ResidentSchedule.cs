using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>A template, and the residents who follow it: a share of those who match and whom no earlier entry took.</summary>
internal sealed record ResidentSchedule(Selector Who, double Share, ActivityTemplate Template)
{
    public static List<ResidentSchedule> ReadAll(Setting setting, InputFiles inputs, IReadOnlyList<PlaceType> types, bool wholeWeek)
    {
        List<ResidentSchedule> schedules = [.. setting.Items().Select(item => new ResidentSchedule(
            Selector.Read(item.Allow("who", "share", "template")["who"]),
            item["share"]?.Share() ?? 1,
            ActivityTemplate.Read(item.Required("template"), inputs, types, wholeWeek, forTransients: false)))];
        return schedules.Count > 0
            && schedules.FindIndex(schedule => schedule is { Who.IsEverything: true, Share: 1 }) == schedules.Count - 1
            ? schedules
            : throw setting.Error("the last entry, and only the last, must have no \"who\" or \"share\": it takes everyone who is left.");
    }

    /// <summary>Each resident's template.</summary>
    public static ActivityTemplate[] Assign(
        IReadOnlyList<ResidentSchedule> schedules, AttributeTable people, int residents, InputFiles notes, RandomKey key)
    {
        var templates = new ActivityTemplate[residents];
        foreach (var (index, schedule) in schedules.Index())
        {
            var draws = key.With(index);
            foreach (var person in schedule.Who.Rows(people, notes).Rows().TakeWhile(person => person < residents))
            {
                if (templates[person] is null && draws.With(person).Uniform < schedule.Share)
                {
                    templates[person] = schedule.Template;
                }
            }
        }

        return templates;
    }
}
