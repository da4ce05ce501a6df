using System.ComponentModel;
using System.Diagnostics;
using AgentEpi.Files;

namespace AgentEpi.Cli.Slurm;

/// <summary>Slurm's own commands. They get their arguments as a list, so no shell ever reads them.</summary>
internal static class Scheduler
{
    /// <summary>Submits a job and returns its id.</summary>
    public static string Submit(IEnumerable<string> arguments) => Call("sbatch", ["--parsable", .. arguments]).Trim().Split(';')[0];

    /// <summary>The state, such as RUNNING, of each task of these jobs that has not ended.</summary>
    /// <remarks>Asking for a job by an id that Slurm has forgotten is an error, so all of the user's are listed.</remarks>
    public static List<(string Job, string State)> Unfinished(IReadOnlyCollection<string> jobs) => jobs.Count == 0 ? [] :
    [
        .. from line in Call("squeue", ["--noheader", "--array", $"--user={Environment.UserName}", "--format=%F %T"]).Split('\n')
           let words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           where words.Length == 2 && jobs.Contains(words[0])
           select (words[0], words[1]),
    ];

    private static string Call(string command, IEnumerable<string> arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new IOException($"{command} failed: {errors.GetAwaiter().GetResult().Trim()}");
        }
        catch (Win32Exception)
        {
            throw new Location(command).Error("this command of Slurm was not found. Submit from a login node, or try --dry-run.");
        }
    }
}
