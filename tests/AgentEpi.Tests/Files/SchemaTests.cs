using System.Text.Json.Nodes;
using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Synthesis;
using AgentEpi.Tests.Studies;

namespace AgentEpi.Tests.Files;

/// <summary>Wherever a shipped file has a map, the schema offers every key that the reader takes there.</summary>
public class SchemaTests
{
    [Theory]
    [MemberData(nameof(ShippedStudyTests.Studies), MemberType = typeof(ShippedStudyTests))]
    public void Study_schema_knows_every_key(string name) => AssertKnown(Study.Load(Repository.File(name)).Root, "study");

    [Theory]
    [InlineData("populations/washington-dc/recipe.yaml")]
    [InlineData("populations/washington-dc/week.yaml")]
    [InlineData("populations/care-town/recipe.yaml")]
    [InlineData("examples/my-county/recipe.yaml")]
    [InlineData(null)]
    public void Recipe_and_template_schemas_know_every_key(string? name)
    {
        var inputs = new InputFiles();
        var recipe = name is null ? Runs.Yaml(Towns.Yaml(1)) : Extension.Read(Repository.File(name), inputs);
        Recipe.Read(recipe, inputs, 1);

        AssertKnown(recipe, "recipe");
    }

    private static JsonNode Schema(string name) => JsonNode.Parse(File.ReadAllText(Repository.File($"schemas/{name}")))!;

    private static void AssertKnown(Setting setting, string schema)
    {
        var unknown = Unknown(setting, Schema($"{schema}.json"), out var maps).ToList();

        Assert.True(unknown.Count == 0, string.Join('\n', unknown));
        Assert.True(maps > 1);
    }

    /// <param name="maps">How many maps were held against a closed list of keys.</param>
    private static List<string> Unknown(Setting setting, JsonNode? schema, out int maps)
    {
        maps = 0;
        if (schema is not JsonObject rules)
        {
            return [];
        }

        List<string> unknown = [];
        List<(Setting, JsonNode?)> further = [(setting, rules["allOf"]?[0])];
        if ((string?)rules["$ref"] is { } target)
        {
            further.Add((setting, target.StartsWith('#') ? rules.Root["definitions"]![target.Split('/')[^1]] : Schema(target)));
        }

        if (rules["if"] is { } condition)
        {
            further.Add((setting,
                rules[setting["model"]?.Text() == (string?)condition["properties"]!["model"]!["const"] ? "then" : "else"]));
        }

        further.AddRange(setting.IsList ? setting.Items().Select(item => (item, rules["items"])) : []);
        further.AddRange(setting.IsMap
            ? setting.Entries().Select(entry => (entry.Value, rules["properties"]?[entry.Key] ?? rules["additionalProperties"]))
            : []);
        if (setting.IsMap && rules["additionalProperties"] is JsonValue)
        {
            maps++;
            unknown.AddRange(setting.Entries().Keys.Union(setting.AllowedKeys).Where(key => rules["properties"]![key] is null)
                .Select(key => $"{setting.Location}: {key}"));
        }

        foreach (var (part, itsSchema) in further)
        {
            unknown.AddRange(Unknown(part, itsSchema, out var more));
            maps += more;
        }

        return unknown;
    }
}
