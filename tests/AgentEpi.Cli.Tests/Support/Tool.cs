using System.Diagnostics;

namespace AgentEpi.Tests.Support;

/// <summary>Runs <c>agentepi</c> in a process of its own, inside a scratch folder.</summary>
internal static class Tool
{
    public static string Dll { get; } = Path.Combine(AppContext.BaseDirectory, "AgentEpi.Cli.dll");

    public static Process Start(this Scratch scratch, params string[] arguments) =>
        Process.Start(new ProcessStartInfo("dotnet", [Dll, .. arguments])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["AGENTEPI_CACHE"] = scratch["cache"] },
        })!;

    public static (int ExitCode, string Output, string Errors) Run(this Scratch scratch, params string[] arguments)
    {
        using var process = scratch.Start(arguments);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.GetAwaiter().GetResult());
    }

    /// <summary>Runs a command that must succeed, and returns all that it printed.</summary>
    public static string Succeed(this Scratch scratch, params string[] arguments)
    {
        var (exitCode, output, errors) = scratch.Run(arguments);
        Assert.True(exitCode == 0, errors);
        return output + errors;
    }

    /// <summary>The text of each CSV file in a folder, by name.</summary>
    public static SortedDictionary<string, string> Tables(this Scratch scratch, string folder) =>
        new(Directory.GetFiles(scratch[folder], "*.csv").ToDictionary(path => Path.GetFileName(path), File.ReadAllText),
            StringComparer.Ordinal);
}
