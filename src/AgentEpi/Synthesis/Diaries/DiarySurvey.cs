using AgentEpi.Files;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>A time-use survey's diaries, each with its locations turned into the recipe's types of place.</summary>
/// <param name="WholeWeek">Otherwise a weekday's diary stands for every day.</param>
internal sealed record DiarySurvey(Location Location, List<(DiaryDay Diary, DiaryStop[] Stops)> Diaries, bool WholeWeek)
{
    private const string Nowhere = "nowhere";

    public static DiarySurvey Read(Setting setting, InputFiles inputs, IReadOnlyList<PlaceType> types, bool wholeWeek)
    {
        setting.Allow("atus", "table", "places").AtMostOneOf("atus", "table");
        var diaries = setting["atus"] is { } atus ? AtusReader.Read(atus, inputs)
            : DiaryTable.Read(setting["table"] ?? throw setting.Error("give the diaries under \"atus\" or \"table\"."), inputs);
        var locations = diaries.SelectMany(diary => diary.Episodes).Select(episode => episode.Location)
            .Union(setting["atus"] is null ? [] : AtusReader.Locations).ToList();
        var stated = setting["places"]?.Allow(locations);
        if (diaries.RemoveAll(diary => diary.Weight == 0) is > 0 and var unweighted)
        {
            inputs.Warn(setting.Location, $"{Numbers.Format(unweighted)} diaries have no weight, and are never drawn.");
        }

        Dictionary<string, PlaceType?> places = [];
        List<string> unplaced = [];
        foreach (var location in locations)
        {
            var name = stated?[location] is { } given ? Spelling.Keyword(given.Text()) : location;
            if (name == PlaceType.Home)
            {
                places[location] = null;
            }
            else if (name != Nowhere && (stated?[location] is not null || types.Any(type => type.Name == name && name != PlaceType.Hotel)))
            {
                var where = (stated?[location] ?? setting).Location;
                places[location] = name == PlaceType.Hotel
                    ? throw where.Error("residents have no hotel room. Write \"home\" or \"nowhere\".")
                    : PlaceType.Named(name, types, where);
            }
            else if (name is not (Nowhere or Episode.Travel) && MeanMinutes(diaries, location) is > 0 and var minutes)
            {
                unplaced.Add($"{location} ({Numbers.Format(Math.Round(minutes, 1))})");
            }
        }

        if (unplaced.Count > 0)
        {
            inputs.Warn(setting.Location, "people meet nobody at these locations, with their mean minutes a day: " +
                $"{string.Join(", ", unplaced)}. Under \"places\", give each a type of place, or \"nowhere\".");
        }

        return new(setting.Location, diaries.ConvertAll(diary => (diary, Stops(diary.Episodes, places))), wholeWeek);
    }

    private static double MeanMinutes(List<DiaryDay> diaries, string location) =>
        diaries.Sum(diary => diary.Weight * diary.Episodes.Sum(episode => episode.Location == location ? episode.End - episode.Start : 0))
        / diaries.Sum(diary => diary.Weight);

    private static DiaryStop[] Stops(List<Episode> episodes, Dictionary<string, PlaceType?> places)
    {
        List<DiaryStop> stops = [];
        foreach (var (location, start, end) in episodes.Where(
            episode => episode.End > episode.Start && places.ContainsKey(episode.Location)))
        {
            if (stops is [.., var last] && last.Type == places[location] && last.End == start)
            {
                stops[^1] = last with { End = end };
            }
            else
            {
                stops.Add(new(places[location], start, end));
            }
        }

        // A population knows someone's home from their visits to it, so a diary spent wholly away ends with a minute there.
        var close = episodes[^1].End;
        return stops.Exists(stop => stop.Type is null) ? [.. stops] :
        [
            .. stops.Select(stop => stop with { End = Math.Min(stop.End, close - 1) }).Where(stop => stop.Start < stop.End),
            new(null, close - 1, close),
        ];
    }
}
