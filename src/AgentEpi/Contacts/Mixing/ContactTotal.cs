namespace AgentEpi.Contacts.Mixing;

/// <summary>A number of contacts and their length. The length is a whole number of ticks, so no sum depends on its order.</summary>
internal readonly record struct ContactTotal(long Contacts, Int128 Ticks)
{
    private const double TicksInMinute = 1L << 32;

    public double Hours => (double)Ticks / TicksInMinute / 60;

    public static ContactTotal operator +(ContactTotal left, ContactTotal right) =>
        new(left.Contacts + right.Contacts, left.Ticks + right.Ticks);

    public static ContactTotal Of(float minutes) => new(1, (long)(minutes * TicksInMinute));
}
