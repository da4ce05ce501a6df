using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>A test that finds people to isolate.</summary>
/// <param name="Sensitivity">The share of the infected whom it finds. A cautious plan takes the lower bound.</param>
internal sealed record AntigenTest(string Name, double Sensitivity)
{
    public static IReadOnlyList<string> Columns { get; } = ["test", "sensitivity", "share_of_person_days", "tests_per_day", "reachable"];

    public static List<AntigenTest> ReadAll(Setting? tests) =>
    [
        .. tests?.Entries().Select(test => new AntigenTest(
            test.Key, test.Value.Share() is > 0 and var sensitivity ? sensitivity
                : throw test.Value.Error("a sensitivity must be above 0."))) ?? [],
    ];

    /// <summary>The share of person-days to test for an isolation rate. It is above 1 where daily tests would not do.</summary>
    public double ShareOfPersonDays(double isolation) => isolation / Sensitivity;

    public bool Reaches(double isolation) => isolation <= Sensitivity;

    /// <summary>One cell for each of <see cref="Columns"/>. A rate out of reach has no count of tests.</summary>
    public Cell[] Cells(double isolation, double people) =>
    [
        Name, Sensitivity, ShareOfPersonDays(isolation), Reaches(isolation) ? ShareOfPersonDays(isolation) * people : double.NaN,
        Cell.Of(Reaches(isolation)),
    ];
}
