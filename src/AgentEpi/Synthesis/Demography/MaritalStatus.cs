namespace AgentEpi.Synthesis.Demography;

internal enum MaritalStatus : byte
{
    Unmarried,
    Married,
    DivorcedOrWidowed,
    Unknown,
}
