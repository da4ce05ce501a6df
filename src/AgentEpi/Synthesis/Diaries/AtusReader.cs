using AgentEpi.Files;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>Reads the American Time Use Survey's activity, respondent and roster files, whose diaries run from 04:00 to 04:00.</summary>
internal static class AtusReader
{
    private const int FirstMinute = 4 * 60;
    private const string NotAsked = "";

    /// <summary>By the survey's code in TEWHERE.</summary>
    private static readonly Dictionary<int, string> Named = new()
    {
        [1] = PlaceType.Home,
        [2] = "work",
        [3] = "other-home",
        [4] = "restaurant",
        [5] = "worship",
        [6] = "shop",
        [7] = "shop",
        [8] = "school",
        [9] = "outdoors",
        [10] = "library",
        [11] = "other",
        [30] = "bank",
        [31] = "gym",
        [32] = "post-office",
        [89] = "other",
    };

    public static IEnumerable<string> Locations => Named.Values.Append(Episode.Travel);

    public static List<DiaryDay> Read(Setting setting, InputFiles inputs)
    {
        setting.Allow("activities", "respondents", "roster");
        var diaries = Respondents(setting.Required("respondents"), Ages(setting.Required("roster"), inputs), inputs);
        using var file = new AtusFile(setting.Required("activities"), inputs);
        var (id, number, where, length) = (file.Column("TUCASEID"), file.Column("TUACTIVITY_N"), file.Column("TEWHERE"),
            file.Column("TUACTDUR24"));
        while (file.Read())
        {
            // The respondent file may have been cut down to some of the people.
            if (diaries.GetValueOrDefault(file.Text(id))?.Episodes is { } episodes)
            {
                var start = file.Integer(number, 1, int.MaxValue) == episodes.Count + 1
                    ? (episodes.Count == 0 ? FirstMinute : episodes[^1].End)
                    : throw file.At(number).Error($"activity {episodes.Count + 1} should come next. Use the file as published.");
                episodes.Add(new(LocationOf(file, where), start, start + file.Integer(length, 0, TimeOfDay.MinutesInDay)));
            }
        }

        foreach (var (caseId, diary) in diaries)
        {
            if (diary.Episodes is not [.., { End: FirstMinute + TimeOfDay.MinutesInDay }])
            {
                throw setting.Required("activities").Error(
                    $"the activities of respondent {caseId} do not fill 24 hours. Use whole files of the same year.");
            }

            FillUnasked(diary.Episodes);
        }

        return [.. diaries.Values];
    }

    private static Dictionary<string, int> Ages(Setting setting, InputFiles inputs)
    {
        using var file = new AtusFile(setting, inputs);
        var (id, member, age) = (file.Column("TUCASEID"), file.Column("TULINENO"), file.Column("TEAGE"));
        Dictionary<string, int> ages = [];
        while (file.Read())
        {
            if (file.Integer(member, 1, int.MaxValue) == 1)
            {
                ages[file.Text(id)] = file.Integer(age, 0, 120);
            }
        }

        return ages;
    }

    private static OrderedDictionary<string, DiaryDay> Respondents(Setting setting, Dictionary<string, int> ages, InputFiles inputs)
    {
        using var file = new AtusFile(setting, inputs);
        var (id, status, day) = (file.Column("TUCASEID"), file.Column("TELFS"), file.Column("TUDIARYDAY"));
        var weight = file.Column("TUFINLWGT", "TUFNWGTP", "TU20FWGT");
        OrderedDictionary<string, DiaryDay> diaries = [];
        while (file.Read())
        {
            var age = ages.TryGetValue(file.Text(id), out var known)
                ? known
                : throw file.At(id).Error($"respondent {file.Text(id)} is not in the roster. Use files of the same year.");

            // Statuses 1 and 2 are employed, at work or absent. Day 1 is Sunday. A weight of −1 marks a diary that has none.
            var diary = new DiaryDay(
                age, file.Integer(status, 1, 5) <= 2, (file.Integer(day, 1, 7) + 5) % 7, Math.Max(0, file.Number(weight, -1, 1e15)), []);
            if (!diaries.TryAdd(file.Text(id), diary))
            {
                throw file.At(id).Error($"respondent {file.Text(id)} is listed twice. Use the file as published.");
            }
        }

        return diaries;
    }

    private static string LocationOf(AtusFile file, int column) => file.Integer(column, -3, 99) switch
    {
        < 0 => NotAsked,
        (>= 12 and <= 21) or 99 => Episode.Travel,
        var code => Named.GetValueOrDefault(code) ?? throw file.At(column).Error($"{code} is not one of the survey's locations."),
    };

    /// <summary>
    /// The survey does not ask where people sleep or wash. It is at home, unless they are at one other place before and after.
    /// </summary>
    private static void FillUnasked(List<Episode> episodes)
    {
        for (var at = 0; at < episodes.Count; at++)
        {
            if (episodes[at].Location == NotAsked)
            {
                var next = episodes.Find(episode => episode.Start >= episodes[at].End && episode.Location != NotAsked).Location;
                var stays = at > 0 && next == episodes[at - 1].Location && next != Episode.Travel;
                episodes[at] = episodes[at] with { Location = stays ? next : PlaceType.Home };
            }
        }
    }
}
