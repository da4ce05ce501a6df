using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AgentEpi.Files;

/// <summary>
/// Makes arrays that are read at random. On Linux it asks for huge pages, since with ordinary ones nearly every such read would also
/// miss the processor's table of pages.
/// </summary>
internal static partial class LargeArray
{
    private const long HugePageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>The caller must fill every element.</summary>
    public static unsafe T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
        var bytes = (long)length * sizeof(T);
        var isHuge = OperatingSystem.IsLinux() && bytes >= 2 * HugePageBytes;
        var array = GC.AllocateUninitializedArray<T>(length, pinned: isHuge);
        if (isHuge)
        {
            var start = (long)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
            var first = (start + HugePageBytes - 1) & -HugePageBytes;

            // It is only advice: a refusal costs speed and nothing else.
            _ = Advise((nint)first, (nuint)((start + bytes - first) & -HugePageBytes), AdviseHugePages);
        }

        return array;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint bytes, int advice);
}
