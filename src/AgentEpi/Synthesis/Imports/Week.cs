using AgentEpi.Files;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Lays one person's visits on the minutes of a week that repeats, so that they are in one place at a time.</summary>
internal sealed class Week
{
    public const int Days = 7;
    public const int Minutes = Days * Day;

    private const int Day = TimeOfDay.MinutesInDay;
    private const int Free = -1;

    private readonly int[] visitAt = new int[Minutes];

    /// <summary>The visits so far that lost minutes to another.</summary>
    public long Overlapped { get; private set; }

    /// <summary>
    /// The parts of the visits, cut at midnight. Where two overlap, the one that starts later has the minutes, and the other resumes after
    /// it. What lies past the week's end is laid on its start, under the visits that are there.
    /// </summary>
    /// <param name="visits">In order of start, in minutes from Monday, and each at most a week long.</param>
    public IEnumerable<(int Visit, int Day, int Start, int End)> Lay(IReadOnlyList<(int Start, int End)> visits)
    {
        Array.Fill(visitAt, Free);
        foreach (var (index, (start, end)) in visits.Index())
        {
            for (var week = Minutes; week < end; week += Minutes)
            {
                Fill(index, start - week, end - week);
            }
        }

        foreach (var (index, (start, end)) in visits.Index())
        {
            Fill(index, start, end);
        }

        var kept = new int[visits.Count];
        for (int minute = 0, length; minute < Minutes; minute += length)
        {
            var (visit, left) = (visitAt[minute], Day - (minute % Day));
            length = visitAt.AsSpan(minute, left).IndexOfAnyExcept(visit) is >= 0 and var change ? change : left;
            if (visit != Free)
            {
                kept[visit] += length;
                yield return (visit, minute / Day, minute % Day, (minute % Day) + length);
            }
        }

        Overlapped += visits.Where((visit, index) => kept[index] < visit.End - visit.Start).Count();
    }

    private void Fill(int visit, int start, int end) =>
        visitAt.AsSpan(Math.Clamp(start, 0, Minutes)..Math.Clamp(end, 0, Minutes)).Fill(visit);
}
