using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>The share of their transmission that precautions leave to the infected.</summary>
/// <param name="OnSite">For staff and visitors in the home.</param>
/// <param name="OffSite">For staff and visitors elsewhere.</param>
internal readonly record struct Precautions(double Residents, double OnSite, double OffSite)
{
    public static Precautions None => new(1, 1, 1);

    /// <summary>Reads one share for all three, or a map of those that differ from <paramref name="otherwise"/>.</summary>
    public static Precautions Read(Setting? setting, Precautions otherwise)
    {
        if (setting is not { IsMap: true })
        {
            return setting?.Share() is { } share ? new(share, share, share) : otherwise;
        }

        setting.Allow("residents", "on_site", "off_site");
        return new(
            setting["residents"]?.Share() ?? otherwise.Residents,
            setting["on_site"]?.Share() ?? otherwise.OnSite,
            setting["off_site"]?.Share() ?? otherwise.OffSite);
    }
}
