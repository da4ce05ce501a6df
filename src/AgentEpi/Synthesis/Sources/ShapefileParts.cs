using AgentEpi.Files;

namespace AgentEpi.Synthesis.Sources;

/// <summary>The files that make up one shapefile, side by side or in a zip. All that are read count among the inputs.</summary>
/// <param name="Projection">The .prj, if there is one.</param>
/// <param name="CodePage">The .cpg, if there is one.</param>
internal sealed record ShapefileParts(byte[] Shapes, byte[] Attributes, string? Projection, string? CodePage)
{
    private static readonly string[] Extensions = [".shp", ".dbf", ".prj", ".cpg"];

    public static bool IsShapefile(string path) => Has(path, ".shp") || Archive.IsZip(path);

    /// <param name="layer">Names the shapefile in a zip that holds several.</param>
    public static ShapefileParts Read(string path, Setting? layer, InputFiles inputs)
    {
        var files = Archive.IsZip(path) ? Archive.Read(path, inputs, Extensions) : Beside(path, inputs);
        var layers = files.Select(file => file.Name).Where(name => Has(name, ".shp")).ToList();
        var names = layers.ConvertAll(name => Path.GetFileNameWithoutExtension(name));
        var chosen = layers.FindAll(name => layer is null || Path.GetFileNameWithoutExtension(name) == layer.Text()) switch
        {
            [var only] => only,
            [] when layer is not null => throw layer.Error($"there is no such shapefile. {Spelling.Suggest(layer.Text(), names)}"),
            [] => throw new Location(path).Error("there is no .shp file in this zip. If it holds a table or GeoJSON, unpack it."),
            _ => throw new Location(path).Error($"it holds the shapefiles {string.Join(", ", names)}. Name one under \"layer\"."),
        };
        return new(
            Part(".shp")!,
            Part(".dbf") ?? throw new Location(path).Error("its .dbf file, which holds the columns, is missing. Put it beside the .shp."),
            Text(".prj"),
            Text(".cpg"));

        byte[]? Part(string extension) =>
            files.Find(file => file.Name.Equals(Path.ChangeExtension(chosen, extension), StringComparison.OrdinalIgnoreCase)).Bytes;

        string? Text(string extension) =>
            System.Text.Encoding.UTF8.GetString(Part(extension) ?? []).Trim('\uFEFF', '\0', ' ', '\r', '\n') is { Length: > 0 } text
                ? text
                : null;
    }

    private static bool Has(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static List<(string Name, byte[] Bytes)> Beside(string path, InputFiles inputs) =>
    [
        .. Extensions.Skip(1)
            .Select(extension => Array.Find(
                [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())], File.Exists))
            .OfType<string>()
            .Prepend(path)
            .Select(file => (file, File.ReadAllBytes(inputs.Note(file)))),
    ];
}
