using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>Unsound features of the published models, which their tables need. All are off unless named.</summary>
/// <param name="FrozenOutside">Off site, an infection progresses only in so far as its carrier would be turned away.</param>
/// <param name="VisitorsLockedIn">A ban on visits keeps the visitors who are on site there for good.</param>
/// <param name="TownFollowsPlan">The whole community takes the precautions of staff and visitors off site.</param>
internal readonly record struct Quirks(bool FrozenOutside, bool VisitorsLockedIn, bool TownFollowsPlan)
{
    public static Quirks Read(Setting? quirks)
    {
        quirks?.Allow("frozen_outside", "visitors_locked_in", "town_follows_plan");
        return new(IsOn("frozen_outside"), IsOn("visitors_locked_in"), IsOn("town_follows_plan"));

        bool IsOn(string name) => quirks?[name]?.Flag() ?? false;
    }
}
