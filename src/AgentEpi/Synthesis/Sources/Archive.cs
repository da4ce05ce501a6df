using System.IO.Compression;
using System.IO.Hashing;
using AgentEpi.Files;

namespace AgentEpi.Synthesis.Sources;

/// <summary>Reads zip files in memory, so that downloads need not be unpacked.</summary>
internal static class Archive
{
    public static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>The content of each entry that has one of the extensions, by its name. The copies that macOS adds are left out.</summary>
    public static List<(string Name, byte[] Bytes)> Read(string path, InputFiles inputs, params string[] extensions)
    {
        try
        {
            using var zip = ZipFile.OpenRead(inputs.Note(path));
            return [.. zip.Entries
                .Where(entry => extensions.Contains(Path.GetExtension(entry.Name), StringComparer.OrdinalIgnoreCase))
                .Where(entry => !entry.Name.StartsWith("._", StringComparison.Ordinal))
                .Select(entry => (entry.FullName, Unpack(entry, path)))];
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            throw new Location(path).Error("the zip file is cut short, damaged or encrypted. Download it again, or unpack it.");
        }
    }

    private static byte[] Unpack(ZipArchiveEntry entry, string path)
    {
        var bytes = entry.Length <= Limits.TextBytes ? new byte[entry.Length] : throw new Location(path).Error(
            $"\"{entry.FullName}\" holds over {Numbers.Format(Limits.TextBytes / 1e6)} MB, which is the limit. Cut it down.");
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    }
}
