using System.Reflection;

namespace AgentEpi.Files;

/// <summary>Which AgentEpi this is.</summary>
internal static class Product
{
    public static string Version { get; } =
        typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];
}
