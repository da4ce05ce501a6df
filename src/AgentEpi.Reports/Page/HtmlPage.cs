using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace AgentEpi.Reports.Page;

/// <summary>Renders a story as one file, with its styles, scripts and numbers inside.</summary>
internal static class HtmlPage
{
    // The default encoder escapes < > and &, so no name can end the script element that holds the charts.
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new ShortNumbers() },
    };

    public static void Write(Story story, string path)
    {
        using var services = new ServiceCollection().AddSingleton(story).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        using var file = new StreamWriter(path);
        renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Document>()).WriteHtmlTo(file))
            .GetAwaiter().GetResult();
    }

    public static MarkupString Embedded(string element, string resource)
    {
        using var text = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(resource)!);
        return new($"<{element}>{text.ReadToEnd()}</{element}>");
    }

    public static MarkupString Charts(Story story)
    {
        var figures = story.Figures.ToDictionary(figure => figure.Name, figure => figure.Views.Select(
            view => new { Choices = view.Choices.ToDictionary(choice => choice.Switch, choice => choice.Value), view.Chart }));
        var json = JsonSerializer.Serialize(new { Palette.Shades, figures }, Json);
        return new($"""<script id="charts" type="application/json">{json}</script>""");
    }

    /// <summary>Seven digits keep a city's counts exact and the page small. A gap is null.</summary>
    private sealed class ShortNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteRawValue(double.IsFinite(value) ? value.ToString("G7", CultureInfo.InvariantCulture)
                : "null", skipInputValidation: true);
    }
}
