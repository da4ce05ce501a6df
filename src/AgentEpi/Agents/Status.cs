namespace AgentEpi.Agents;

/// <summary>All that a run knows about one person, in eight bytes so that an event costs one cache miss.</summary>
internal struct Status
{
    /// <summary>The <see cref="State"/> of someone who is not in the scenario.</summary>
    public const byte Missing = byte.MaxValue;

    /// <summary>The <see cref="LastDay"/> of someone who never leaves.</summary>
    public const ushort Never = ushort.MaxValue;

    public byte State;
    public ushort Cohort;

    /// <summary>The day at whose end the person leaves. It also tells them from others who had, or will have, the same schedule.</summary>
    public ushort LastDay;

    /// <summary>The states entered so far. It keys the draws, so a person's illness runs the same course in every scenario.</summary>
    public ushort Steps;

    /// <summary>A number for keying draws that is unique to one person on one stay.</summary>
    public static long Identity(int person, ushort lastDay) => ((long)lastDay << 32) | (uint)person;
}
