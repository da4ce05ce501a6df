using AgentEpi.Compartments;
using AgentEpi.Sampling;
using AgentEpi.Tests.Sampling;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Compartments;

public sealed class PoissonSimulationTests
{
    private readonly FlowModel model = new(new("model.yaml"));

    [Theory]
    [InlineData(0.25, 0.15)]
    [InlineData(0.9, 0.6)]
    public void One_step_draws_a_Poisson_count_for_each_flow_and_shares_an_excess_by_rate(double leftRate, double rightRate)
    {
        var (source, left, right) = (model.Add("source", 2), model.Add("left"), model.Add("right"));
        model.Flow(source, left, perPerson: leftRate);
        model.Flow(source, right, model.AddForce(), times: 0.5);

        // Those who arrive within a step cannot leave in it.
        model.Flow(left, source, perPerson: 100);
        var table = model.Compile();

        var shares = new double[9];
        foreach (var (toLeft, toRight) in from a in Enumerable.Range(0, 30) from b in Enumerable.Range(0, 30) select (a, b))
        {
            var chance = Poisson.PMF(2 * leftRate, toLeft) * Poisson.PMF(2 * rightRate, toRight);
            if (toLeft + toRight <= 2)
            {
                shares[(3 * toLeft) + toRight] += chance;
                continue;
            }

            for (var kept = 0; kept <= 2; kept++)
            {
                shares[(3 * kept) + 2 - kept] += chance * Binomial.PMF(leftRate / (leftRate + rightRate), 2, kept);
            }
        }

        Fit.Shares(shares, run =>
        {
            var simulation = new PoissonSimulation(table, (_, forces) => forces[0] = 2 * rightRate, 1, RandomKey.FromSeed(run));
            simulation.AdvanceTo(1);
            return (int)((3 * simulation[left]) + simulation[right]);
        });
    }

    [Fact]
    public void Rare_exits_of_two_compartments_over_many_steps_are_independent_and_geometric()
    {
        var (first, second, gone) = (model.Add("first", 1), model.Add("second", 1), model.Add("gone"));
        model.Flow(first, gone, perPerson: 1);
        model.Flow(second, gone, perPerson: 0.2);
        var table = model.Compile();
        var (firstStays, secondStays) = (Math.Exp(-1), Math.Exp(-0.2));

        Fit.Shares([(1 - firstStays) * (1 - secondStays), (1 - firstStays) * secondStays, firstStays * (1 - secondStays),
            firstStays * secondStays], run =>
        {
            var simulation = new PoissonSimulation(table, (_, _) => { }, 0.05, RandomKey.FromSeed(run));
            simulation.AdvanceTo(1);
            return (int)((2 * simulation[first]) + simulation[second]);
        });
    }

    [Theory]
    [InlineData(42)]
    [InlineData(4e9)]
    public void Nobody_is_made_or_lost_and_pauses_change_nothing(double people)
    {
        var (inside, outside, away, entries) = (model.Add("inside", people), model.Add("outside"), model.Add("away"), model.AddCounter());
        model.Flow(inside, outside, perPerson: 90);
        model.Flow(inside, away, perPerson: 30);
        model.Flow(outside, inside, perPerson: 12, entries);
        model.Flow(away, inside, perPerson: 0.1);
        PoissonSimulation Start() => new(model.Compile(), (_, _) => { }, 0.01, RandomKey.FromSeed(5));
        var (paused, straight) = (Start(), Start());

        for (var step = 1; step <= 300; step++)
        {
            paused.AdvanceTo(step * 0.01);
            Assert.Equal(people, paused.State.ToArray().Sum());
            Assert.All(paused.State.ToArray(), size => Assert.True(size >= 0 && double.IsInteger(size)));
        }

        straight.AdvanceTo(3);
        Assert.Equal(straight.State, paused.State);
        Assert.Equal(straight[entries], paused[entries]);
        Assert.True(paused[entries] > people);
    }
}
