using AgentEpi.Files;

namespace AgentEpi.Synthesis.Demography;

/// <summary>The share of people or parties with a value from <paramref name="Min"/> to <paramref name="Max"/>, both included.</summary>
internal readonly record struct Band(int Min, int Max, double Share)
{
    /// <summary>Reads shares keyed by a whole number or a range, such as <c>{ 18-34: 0.4, 35-70: 0.6 }</c>, in rising order.</summary>
    public static Band[] Read(Setting setting, int least, int most)
    {
        var bands = setting.Shares().Select(entry =>
        {
            var ends = entry.Name.Split('-', 2, StringSplitOptions.TrimEntries);
            var min = Setting.Of(entry.Value.Location, ends[0]).Integer(least, most);
            return new Band(min, Setting.Of(entry.Value.Location, ends[^1]).Integer(min, most), entry.Share);
        }).OrderBy(band => band.Min).ToArray();
        foreach (var (band, next) in bands.Zip(bands.Skip(1)))
        {
            if (next.Min <= band.Max)
            {
                throw setting.Error($"{next.Min} is in two ranges. Both ends of a range are included, as in 18-34 and 35-54.");
            }
        }

        return bands;
    }

    /// <summary>The share of each single value, from 0 to the highest.</summary>
    public static double[] Spread(Band[] bands) => [.. Enumerable.Range(0, bands[^1].Max + 1).Select(value =>
        bands.Where(band => value >= band.Min && value <= band.Max).Sum(band => band.Share / (band.Max - band.Min + 1)))];
}
