namespace AgentEpi.Compartments.CareHomes;

/// <summary>The highest point of a curve that is seen at even intervals from time 0. Of equal heights, the first counts.</summary>
/// <param name="isSmooth">Whether to look between the samples, by a parabola through the highest and its neighbors.</param>
internal sealed class Peak(double first, int samplesInDay, bool isSmooth)
{
    private (double Before, double Height, double After, long Sample) top = (double.NaN, first, double.NaN, 0);
    private (double Height, long Sample) last = (first, 0);

    public double Height => top.Height + (Offset == 0 ? 0 : (top.After - top.Before) * Offset / 4);

    public double Day => (top.Sample + Offset) / samplesInDay;

    private double Offset =>
        isSmooth && (2 * top.Height) - top.Before - top.After is > 0 and var bend ? (top.After - top.Before) / (2 * bend) : 0;

    public void Add(double height)
    {
        if (height > top.Height)
        {
            top = (last.Height, height, double.NaN, last.Sample + 1);
        }
        else if (last.Sample == top.Sample)
        {
            top.After = height;
        }

        last = (height, last.Sample + 1);
    }
}
