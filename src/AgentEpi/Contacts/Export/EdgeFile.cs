using AgentEpi.Files;

namespace AgentEpi.Contacts.Export;

/// <summary>A file that lists a network's contacts person by person, in memory that does not grow with their number.</summary>
internal abstract class EdgeFile(Network network)
{
    private const int SampledRows = 100_000;
    private const int PeopleBetweenReports = 1024;

    /// <summary>The path inside the output folder.</summary>
    public abstract string Name { get; }

    /// <summary>2 in a file that lists each contact from both sides.</summary>
    public virtual int RowsPerContact => 1;

    protected Network Network => network;

    /// <summary>The file's size, from writing the rows of people spread evenly through the population.</summary>
    public double EstimateBytes(long contacts, StagedFolder folder)
    {
        var (path, step) = (folder.NewFile("sample"), Math.Max(1, contacts * RowsPerContact / SampledRows));
        var rows = WriteRows(path, network.Members.Where((_, index) => index % step == 0));
        var bytes = new FileInfo(path).Length;
        File.Delete(path);
        return rows == 0 ? bytes : (double)bytes / rows * contacts * RowsPerContact;
    }

    public virtual void Write(StagedFolder folder, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        WriteRows(folder.NewFile(Name), network.Members.Select((person, index) =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (index % PeopleBetweenReports == 0)
            {
                // Listed once, a contact falls to the earlier of its two people, so the first people have the most rows.
                var left = 1 - ((double)person / network.Population.PersonCount);
                progress?.Report(1 - (RowsPerContact == 1 ? left * left : left));
            }

            return person;
        }));
        progress?.Report(1);
    }

    /// <summary>Writes a file with the rows of these people, and returns their number.</summary>
    protected abstract long WriteRows(string path, IEnumerable<int> people);
}
