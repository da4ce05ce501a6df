using AgentEpi.Populations;

namespace AgentEpi.Diseases;

/// <summary>The states that follow a state, for some people.</summary>
/// <param name="Shares">Indices into <see cref="Disease.States"/>, with shares that add up to 1.</param>
internal sealed record Branch(Selector Who, (int State, double Share)[] Shares)
{
    public int Pick(double quantile)
    {
        foreach (var (state, share) in Shares)
        {
            if ((quantile -= share) < 0)
            {
                return state;
            }
        }

        return Shares[^1].State;
    }
}
