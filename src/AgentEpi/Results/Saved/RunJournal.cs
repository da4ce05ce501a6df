using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace AgentEpi.Results.Saved;

/// <summary>
/// A file to which one process appends its finished runs. Each record has a length and a checksum, so one that a crash or a full disk
/// cut short is simply not there. A file for each run would swamp a cluster's file system.
/// </summary>
internal sealed class RunJournal(string path) : IDisposable
{
    public const string Ending = ".runs";

    private const int HeaderBytes = 32;

    private readonly FileStream file = new(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete,
        bufferSize: 0);

    /// <summary>The signature and the format's version.</summary>
    private static ReadOnlySpan<byte> Signature => "AERUNS01"u8;

    /// <summary>The whole records of a journal, up to the first that is not.</summary>
    public static IEnumerable<(Header Header, long Offset)> Scan(string path)
    {
        using var file = OpenToRead(path);
        var start = new byte[Signature.Length];
        if (file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) < start.Length || !Signature.SequenceEqual(start))
        {
            yield break;
        }

        for (var offset = file.Position; ReadRecord(file) is var (header, _); offset = file.Position)
        {
            yield return (header, offset);
        }
    }

    public static byte[] Read(string path, long offset)
    {
        using var file = OpenToRead(path);
        file.Position = offset;
        return ReadRecord(file)?.Payload ?? throw new IOException($"{path} changed while it was being read.");
    }

    /// <summary>Safe on several threads.</summary>
    public void Append(int point, ulong scenario, int replicate, byte[] payload)
    {
        var header = new Header(0, scenario, point, replicate, payload.Length);
        header = header with { Checksum = ChecksumOf(header, payload) };
        lock (file)
        {
            file.Write([.. file.Position == 0 ? Signature : [], .. MemoryMarshal.AsBytes([header]), .. payload]);
        }
    }

    public void Dispose() => file.Dispose();

    private static FileStream OpenToRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static (Header Header, byte[] Payload)? ReadRecord(FileStream file)
    {
        Span<byte> bytes = stackalloc byte[HeaderBytes];
        if (file.ReadAtLeast(bytes, HeaderBytes, throwOnEndOfStream: false) < HeaderBytes)
        {
            return null;
        }

        var header = MemoryMarshal.Read<Header>(bytes);
        if (header.Length <= 0 || header.Length > Math.Min(Array.MaxLength, file.Length - file.Position))
        {
            return null;
        }

        var payload = new byte[header.Length];
        file.ReadExactly(payload);
        return ChecksumOf(header, payload) == header.Checksum ? (header, payload) : null;
    }

    private static ulong ChecksumOf(Header header, byte[] payload) =>
        XxHash3.HashToUInt64(payload, (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes([header with { Checksum = 0 }])));

    /// <param name="Scenario">A hash of its name, since its position depends on which scenarios are run.</param>
    internal readonly record struct Header(ulong Checksum, ulong Scenario, int Point, int Replicate, long Length);
}
