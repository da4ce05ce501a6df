using AgentEpi.Files;

namespace AgentEpi.Synthesis.Geography;

/// <summary>Joins one file's ids to another's, although a spreadsheet may have stripped the leading zeros from either.</summary>
/// <param name="join">Where the recipe asks for the join. One warning there tells of ids that matched only without their zeros.</param>
internal sealed class IdIndex(IReadOnlyList<string> ids, Location join, InputFiles inputs)
{
    private readonly ILookup<string, int> byDigits = ids.Index().ToLookup(each => WithoutZeros(each.Item), each => each.Index);
    private bool warned;

    /// <summary>The index of the same id, or else of the only one that differs in leading zeros alone, or else −1.</summary>
    public int Find(string id, Location location)
    {
        var alike = byDigits[WithoutZeros(id)];
        if (alike.FirstOrDefault(index => ids[index] == id, -1) is var exact && (exact >= 0 || !alike.Any()))
        {
            return exact;
        }

        if (alike.Skip(1).Any())
        {
            throw location.Error(
                $"\"{id}\" could be {string.Join(" or ", alike.Select(index => $"\"{ids[index]}\""))}. Restore its leading zeros.");
        }

        if (!warned)
        {
            inputs.Warn(join,
                $"ids that differ only in leading zeros, such as \"{id}\" and \"{ids[alike.First()]}\", are taken as the same.");
            warned = true;
        }

        return alike.First();
    }

    private static string WithoutZeros(string id) => id.AsSpan().ContainsAnyExceptInRange('0', '9') ? id : id.TrimStart('0');
}
