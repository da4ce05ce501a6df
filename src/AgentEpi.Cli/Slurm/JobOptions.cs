namespace AgentEpi.Cli.Slurm;

/// <summary>What the user asks of Slurm, in Slurm's own spelling. A time or memory that is not given is estimated.</summary>
/// <param name="Threads">The processors of each task.</param>
internal sealed record JobOptions(int Threads, bool Force, string? Partition, string? Account, string? Time, string? Memory);
