using AgentEpi.Diseases;

namespace AgentEpi.Compartments.Derived;

/// <summary>The forces of infection between the groups of one approximation, under one set of interventions.</summary>
internal sealed class Mixing
{
    private readonly int groups;
    private readonly double[,] passing;
    private readonly double[,]? close;
    private readonly double[][] saturation = [];

    public Mixing(Approximation approximation, GroupContacts contacts, Disease disease, Course course)
    {
        (Contacts, groups) = (contacts, contacts.Groups);
        if (!approximation.IsCorrected)
        {
            passing = Matrix(sums => sums.Contacts > 0 ? EquationOne(sums, disease.Transmissibility) : 0);
            return;
        }

        var perDay = course.InfectiousDays > 0 ? 1 / course.InfectiousDays : 0;
        (passing, close) = (Matrix(sums => sums.PassingChances * perDay), Matrix(sums => sums.CloseChances * perDay));
        saturation = [.. Enumerable.Range(0, groups).Select(contacts.SaturationCurve)];
    }

    public GroupContacts Contacts { get; }

    /// <summary>The daily force on a group when all of another has infectivity 1, at the start of an epidemic.</summary>
    public double Beta(int group, int other) => passing[group, other] + (close is null ? 0 : close[group, other] * saturation[group][0]);

    /// <param name="infectivity">Each group's mean infectivity.</param>
    /// <param name="infected">Each group's share that is not susceptible.</param>
    public void Forces(ReadOnlySpan<double> infectivity, ReadOnlySpan<double> infected, Span<double> forces)
    {
        for (var group = 0; group < groups; group++)
        {
            double fromPassing = 0, fromClose = 0, closeTotal = 0, closeInfected = 0;
            for (var other = 0; other < groups; other++)
            {
                fromPassing += passing[group, other] * infectivity[other];
                if (close is not null)
                {
                    fromClose += close[group, other] * infectivity[other];
                    (closeTotal, closeInfected) = (closeTotal + close[group, other],
                        closeInfected + (close[group, other] * infected[other]));
                }
            }

            forces[group] = fromPassing + (closeTotal > 0 ? fromClose * Saturation.At(saturation[group], closeInfected / closeTotal) : 0);
        }
    }

    /// <summary>Parikh et al. (2013), Eq. 1: multipliers × contacts × (1 − exp(−transmissibility × mean minutes a contact)).</summary>
    private static double EquationOne(GroupContacts.Sums sums, double transmissibility) =>
        sums.ScaledMinutes / sums.Minutes * sums.Contacts * (1 - Math.Exp(-transmissibility * sums.Minutes / sums.Contacts));

    private double[,] Matrix(Func<GroupContacts.Sums, double> entry)
    {
        var matrix = new double[groups, groups];
        for (var pair = 0; pair < groups * groups; pair++)
        {
            matrix[pair / groups, pair % groups] = entry(Contacts.PerPerson(pair / groups, pair % groups));
        }

        return matrix;
    }
}
