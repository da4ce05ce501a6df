using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace AgentEpi.Files;

/// <summary>Opens text however it was saved: plain, gzipped or zipped, in UTF-8, UTF-16, UTF-32 or Windows-1252.</summary>
internal static partial class TextFile
{
    private const int BlockBytes = 1 << 16;

    public static string Read(string path, long mostBytes)
    {
        using var reader = Open(path, Inspect(path, mostBytes));
        return reader.ReadToEnd();
    }

    /// <param name="encoding">From <see cref="Inspect"/>.</param>
    public static StreamReader Open(string path, Encoding encoding) =>
        new(OpenBytes(path), encoding, detectEncodingFromByteOrderMarks: true, BlockBytes);

    /// <summary>
    /// Refuses a file that is too large, damaged or no text, and returns the encoding to use if it has no byte-order mark.
    /// </summary>
    public static Encoding Inspect(string path, long mostBytes)
    {
        try
        {
            CheckLength(path, mostBytes);
            return DetectEncoding(path);
        }
        catch (Exception fault) when (fault is InvalidDataException or NotSupportedException or EndOfStreamException or ArgumentException)
        {
            throw new Location(path).Error("the compressed file is cut short or damaged. Copy or download it again.");
        }
    }

    private static Stream OpenBytes(string path)
    {
        var file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        if (start is [0x50, 0x4B, 3, 4])
        {
            file.Dispose();
            return ZippedFile.IsWorkbook(path)
                ? throw new Location(path).Error("this is an Excel workbook, but text is needed.")
                : new ZippedFile(path);
        }

        return start is [0x1F, 0x8B, ..] ? new GZipStream(file, CompressionMode.Decompress) : file;
    }

    private static void CheckLength(string path, long mostBytes)
    {
        using var stream = OpenBytes(path);
        var length = stream.CanSeek ? stream.Length : Skip(stream, mostBytes + 1);
        if (length > mostBytes)
        {
            throw new Location(path).Error($"the file holds over {Numbers.Format(mostBytes / 1e6)} MB, which is the limit for its kind.");
        }

        if (stream is GZipStream && !EndsWithTrailer(path, length))
        {
            throw new InvalidDataException();
        }
    }

    /// <summary>
    /// <see cref="GZipStream"/> ends without a word where a file was cut, so look for the checksum and length that close one.
    /// </summary>
    private static bool EndsWithTrailer(string path, long length)
    {
        const int LeastBytes = 20;
        using var file = File.OpenRead(path);
        if (file.Length < LeastBytes)
        {
            return false;
        }

        Span<byte> trailer = stackalloc byte[8];
        file.Seek(-trailer.Length, SeekOrigin.End);
        file.ReadExactly(trailer);
        var lastLength = BinaryPrimitives.ReadUInt32LittleEndian(trailer[4..]);
        if (lastLength == (uint)length)
        {
            return true;
        }

        // Gzip files may be joined end to end, and the trailer then covers only the last.
        using var stream = OpenBytes(path);
        var checksum = new Crc32();
        Skip(stream, length - lastLength);
        checksum.Append(stream);
        return lastLength <= length && checksum.GetCurrentHashAsUInt32() == BinaryPrimitives.ReadUInt32LittleEndian(trailer);
    }

    private static long Skip(Stream stream, long mostBytes)
    {
        var block = new byte[BlockBytes];
        long skipped = 0;
        while (skipped < mostBytes && stream.Read(block, 0, (int)Math.Min(block.Length, mostBytes - skipped)) is > 0 and var read)
        {
            skipped += read;
        }

        return skipped;
    }

    private static string? OtherFormat(ReadOnlySpan<byte> start) => start switch
    {
        [0x50, 0x4B, 3, 4, ..] => "a zip archive or an Excel workbook",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook",
        [0x50, 0x41, 0x52, 0x31, 0x15, ..] => "a Parquet file",
        [0xFD, 0x37, 0x7A, 0x58, ..] or [0x28, 0xB5, 0x2F, 0xFD, ..] or [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] =>
            "compressed with xz, zstd or bzip2",
        _ => null,
    };

    /// <summary>Reads the whole file, since one late byte decides.</summary>
    private static Encoding DetectEncoding(string path)
    {
        using var stream = OpenBytes(path);
        var block = new byte[BlockBytes];
        var filled = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        var start = block.AsSpan(0, filled);
        if (OtherFormat(start) is { } format)
        {
            throw new Location(path).Error($"this is {format}, but plain text is needed. Unpack it, or save it as text (a table as CSV).");
        }

        switch (start)
        {
            case [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] or [not 0, 0, not 0, ..]:
                return Encoding.Unicode;
            case [0, not 0, ..]:
                return Encoding.BigEndianUnicode;
        }

        var (markedUtf8, validUtf8) = (start.StartsWith(Encoding.UTF8.Preamble), true);
        while (filled > 0)
        {
            // Hold back the last character, which the end of a full block may have cut.
            var cut = filled < block.Length ? filled : filled - 1;
            while (cut < filled && cut > filled - 4 && (block[cut] & 0xC0) == 0x80)
            {
                cut--;
            }

            if (block.AsSpan(0, cut).Contains((byte)0))
            {
                throw new Location(path).Error("the file holds NUL bytes, so it is damaged or is not text. Save it again as UTF-8.");
            }

            validUtf8 &= Utf8.IsValid(block.AsSpan(0, cut));
            block.AsSpan(cut, filled - cut).CopyTo(block);
            filled -= cut;
            filled += stream.ReadAtLeast(block.AsSpan(filled), block.Length - filled, throwOnEndOfStream: false);
        }

        return validUtf8 ? Encoding.UTF8
            : markedUtf8 ? throw new Location(path).Error(
                "the file is marked as UTF-8, but part of it is in another encoding. Save it again as UTF-8.")
            : WesternCodePage(path);
    }

    /// <summary>Any bytes can be read as Windows-1252, so refuse those that would come out as nonsense.</summary>
    private static Encoding WesternCodePage(string path)
    {
        using var text = new StreamReader(OpenBytes(path), Encoding.Latin1, detectEncodingFromByteOrderMarks: false, BlockBytes);
        long inShortRuns = 0, inLongRuns = 0;
        int firstLegacy = 0, firstUtf8 = 0;
        for (var number = 1; text.ReadLine() is { } line; number++)
        {
            foreach (var match in NonAscii().EnumerateMatches(line))
            {
                // Western words have an accent here and there; other scripts have nothing but such bytes.
                var run = Encoding.Latin1.GetBytes(line, match.Index, match.Length);
                (run.Length >= 4 ? ref inLongRuns : ref inShortRuns) += run.Length;

                // Some pairs, such as É’, are valid in both encodings. Those led by Ã or longer are UTF-8 beyond doubt.
                ref var first = ref Utf8.IsValid(run) && run is [0xC3, ..] or [_, _, _, ..] ? ref firstUtf8 : ref firstLegacy;
                first = first > 0 ? first : number;
            }
        }

        return inLongRuns > inShortRuns
            ? throw new Location(path, firstLegacy).Error(
                "the text is neither UTF-8 nor Western European (Windows-1252). Save it as UTF-8.")
            : firstUtf8 > 0
            ? throw new Location(path, firstLegacy).Error($"this is not UTF-8, but other text on line {firstUtf8} is. Save all as UTF-8.")
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    [GeneratedRegex(@"[^\x00-\x7F]+")]
    private static partial Regex NonAscii();
}
