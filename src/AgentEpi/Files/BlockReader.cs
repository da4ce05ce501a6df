using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace AgentEpi.Files;

/// <summary>Reads what a <see cref="BlockWriter"/> wrote. Opening checks the signature, the format and the checksum.</summary>
internal sealed class BlockReader : IDisposable
{
    private const int ChecksumBytes = 8;

    private readonly FileStream file;
    private readonly long fileLength;

    /// <param name="what">What the file should be, for messages: "stored population".</param>
    public BlockReader(string path, string signature, int newestFormat, string what)
    {
        try
        {
            file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new Location(path).Error($"the {what} cannot be read. {cause.Message}");
        }

        fileLength = file.Length;
        if (Fault(signature, newestFormat, what) is { } fault)
        {
            file.Dispose();
            throw new Location(path).Error(fault);
        }
    }

    public int Integer() => Value<int>();

    public double Number() => Value<double>();

    public string Text() => Encoding.UTF8.GetString(Array<byte>());

    public string[] Texts() => List(Text);

    public T[] List<T>(Func<T> read) => [.. Enumerable.Range(0, Integer()).Select(_ => read())];

    public T[] Array<T>()
        where T : unmanaged
    {
        var length = Integer();
        if (length < 0 || (long)length * Unsafe.SizeOf<T>() > fileLength - file.Position)
        {
            throw new Location(file.Name).Error("the file is damaged.");
        }

        var values = LargeArray.Uninitialized<T>(length);
        for (long done = 0; done < length; done += BlockWriter.ChunkLength)
        {
            file.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan((int)done, (int)Math.Min(BlockWriter.ChunkLength, length - done))));
        }

        return values;
    }

    public void Dispose() => file.Dispose();

    private T Value<T>()
        where T : unmanaged
    {
        var value = default(T);
        file.ReadExactly(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }

    private string? Fault(string signature, int newestFormat, string what)
    {
        var start = new byte[signature.Length];
        var read = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!signature.StartsWith(Encoding.ASCII.GetString(start, 0, read), StringComparison.Ordinal))
        {
            return $"this is not a {what}.";
        }

        var damaged = $"this {what} is cut short or damaged. Copy it again, or make it anew.";
        if (file.Length < signature.Length + sizeof(int) + ChecksumBytes)
        {
            return damaged;
        }

        var format = Integer();
        return format > newestFormat
            ? $"this {what} has format {format}, but this AgentEpi reads up to format {newestFormat}. Upgrade AgentEpi."
            : ChecksumHolds() ? null
            : damaged;
    }

    private bool ChecksumHolds()
    {
        var resume = file.Position;
        var checksum = new XxHash3();
        var block = new byte[Math.Min(1 << 18, file.Length)];
        file.Position = 0;
        for (var left = file.Length - ChecksumBytes; left > 0; left -= block.Length)
        {
            var part = block.AsSpan(0, (int)Math.Min(left, block.Length));
            file.ReadExactly(part);
            checksum.Append(part);
        }

        file.ReadExactly(block, 0, ChecksumBytes);
        file.Position = resume;
        return block.AsSpan(0, ChecksumBytes).SequenceEqual(checksum.GetCurrentHash());
    }
}
