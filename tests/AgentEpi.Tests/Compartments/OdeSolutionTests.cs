using AgentEpi.Compartments;
using AgentEpi.Files;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Compartments;

public sealed class OdeSolutionTests
{
    private readonly FlowModel model = new(new("model.yaml"));

    [Theory]
    [InlineData(2, false)]
    [InlineData(1e5, true)]
    [InlineData(1e12, true)]
    public void Two_stages_follow_their_closed_form_however_stiff(double fast, bool stiff)
    {
        var (first, second, last, passed) = (model.Add("first", 1000), model.Add("second"), model.Add("last"), model.AddCounter());
        model.Flow(first, second, perPerson: 0.3);
        model.Flow(second, last, perPerson: fast, passed);
        var solution = new OdeSolution(model.Compile(), (_, _) => { });

        solution.AdvanceTo(7.5);

        var expected = 1000 * 0.3 / (fast - 0.3) * (Math.Exp(-0.3 * 7.5) - Math.Exp(-fast * 7.5));
        Assert.Equal(stiff, solution.IsStiff);
        Assert.Equal(expected, solution[second], 1e-12 + (1e-8 * expected));
        Assert.Equal(1000 - (1000 * Math.Exp(-0.3 * 7.5)) - expected, solution[passed], 1e-6);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-10)]
    public void Logistic_growth_is_within_the_tolerance_and_follows_a_force_that_changes_between_pieces(double tolerance)
    {
        var (well, ill, beta) = (model.Add("well", 999), model.Add("ill", 1), 2.0);
        model.Flow(well, ill, model.AddForce());
        var solution = new OdeSolution(model.Compile(), (state, forces) => forces[0] = beta * state[ill.Index] / 1000, tolerance);

        solution.AdvanceTo(2.5);
        beta = 0.5;
        solution.AdvanceTo(6.5);

        Assert.Equal(1, solution[ill] / (1000 / (1 + (999 * Math.Exp(-7)))), 10 * tolerance);
    }

    [Fact]
    public void Chain_of_1500_stages_holds_a_Poisson_distribution()
    {
        var stages = Chain(1500, 20);
        var solution = new OdeSolution(model.Compile(), (_, _) => { }, 1e-8);

        solution.AdvanceTo(50);

        Assert.All(stages, stage => Assert.Equal(Poisson.PMF(1000, stage.Index), solution[stage], 1e-8));
    }

    [Fact]
    public void Stiff_system_too_large_for_implicit_steps_is_refused_by_name()
    {
        var stages = Chain(700, 1);
        model.Flow(stages[1], stages[0], perPerson: 1e9);

        var fault = Assert.Throws<InputException>(() => new OdeSolution(model.Compile(), (_, _) => { }).AdvanceTo(100));

        Assert.Contains("too stiff", fault.Message, StringComparison.Ordinal);
        Assert.Contains("\"stage 1\" at a rate of 1000000000 a day", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Cancellation_stops_a_solution()
    {
        Chain(2, 1);
        Assert.Throws<OperationCanceledException>(() => new OdeSolution(model.Compile(), (_, _) => { }).AdvanceTo(1, new(canceled: true)));
    }

    private List<Compartment> Chain(int length, double rate)
    {
        var stages = Enumerable.Range(0, length).Select(stage => model.Add($"stage {stage}", stage == 0 ? 1 : 0)).ToList();
        foreach (var (from, to) in stages.Zip(stages.Skip(1)))
        {
            model.Flow(from, to, rate);
        }

        return stages;
    }
}
