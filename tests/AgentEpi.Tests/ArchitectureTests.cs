using AgentEpi.Populations;
using NetArchTest.Rules;

namespace AgentEpi.Tests;

public sealed class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "AgentEpi.Sampling", "AgentEpi.Files", "AgentEpi.Statistics", "AgentEpi.Populations", "AgentEpi.Synthesis", "AgentEpi.Contacts",
        "AgentEpi.Diseases", "AgentEpi.Results", "AgentEpi.Agents", "AgentEpi.Compartments", "AgentEpi.Studies",
    ];

    [Fact]
    public void Every_folder_has_a_place_in_the_order_and_uses_only_those_above_it()
    {
        var library = typeof(Population).Assembly;

        // The compiler's own helpers lie in System or in no namespace, under names that C# cannot spell.
        var unlisted = library.GetTypes()
            .Where(type => !type.IsNested && !type.Name.Contains('<', StringComparison.Ordinal))
            .Where(type => type.Namespace?.Split('.')[0] is not ("System" or "Microsoft"))
            .Where(type => !Layers.Any(layer => $"{type.Namespace}.".StartsWith($"{layer}.", StringComparison.Ordinal)));
        Assert.Empty(unlisted);

        var types = Types.InAssembly(library);
        Assert.Empty(Enumerable.Range(0, Layers.Length - 1).SelectMany(layer => Users(types, Layers[layer], Layers[(layer + 1)..])));
        Assert.NotEmpty(Users(types, "AgentEpi.Populations", "AgentEpi.Files"));
    }

    private static IEnumerable<string> Users(Types types, string layer, params string[] used) => types
        .That().ResideInNamespace(layer).ShouldNot().HaveDependencyOnAny(used).GetResult()
        .FailingTypes.Select(type => $"{type.FullName}: {type.Explanation}");
}
