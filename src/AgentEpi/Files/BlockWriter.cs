using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace AgentEpi.Files;

/// <summary>
/// Writes a binary file: a signature, a format number, arrays exactly as they lie in memory (little-endian), and a checksum.
/// The file appears under its name only when <see cref="Commit"/> has made it whole.
/// </summary>
internal sealed class BlockWriter : IDisposable
{
    /// <summary>Elements moved at a time; a span cannot cover more than 2 GB.</summary>
    internal const int ChunkLength = 1 << 16;

    private readonly XxHash3 checksum = new();
    private readonly FileStream file;
    private readonly string path;

    public BlockWriter(string path, string signature, int format)
    {
        this.path = path;
        file = new FileStream($"{path}.{Path.GetRandomFileName()}.partial", FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
        Bytes(Encoding.ASCII.GetBytes(signature));
        Integer(format);
    }

    public void Integer(int value) => Bytes(MemoryMarshal.AsBytes([value]));

    public void Number(double value) => Bytes(MemoryMarshal.AsBytes([value]));

    public void Text(string text) => Array(Encoding.UTF8.GetBytes(text));

    public void Texts(IReadOnlyCollection<string> texts) => List(texts, Text);

    public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Integer(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    /// <summary>The element type must have no padding, or the same data could give different bytes.</summary>
    public void Array<T>(T[] values)
        where T : unmanaged
    {
        Integer(values.Length);
        for (long done = 0; done < values.Length; done += ChunkLength)
        {
            Bytes(MemoryMarshal.AsBytes(values.AsSpan((int)done, (int)Math.Min(ChunkLength, values.Length - done))));
        }
    }

    public void Commit()
    {
        file.Write(checksum.GetCurrentHash());
        file.Dispose();
        File.Move(file.Name, path, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            file.Dispose();
        }
        finally
        {
            File.Delete(file.Name);
        }
    }

    private void Bytes(ReadOnlySpan<byte> bytes)
    {
        checksum.Append(bytes);
        file.Write(bytes);
    }
}
