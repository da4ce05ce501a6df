using AgentEpi.Files;

namespace AgentEpi.Compartments.Seir;

/// <summary>Reads β. Row i and column j hold the daily force on group i when all of group j is infectious.</summary>
internal static class BetaMatrix
{
    private const double LargestEntry = 1e12;
    private const double HoursInDay = 24;

    public static IReadOnlyList<string> Keys { get; } = ["beta", "contacts_per_person", "hours_per_contact"];

    /// <summary>β as given, or C(1 − exp(−Tp)) from contacts and hours; either way times susceptibility and infectivity.</summary>
    /// <param name="owner">The map that holds the matrices.</param>
    /// <param name="seir">The map that holds the transmissibility.</param>
    public static double[,] Read(Setting owner, Setting seir, IReadOnlyList<SeirGroup> groups)
    {
        owner.AtMostOneOf("beta", "contacts_per_person");
        owner.AtMostOneOf("beta", "hours_per_contact");
        if (Keys.All(key => owner[key] is null))
        {
            throw owner.Error("give \"beta\", or else \"contacts_per_person\" and \"hours_per_contact\".");
        }

        var rates = owner["beta"] is { } given ? Square(given, groups, LargestEntry) : FromContacts(owner, seir, groups);
        var beta = new double[groups.Count, groups.Count];
        foreach (var (row, group) in groups.Index())
        {
            foreach (var (column, other) in groups.Index())
            {
                beta[row, column] = group.Susceptibility * other.Infectivity * rates[row][column];
            }
        }

        return beta;
    }

    private static double[][] FromContacts(Setting owner, Setting seir, IReadOnlyList<SeirGroup> groups)
    {
        var contacts = Square(owner.Required("contacts_per_person"), groups, LargestEntry);
        var hours = Square(owner.Required("hours_per_contact"), groups, HoursInDay);
        var perHour = 60 * seir.Required("transmissibility").Number(0, 1);
        return [.. contacts.Zip(
            hours, (counts, lengths) => counts.Zip(lengths, (count, length) => count * (1 - Math.Exp(-perHour * length))).ToArray())];
    }

    private static double[][] Square(Setting matrix, IReadOnlyList<SeirGroup> groups, double largest)
    {
        var order = string.Join(", ", groups.Select(group => group.Name));
        return matrix.Items().Count == groups.Count
            ? [.. matrix.Items().Zip(groups, Row)]
            : throw matrix.Error(
                $"the matrix needs one row for each group ({order}), which is {groups.Count}, but has {matrix.Items().Count}.");

        double[] Row(Setting row, SeirGroup group) => row.Items().Count == groups.Count
            ? [.. row.Items().Zip(groups, (entry, other) => Entry(entry, group, other))]
            : throw row.Error(
                $"the row of \"{group.Name}\" needs one number for each group ({order}), "
                + $"which is {groups.Count}, but has {row.Items().Count}.");

        double Entry(Setting entry, SeirGroup group, SeirGroup other) => entry.Number() >= 0
            ? entry.Number(0, largest)
            : throw entry.Error(
                $"{entry.Text()}, in row \"{group.Name}\" and column \"{other.Name}\", is negative. Write 0 where groups do not meet.");
    }
}
