using System.Diagnostics;
using System.Globalization;

namespace AgentEpi.Benchmarks;

/// <summary>What one process used, as GNU time reports it.</summary>
internal sealed record Usage(double CpuSeconds, double WallSeconds, double PeakBytes, string Output)
{
    public static Usage Of(string program, IEnumerable<string> arguments, string cache)
    {
        var report = Path.GetTempFileName();
        var start = new ProcessStartInfo("/usr/bin/time", ["-o", report, "-f", "%U %S %e %M", program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["AGENTEPI_CACHE"] = cache },
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var figures = File.ReadAllLines(report)[^1].Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToList();
        File.Delete(report);
        return process.ExitCode == 0
            ? new(figures[0] + figures[1], figures[2], figures[3] * 1024, output)
            : throw new InvalidOperationException($"{program} failed: {errors.Result}");
    }
}
