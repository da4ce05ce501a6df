namespace AgentEpi.Files;

/// <summary>Keeps text that a spreadsheet would run as a formula as text, by a leading apostrophe that reading takes off again.</summary>
internal static class FormulaGuard
{
    public static string Add(string text) => NeedsGuard(text) ? "'" + text : text;

    public static string Remove(string text) => text.StartsWith('\'') && NeedsGuard(text) ? text[1..] : text;

    // Text that only looks guarded gets a guard too, so that it reads back whole.
    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] bare && !Numbers.TryParse(bare, out _);
}
