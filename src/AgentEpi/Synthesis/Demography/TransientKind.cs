using AgentEpi.Files;

namespace AgentEpi.Synthesis.Demography;

/// <summary>The totals from which one kind of visitor is drawn. Ages and marital states are of adults; the rest are of parties.</summary>
/// <param name="People">Present on any one day, at the chosen scale.</param>
/// <param name="PartySizes">The share of parties of each size, from 0.</param>
/// <param name="SpouseShare">The chance that a married householder's adult companion is their spouse.</param>
internal sealed record TransientKind(
    string Name, int People, double MeanStayDays, double[] PartySizes, double ShareWithChildren, double SpouseShare,
    Band[] Ages, double[] MaritalShares)
{
    public static IReadOnlyList<string> Keys { get; } =
        ["people", "mean_stay_days", "party_sizes", "with_children", "with_spouse", "ages", "marital_status", "income"];

    /// <summary>Empty when income follows <see cref="NormalIncome"/>.</summary>
    public Band[] IncomeBands { get; private init; } = [];

    public (double Mean, double Deviation) NormalIncome { get; private init; }

    public static TransientKind Read(string name, Setting setting, double scale, InputFiles inputs)
    {
        if (name.Length == 0 || Spelling.Keyword(name) is Populations.People.Resident or "all")
        {
            throw setting.Error($"\"{name}\" cannot name a kind of transient. Choose a name such as \"tourist\".");
        }

        var asked = setting.Required("people");
        var people = Apportionment.Round(asked.Integer(0, (int)Math.Min(Limits.People, Limits.People / scale)) * scale);
        if (people == 0 && asked.Integer() > 0)
        {
            inputs.Warn(asked.Location, $"at a scale of {Numbers.Format(scale)} nobody of the kind \"{name}\" is left.");
        }

        var sizes = setting["party_sizes"] is { } given ? Band.Spread(Band.Read(given, 1, ResidentProfile.LargestHousehold)) : [0, 1];
        var withChildren = setting["with_children"]?.Share() ?? 0;
        if (withChildren > 1 - sizes[1] + 1e-9)
        {
            throw setting.Required("with_children").Error(
                $"only {Numbers.Format(Math.Round(1 - sizes[1], 6))} of parties have two or more people, so no more can have children.");
        }

        var marital = setting.Required("marital_status").Allow(Roster.MaritalLabels).Shares();
        var kind = new TransientKind(
            name, people, setting.Required("mean_stay_days").Number(1, Limits.Days), sizes, withChildren,
            setting["with_spouse"]?.Share() ?? 1,
            Band.Read(setting.Required("ages"), Person.AdultAge, Person.OldestAge),
            [.. Roster.MaritalLabels.Select(label => marital.Where(each => each.Name == label).Sum(each => each.Share))]);
        var income = setting.Required("income");
        return income["mean"] is { } mean
            ? kind with { NormalIncome = (mean.Positive(1e9), income.Allow("mean", "deviation").Required("deviation").Number(0, 1e9)) }
            : kind with { IncomeBands = Band.Read(income, 0, 2_000_000_000) };
    }
}
