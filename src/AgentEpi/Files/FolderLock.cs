namespace AgentEpi.Files;

/// <summary>A claim that only one process can hold. The system lets go of it however that process ends.</summary>
internal static class FolderLock
{
    /// <summary>Makes the folder, and claims a name in it.</summary>
    /// <param name="ifTaken">What to tell the user when another process holds the claim.</param>
    public static FileStream Take(string folder, string name, string ifTaken)
    {
        var file = Path.Combine(folder, name);
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(file))
        {
            throw new Location(folder).Error(ifTaken);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new Location(folder).Error($"the output folder cannot be written. Choose another with --out. {fault.Message}");
        }
    }
}
