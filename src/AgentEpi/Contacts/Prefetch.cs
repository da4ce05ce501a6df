using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace AgentEpi.Contacts;

/// <summary>Asks the processor to start loading a value that will be read soon. Where it cannot, this does nothing.</summary>
internal static class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Of<T>(T[] array, int index)
    {
        // A prefetch never faults, so the index needs no check and the array need not be pinned.
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref System.Runtime.InteropServices.MemoryMarshal.GetArrayDataReference(array))
                + ((nint)index * Unsafe.SizeOf<T>()));
        }
    }
}
