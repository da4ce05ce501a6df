using AgentEpi.Compartments;
using AgentEpi.Files;

namespace AgentEpi.Tests.Compartments;

public sealed class NextGenerationTests
{
    private readonly FlowModel model = new(new("model.yaml"));
    private readonly Compartment well, exposed, ill, silent, recovered;

    public NextGenerationTests()
    {
        (well, exposed, ill) = (model.Add("well", 200), model.Add("exposed", infected: true), model.Add("ill", infected: true));
        (silent, recovered) = (model.Add("silent", infected: true), model.Add("recovered"));
        model.Flow(well, exposed, model.AddForce());
        model.Flow(exposed, ill, perPerson: 0.3);
        model.Flow(exposed, silent, perPerson: 0.1);
        model.Flow(ill, recovered, perPerson: 0.2);
    }

    [Fact]
    public void R0_weighs_each_branch_by_its_share_infectivity_and_duration()
    {
        model.Flow(silent, recovered, perPerson: 0.125);
        Assert.Equal(0.6 * ((0.75 * 5) + (0.25 * 0.5 * 8)), NextGeneration.R0(model.Compile(), Forces, [200, 0, 0, 0, 0]), 1e-9);
    }

    [Fact]
    public void Compartment_that_nobody_leaves_is_named_and_can_be_left_out()
    {
        var fault = Assert.Throws<InputException>(() => NextGeneration.R0(model.Compile(), Forces, [200, 0, 0, 0, 0]));

        Assert.StartsWith(
            "model.yaml: R0 is not defined, because people in \"silent\" stay infected", fault.Message, StringComparison.Ordinal);
        Assert.Equal(0.6 * 0.75 * 5, NextGeneration.R0(model.Compile(), Forces, [200, 0, 0, 0, 0], [silent]), 1e-9);
    }

    [Fact]
    public void Closed_loop_of_infected_compartments_is_named()
    {
        var away = model.Add("away", infected: true);
        model.Flow(silent, away, perPerson: 1);
        model.Flow(away, silent, perPerson: 3);

        var fault = Assert.Throws<InputException>(() => NextGeneration.R0(model.Compile(), Forces, [200, 0, 0, 0, 0, 0]));

        Assert.Contains("in \"silent\", \"away\" stay", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Jacobian_holds_the_derivatives_of_a_force_that_is_not_linear()
    {
        var jacobian = model.Compile().Jacobian(Forces, [100, 10, 30, 20, 40]);

        // The force is 0.6 × 40 / 200, and one more person anywhere dilutes it by 1/200.
        Assert.Equal(0.12 - (100 * 0.12 / 200), jacobian[exposed.Index, well.Index], 1e-8);
        Assert.Equal(100 * (0.6 - 0.12) / 200, jacobian[exposed.Index, ill.Index], 1e-8);
        Assert.Equal(-0.4 - (100 * 0.12 / 200), jacobian[exposed.Index, exposed.Index], 1e-8);
        Assert.Equal(0.2, jacobian[recovered.Index, ill.Index]);
    }

    [Fact]
    public void Spectral_radius_is_found_for_cycles_and_for_matrices_of_nothing()
    {
        Assert.Equal(2, Spectrum.Radius(new double[,] { { 0, 1, 0 }, { 0, 0, 2 }, { 4, 0, 0 } }), 1e-12);
        Assert.Equal(1, Spectrum.Radius(new double[,] { { 0, 1, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, 0, 1 }, { 1, 0, 0, 0 } }), 1e-12);
        Assert.Equal(3, Spectrum.Radius(new double[,] { { 3 } }));
        Assert.Equal(0, Spectrum.Radius(new double[,] { { 0, 1 }, { 0, 0 } }));
        Assert.Equal(0, Spectrum.Radius(new double[0, 0]));
        Assert.Throws<ArgumentException>(() => Spectrum.Radius(new double[,] { { 1, double.NaN }, { 1, 1 } }));
    }

    private void Forces(ReadOnlySpan<double> state, Span<double> forces) =>
        forces[0] = 0.6 * (state[ill.Index] + (0.5 * state[silent.Index])) / state.ToArray().Sum();
}
