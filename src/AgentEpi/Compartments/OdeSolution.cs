using AgentEpi.Compartments.Solvers;
using AgentEpi.Files;

namespace AgentEpi.Compartments;

/// <summary>
/// A model solved as differential equations, in steps whose size follows an estimate of their error. Steps are explicit, at a cost
/// in proportion to the number of flows, until the system proves stiff; from then on they are implicit.
/// </summary>
internal sealed class OdeSolution : ITrajectory
{
    /// <summary>An implicit step factors a dense matrix, which for more unknowns than this would take too long.</summary>
    private const int MostImplicitUnknowns = 600;
    private const int MostStepsInDay = 20_000;

    private readonly FlowTable model;
    private readonly Equations equations;
    private readonly double tolerance;
    private readonly double negligiblePeople;
    private readonly double[] error;
    private double[] values;
    private double[] trial;
    private IStepper stepper;
    private double stepDays = 1e-3;

    /// <param name="tolerance">The error allowed in one step, as a share of each compartment and counter.</param>
    /// <param name="negligiblePeople">A size below which the error allowed stops shrinking with the compartment.</param>
    public OdeSolution(FlowTable model, ForceFunction forces, double tolerance = 1e-10, double negligiblePeople = 1e-4)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(tolerance, 1e-14);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(negligiblePeople);
        (this.model, this.tolerance, this.negligiblePeople) = (model, tolerance, negligiblePeople);
        equations = new(model, forces);
        values = [.. model.Initial, .. new double[model.CounterCount]];
        (trial, error) = (new double[values.Length], new double[values.Length]);
        stepper = new DormandPrince(equations);
    }

    public double Time { get; private set; }

    public ReadOnlySpan<double> State => values.AsSpan(0, model.CompartmentCount);

    public bool IsStiff => stepper is Rosenbrock;

    public double this[Compartment compartment] => State[compartment.Index];

    public double this[Counter counter] => values[model.CompartmentCount + counter.Index];

    /// <exception cref="InputException">The rates are too far apart to solve in a bounded number of steps.</exception>
    public void AdvanceTo(double time, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, Time);
        while (Time < time)
        {
            var end = Math.Min(time, Time + 1);
            Cover(end - Time, cancellation);
            Time = end;
        }
    }

    /// <summary>Moves on by at most a day. Time counts from the start of the piece, so that very short steps still advance it.</summary>
    private void Cover(double days, CancellationToken cancellation)
    {
        stepper.StartAt(values);
        for (var (done, steps) = (0.0, 0); done < days; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (steps == MostStepsInDay)
            {
                throw TooStiff();
            }

            // An implicit step costs more as the system grows, so a larger system bears more explicit ones first.
            if (!IsStiff && values.Length <= MostImplicitUnknowns && steps > 300 + (10 * values.Length))
            {
                stepper = new Rosenbrock(equations);
                stepper.StartAt(values);
            }

            var isLast = stepDays >= days - done;
            var step = isLast ? days - done : stepDays;
            stepper.Try(values, step, trial, error);
            var excess = ErrorOverTolerance();
            var next = step * (double.IsFinite(excess) ? Math.Clamp(0.9 * Math.Pow(excess, -1.0 / stepper.ErrorOrder), 0.2, 5) : 0.1);
            if (excess <= 1)
            {
                Accept();
                done = isLast ? days : done + step;
                next = isLast ? Math.Max(next, stepDays) : next;
            }

            stepDays = next;
        }
    }

    private void Accept()
    {
        (values, trial) = (trial, values);
        foreach (ref var people in values.AsSpan())
        {
            // A dip below 0 is within the tolerance, but an epidemic would grow from it. Subnormal numbers are slow.
            people = people < 1e-200 ? 0 : people;
        }

        stepper.Accept(values);
    }

    /// <summary>The worst over all unknowns; NaN when the step overflowed.</summary>
    private double ErrorOverTolerance()
    {
        var worst = 0.0;
        for (var index = 0; index < values.Length; index++)
        {
            var size = negligiblePeople + Math.Max(values[index], trial[index]);
            worst = Math.Max(worst, double.IsFinite(size) ? Math.Max(Math.Abs(error[index]), -trial[index]) / size : double.NaN);
        }

        return worst / tolerance;
    }

    private InputException TooStiff()
    {
        var (name, rate) = equations.FastestExit(values);
        return model.Origin.Error(
            $"the equations are too stiff to solve: day {Numbers.Format(Math.Floor(Time))} needs over {MostStepsInDay} steps. People leave "
            + $"\"{name}\" at a rate of {Numbers.Format(Math.Round(rate))} a day. Check that rate's units, or lengthen the stay there.");
    }
}
