using System.Globalization;
using System.Text.RegularExpressions;

namespace AgentEpi.Benchmarks;

/// <summary>Runs the command and the yardstick from the root of the checkout, with a cache and an output folder of their own.</summary>
internal sealed partial class Bench(string? yardstick) : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("agentepi-bench-").FullName;

    public string? CensusFolder { get; init; }

    public string Recipe => Path.Combine(folder, "recipe.yaml");

    public string Out => Path.Combine(folder, "out");

    public string Cache => Path.Combine(folder, "cache");

    public static void Report(string measure, string figure) => Console.WriteLine($"{measure,-70} {figure}");

    public Usage AgentEpi(string command)
    {
        if (Directory.Exists(Out))
        {
            Directory.Delete(Out, recursive: true);
        }

        return Usage.Of("dotnet", [Path.Combine(AppContext.BaseDirectory, "AgentEpi.Cli.dll"), .. command.Split(' '), "--out", Out], Cache);
    }

    /// <summary>The yardstick's CPU seconds for one replicate with transients, or NaN when none was given.</summary>
    public double YardstickSeconds() => yardstick is null
        ? double.NaN
        : double.Parse(SecondsARun().Matches(
            Usage.Of(yardstick, ["4130000", "3.85e-5", "3", "65", "quick"], Cache).Output)[^1].Groups[1].Value,
            CultureInfo.InvariantCulture);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [GeneratedRegex(@"cpu/run ([0-9.]+) s")]
    private static partial Regex SecondsARun();
}
