using System.IO.Compression;
using System.IO.Hashing;

namespace AgentEpi.Files;

/// <summary>The one data file inside a zip archive, as a stream. Notes on it, such as a read-me, may lie beside it.</summary>
internal sealed class ZippedFile : Stream
{
    /// <summary>Endings in the order in which they are believed to be the data.</summary>
    private static readonly string[][] Endings = [[".csv", ".tsv", ".dat", ".geojson", ".json", ".yaml", ".yml"], [".txt"]];

    private readonly ZipArchive archive;
    private readonly ZipArchiveEntry entry;
    private readonly Stream contents;
    private readonly Crc32 checksum = new();

    /// <exception cref="InvalidDataException">The archive is damaged. Reading to the end finds that out too.</exception>
    public ZippedFile(string path)
    {
        archive = ZipFile.OpenRead(path);
        try
        {
            entry = Choose(archive, new Location(path));
            contents = entry.Open();
        }
        catch
        {
            archive.Dispose();
            throw;
        }
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static bool IsWorkbook(string path)
    {
        using var archive = ZipFile.OpenRead(path);
        return archive.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook.", StringComparison.Ordinal));
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = contents.Read(buffer, offset, count);
        checksum.Append(buffer.AsSpan(offset, read));
        return read == 0 && count > 0 && checksum.GetCurrentHashAsUInt32() != entry.Crc32 ? throw new InvalidDataException() : read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            contents.Dispose();
            archive.Dispose();
        }

        base.Dispose(disposing);
    }

    private static ZipArchiveEntry Choose(ZipArchive archive, Location location)
    {
        // macOS adds a hidden twin of each file.
        var files = archive.Entries.Where(
            entry => entry.Name is [not '.', ..] && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal)).ToList();
        var likely = Endings.Select(
            endings => files.FindAll(file => endings.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase)))
            .FirstOrDefault(found => found.Count > 0) ?? files;
        return likely switch
        {
            [{ IsEncrypted: true }] => throw location.Error("the archive has a password. Unpack it first."),
            [var only] => only,
            [] => throw location.Error("the archive holds no file."),
            _ => throw location.Error(
                $"the archive holds {string.Join(", ", likely.Take(5).Select(file => file.FullName))}. Unpack it, and name the one to read."),
        };
    }
}
