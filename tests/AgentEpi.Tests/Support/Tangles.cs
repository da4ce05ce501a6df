using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Support;

/// <summary>
/// Random plain tables with every awkward feature: guests in homes, night shifts, patterns, fallbacks, untimed contacts and a crowd.
/// </summary>
internal static class Tangles
{
    public static Population Of(int seed, int people)
    {
        var random = new Random(seed);
        string[] patterns = ["", "", "YN", "YYN"];
        string[] outings = ["shop-1,", "shop-2,", "museum-1,A", "museum-1,B", "museum-2,", "fair,", "fair,", "fair,"];
        var homes = people / 3;
        List<string> visits = ["person_id,place_id,room,start,end,days,fallback_for"],
            contacts = ["person_a,person_b,minutes,place_id,days"];
        for (var person = 0; person < people; person++)
        {
            var minute = random.Next(420, 540);
            void Visit(string place, int start, int end, string days, string fallbackFor = "") =>
                visits.Add($"p{person},{place},{TimeOfDay.Format(start)},{TimeOfDay.Format(end)},{days},{fallbackFor}");

            Visit(person % 17 == 0 ? "fair," : $"home-{person % homes},", random.Next(1320, 1440), minute, patterns[random.Next(4)]);
            for (var (stop, routed) = (0, false); stop < 4; stop++)
            {
                var place = random.Next(5) == 0 ? $"home-{random.Next(homes)}," : outings[random.Next(outings.Length)];
                var (start, days) = (minute + random.Next(1, 30), patterns[random.Next(4)]);
                minute = start + random.Next(10, 160);
                if (person % 2 == 0 && place.StartsWith("museum-1", StringComparison.Ordinal))
                {
                    if (routed)
                    {
                        continue;
                    }

                    routed = true;
                    Visit(new[] { "shop-1,", "shop-2,", $"home-{person % homes},", $"home-{random.Next(homes)}," }[random.Next(4)],
                        start + 2, minute, days, "museum-1");
                }

                Visit(place, start, minute, days);
            }

            contacts.Add($"p{person},p{(person + random.Next(1, people)) % people},{random.Next(1, 400)},{(person % 2 == 0 ? "shop-1" : "")},{patterns[random.Next(4)]}");
        }

        return Runs.Tables(
            "person_id,household_id,age\n"
                + string.Join('\n', Enumerable.Range(0, people).Select(person => $"p{person},h{person % homes},{person % 90}")),
            "place_id,type\nshop-1,shop\nshop-2,shop\nmuseum-1,museum\nmuseum-2,museum\nfair,fair\n"
                + string.Join('\n', Enumerable.Range(0, homes).Select(home => $"home-{home},home")),
            string.Join('\n', visits),
            string.Join('\n', contacts));
    }
}
