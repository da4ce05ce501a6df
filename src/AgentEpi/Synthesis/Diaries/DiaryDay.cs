namespace AgentEpi.Synthesis.Diaries;

/// <summary>One respondent's 24 hours.</summary>
/// <param name="Day">The day of the week on which it starts, from 0 for Monday.</param>
/// <param name="Episodes">In order, and never overlapping.</param>
internal sealed record DiaryDay(int Age, bool IsEmployed, int Day, double Weight, List<Episode> Episodes);
