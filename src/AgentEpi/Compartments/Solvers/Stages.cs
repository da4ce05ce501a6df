using System.Numerics;

namespace AgentEpi.Compartments.Solvers;

/// <summary>The intermediate vectors of one step.</summary>
internal sealed class Stages(int count, int size)
{
    private readonly double[][] stages = [.. Enumerable.Range(0, count).Select(_ => new double[size])];

    public double[] this[int stage] => stages[stage];

    /// <summary>Adds the first stages to a sum, each times its weight and a common factor.</summary>
    public void AddTo(double[] sum, double[] weights, double factor)
    {
        for (var stage = 0; stage < weights.Length; stage++)
        {
            var (terms, weight, index) = (stages[stage], weights[stage] * factor, 0);
            for (; index <= size - Vector<double>.Count; index += Vector<double>.Count)
            {
                (new Vector<double>(sum, index) + (new Vector<double>(terms, index) * weight)).CopyTo(sum, index);
            }

            for (; index < size; index++)
            {
                sum[index] += terms[index] * weight;
            }
        }
    }
}
