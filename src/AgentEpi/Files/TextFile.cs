using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace AgentEpi.Files;

/// <summary>Opens text however it was saved: gzipped or not, in UTF-8, UTF-16, UTF-32 or Windows-1252.</summary>
internal static class TextFile
{
    private const int BlockBytes = 1 << 16;

    public static StreamReader Open(string path)
    {
        try
        {
            var encoding = DetectEncoding(path);
            return new StreamReader(OpenBytes(path), encoding, detectEncodingFromByteOrderMarks: true, BlockBytes);
        }
        catch (InvalidDataException)
        {
            throw new Location(path).Error("the compressed file is damaged. Copy or download it again.");
        }
    }

    private static Stream OpenBytes(string path)
    {
        var file = File.OpenRead(path);
        var gzipped = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        return gzipped ? new GZipStream(file, CompressionMode.Decompress) : file;
    }

    /// <summary>The encoding to use when there is no byte-order mark. Reads the whole file, since one late byte decides.</summary>
    private static Encoding DetectEncoding(string path)
    {
        using var stream = OpenBytes(path);
        var block = new byte[BlockBytes];
        var filled = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        if (filled >= 2 && (block[0] == 0) != (block[1] == 0))
        {
            return block[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        while (filled == block.Length)
        {
            // Hold back the last character, which the end of the block may have cut.
            var cut = filled - 1;
            while (cut > filled - 4 && (block[cut] & 0xC0) == 0x80)
            {
                cut--;
            }

            if (!Utf8.IsValid(block.AsSpan(0, cut)))
            {
                break;
            }

            block.AsSpan(cut).CopyTo(block);
            filled -= cut;
            filled += stream.ReadAtLeast(block.AsSpan(filled), block.Length - filled, throwOnEndOfStream: false);
        }

        return Utf8.IsValid(block.AsSpan(0, filled)) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
