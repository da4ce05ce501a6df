namespace AgentEpi.Files;

/// <summary>A fault in something the user supplied. The message names the place, the cause and, where it can, the remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }
}
