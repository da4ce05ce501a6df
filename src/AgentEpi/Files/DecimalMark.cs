namespace AgentEpi.Files;

/// <summary>The marks that a cell, a column or a file uses before decimals.</summary>
[Flags]
internal enum DecimalMark
{
    Unknown = 0,
    Point = 1,
    Comma = 2,
}
