using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.CareHomes;
using AgentEpi.Synthesis.Census;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis;

/// <summary>A checked description of a region at one scale, from which its population is generated. See docs/recipes.md.</summary>
internal sealed class Recipe
{
    /// <summary>Raised whenever the same recipe would give a different population, so that stored ones are made anew.</summary>
    public const int GeneratorVersion = 2;

    /// <summary>Below this many residents, rounding leaves classes, teams and shops noticeably emptier than at full size.</summary>
    private const int FewestToScale = 5000;

    private Recipe(Setting root, InputFiles inputs, double scale)
    {
        root.CheckFormat(1);
        root.Allow(
            "format", "name", "seed", "calendar", "zones", "landmarks", "residents", "places", "transients", "routing", "care_homes");
        (Name, Scale, Key) = (root["name"]?.Text(), scale, RandomKey.FromSeed(root["seed"]?.Integer() ?? 1).With("population"));
        var wholeWeek = root["calendar"]?.Keyword("one-day", "week") == "week";
        var residents = root.Required("residents").Allow([.. ResidentProfile.Keys, .. CensusPlan.Keys, "schedules"]);
        var transients = root["transients"]?.Entries().Select(entry => (Kind: entry.Key, Setting: entry.Value)).ToList() ?? [];
        transients.ForEach(each => each.Setting.Allow([.. TransientKind.Keys, .. TransientSchedule.Keys]));

        Region = Region.Read(root.Required("zones"), root["landmarks"], inputs);
        Census = CensusPlan.Read(residents, Region, inputs, scale, Key.With("census"));
        Residents = Census?.Profile ?? ResidentProfile.Read(residents, Region, scale);
        Types = PlaceType.ReadAll(root["places"], Region, inputs, scale);
        ResidentSchedules = ResidentSchedule.ReadAll(residents.Required("schedules"), inputs, Types, wholeWeek);
        Transients = transients.ConvertAll(each => TransientKind.Read(each.Kind, each.Setting, scale, inputs));
        TransientSchedules =
            transients.ConvertAll(each => TransientSchedule.Read(each.Kind, each.Setting, inputs, Region, Types, wholeWeek));
        Routing = RoutingRules.Read(root["routing"], Types);
        CareHomes = root["care_homes"] is { } homes ? CareHomePlan.Read(homes, Region, inputs, scale, Key.With("care homes")) : null;

        // A selector with an unknown column is refused now, not halfway through.
        var nobody = Describe(new Roster(0));
        Selector?[] others = [Routing?.Who, CareHomes?.StaffFrom, CareHomes?.VisitorsFrom];
        foreach (var who in ResidentSchedules.Select(schedule => schedule.Who).Concat(others))
        {
            who?.Rows(nobody);
        }

        if (Residents.ByZone.Sum() + Transients.Sum(kind => (long)kind.People) > Limits.People)
        {
            throw root.Error($"residents and transients together are over {Limits.People}, which is the limit.");
        }

        if (scale < 1 && Residents.ByZone.Sum() < FewestToScale)
        {
            inputs.Warn(root.Location, $"a scale of {Numbers.Format(scale)} leaves under {FewestToScale} residents, too few to fill " +
                "classes, workplaces and shops as at full size. Expect fewer contact-hours.");
        }
    }

    public string? Name { get; }

    public double Scale { get; }

    public RandomKey Key { get; }

    public Region Region { get; }

    public CensusPlan? Census { get; }

    public ResidentProfile Residents { get; }

    public IReadOnlyList<PlaceType> Types { get; }

    public IReadOnlyList<ResidentSchedule> ResidentSchedules { get; }

    public IReadOnlyList<TransientKind> Transients { get; }

    /// <summary>In the order of <see cref="Transients"/>.</summary>
    public IReadOnlyList<TransientSchedule> TransientSchedules { get; }

    public RoutingRules? Routing { get; }

    /// <summary>To be added to what <see cref="Generate"/> gives.</summary>
    public CareHomePlan? CareHomes { get; }

    /// <summary>Reads and checks a recipe and every file that it names.</summary>
    /// <param name="scale">Multiplies the people, the places and the daily counts.</param>
    public static Recipe Read(Setting root, InputFiles inputs, double scale) => new(root, inputs, scale);

    /// <summary>The same recipe, scale and seed always give the same population. It has no care homes yet.</summary>
    /// <param name="progress">Told the share of the work that is done.</param>
    /// <exception cref="InputException">The people drawn cannot be given what the recipe asks, such as a school for their age.</exception>
    public Population Generate(IProgress<double>? progress, CancellationToken cancellation) =>
        new Generation(this, progress, cancellation).Run();

    /// <summary>The table of a roster's people.</summary>
    public AttributeTable Describe(Roster roster)
    {
        var table = roster.ToTable(Region, [.. Residents.Occupations.Select(each => each.Name)], Transients);
        return Census?.Sample.AddColumns(table, roster.Originals) ?? table;
    }
}
