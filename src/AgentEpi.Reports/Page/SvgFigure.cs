using System.Xml;
using AgentEpi.Files;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Axis = AgentEpi.Reports.Content.Axis;
using Series = AgentEpi.Reports.Content.Series;

namespace AgentEpi.Reports.Page;

/// <summary>Draws a figure's first view as SVG, for papers. A file has no switches, so it shows every series.</summary>
internal sealed class SvgFigure
{
    private const int Width = 820;
    private const int MostBands = 4;
    private const string Strip = "strip";

    private readonly Chart chart;
    private readonly PlotModel plot;
    private readonly double[] stacked;
    private int bands;
    private int spells;

    private SvgFigure(Figure figure)
    {
        var view = figure.Views[0];
        chart = view.Chart;
        stacked = new double[chart.Series.Max(series => series.X.Length)];
        plot = new()
        {
            Title = Legal(figure.Title),
            Subtitle = Legal(string.Join(" · ", view.Choices.Select(choice => $"{choice.Switch}: {choice.Value}"))),
            TitleFontSize = 16,
            SubtitleFontSize = 12,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TextColor = OxyColor.Parse(Palette.Ink),
            Background = OxyColors.White,
            PlotAreaBorderThickness = new(0),
            PlotType = chart.IsMap ? PlotType.Cartesian : PlotType.XY,
            Padding = new(16),
            Legends = { new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop } },
        };
        AddAxes();
        foreach (var series in chart.Series)
        {
            Add(series, OxyColor.Parse(series.Style.Color));
        }

        foreach (var (text, x, y) in chart.Captions)
        {
            plot.Annotations.Add(new TextAnnotation
            {
                Text = Legal(text),
                TextPosition = new(x, y),
                FontSize = 10,
                StrokeThickness = 0,
                Padding = new(1),
                Background = OxyColor.FromAColor(200, OxyColors.White),
                TextVerticalAlignment = VerticalAlignment.Middle,
            });
        }
    }

    public static string Of(Figure figure)
    {
        var drawing = new SvgFigure(figure);
        var height = drawing.chart switch
        {
            { Shade: not null } or { IsMap: true } => 640,
            { Y.Labels: { } rows } => 150 + (28 * rows.Count),
            _ => 480,
        };
        var svg = SvgExporter.ExportToString(drawing.plot, Width, height, isDocument: false, new Widths());
        return $"{DrawnFiles.Mark}\n{svg[svg.IndexOf("<svg", StringComparison.Ordinal)..].ReplaceLineEndings("\n")}\n";
    }

    /// <summary>XML cannot hold control characters, and OxyPlot reads ^{ and _{ as markup.</summary>
    private static string Legal(string text) =>
        string.Concat(
            text.Select(letter => char.IsSurrogate(letter) || (XmlConvert.IsXmlChar(letter) && !char.IsControl(letter)) ? letter : '?'))
            .Replace("^{", "^\u200b{", StringComparison.Ordinal).Replace("_{", "_\u200b{", StringComparison.Ordinal);

    private static T Styled<T>(T drawn, Axis axis, AxisPosition position)
        where T : OxyPlot.Axes.Axis
    {
        (drawn.Position, drawn.Title, drawn.AxisTitleDistance) = (position, Legal(axis.Title), 10);
        (drawn.MinorTickSize, drawn.TicklineColor, drawn.MajorGridlineColor) = (0, OxyColors.LightGray, OxyColor.Parse("#eceef1"));
        (drawn.Minimum, drawn.Maximum) = (axis.Min ?? double.NaN, axis.Max ?? double.NaN);
        drawn.LabelFormatter = value => axis.Percent ? Number(Math.Round(100 * value, 9), 4) + "%" : Number(Math.Round(value, 12), 4);
        return drawn;
    }

    private static IEnumerable<DataPoint> Points(double[] x, double[] y) => x.Zip(y, (across, up) => new DataPoint(across, up));

    private void AddAxes()
    {
        var (x, y) = (Linear(chart.X, AxisPosition.Bottom), Linear(chart.Y, AxisPosition.Left));
        plot.Axes.Add(x);
        plot.Axes.Add(y);
        x.Angle = chart.X.Labels?.Sum(label => label.Length + 2) > 90 ? -45 : 0;
        if (chart.Y is { Labels: not null, Rises: false })
        {
            (y.StartPosition, y.EndPosition) = (1, 0);
        }

        if (chart.Series.Count(series => series.Mark == Mark.Spells) is > 0 and var rows)
        {
            var share = Math.Min(0.3, 0.03 * rows);
            y.StartPosition = share + 0.02;
            plot.Axes.Add(new LinearAxis
            {
                Key = Strip,
                Position = AxisPosition.Left,
                StartPosition = share,
                EndPosition = 0,
                Minimum = -0.5,
                Maximum = rows - 0.5,
                IsAxisVisible = false,
            });
        }

        if (chart.Shade is { } shade)
        {
            var palette = OxyPalette.Interpolate(64, [.. Palette.Shades.Select(OxyColor.Parse)]);
            plot.Axes.Add(Styled(new LinearColorAxis { Palette = palette }, shade, AxisPosition.Right));
        }
    }

    private LinearAxis Linear(Axis axis, AxisPosition position)
    {
        var drawn = Styled(new LinearAxis(), axis, position);
        var upright = position == AxisPosition.Left;
        if (axis.Labels is { } labels)
        {
            var step = upright && chart.Shade is null ? 1 : Math.Ceiling(labels.Count / 24.0);
            (drawn.Minimum, drawn.Maximum, drawn.MajorStep, drawn.MinorStep) = (-0.5, labels.Count - 0.5, step, step);
            drawn.LabelFormatter = value => Legal(labels.ElementAtOrDefault((int)Math.Round(value)) ?? "");
            return drawn;
        }

        // Whiskers and zero lie on the axis that the values are read from.
        var holdsValues = upright == (chart.Y.Labels is null);
        var values = chart.Series.Where(series => series.Mark != Mark.Spells)
            .SelectMany(series => (upright ? series.Y : series.X).Concat(holdsValues ? [.. series.Low ?? [], .. series.High ?? []] : []))
            .Concat(upright ? Stacks() : []).Concat(axis.FromZero ? [0] : []).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var (min, max) = (values.Min(), values.Max());
        var margin = max > min ? 0.03 * (max - min) : 1;
        (drawn.Minimum, drawn.Maximum) = (axis.Min ?? (min == 0 && upright ? 0 : min - margin), axis.Max ?? max + margin);
        drawn.MajorGridlineStyle = holdsValues && !chart.IsMap ? LineStyle.Solid : LineStyle.None;
        (drawn.ExtraGridlines, drawn.ExtraGridlineColor) = (holdsValues && axis.FromZero ? [0] : [], OxyColors.Gray);
        return drawn;
    }

    private IEnumerable<double> Stacks() => chart.Series.Where(series => series.Mark == Mark.Area)
        .SelectMany(series => series.Y.Index()).GroupBy(each => each.Index, each => each.Item).Select(stack => stack.Sum());

    private void Add(Series series, OxyColor color)
    {
        var title = series.Keyed && series.Style.Name.Length > 0 ? Legal(series.Style.Name) : null;
        switch (series.Mark)
        {
            case Mark.Line:
                AddLine(series, color, title);
                break;
            case Mark.Area:
                var below = stacked[..series.X.Length];
                series.Y.Zip(below, (count, floor) => count + floor).ToArray().CopyTo(stacked, 0);
                AddArea(series.X, below, stacked, color, title);
                break;
            case Mark.Points or Mark.Dots:
                AddPoints(series, color, title);
                break;
            case Mark.Bars:
                AddBoxes(series.X.Zip(series.Y, (length, row) => new RectangleBarItem(0, row - 0.3, length, row + 0.3)), color);
                break;
            case Mark.Columns:
                AddBoxes(series.X.Zip(series.Y, (at, height) => new RectangleBarItem(at - 0.44, 0, at + 0.44, height)), color);
                break;
            case Mark.Spells:
                var row = spells++;
                AddBoxes(series.Low!.Select((first, at) => new RectangleBarItem(first, row - 0.25, series.High![at] + 1, row + 0.25)
                {
                    Color = series.Z![at] > 0 ? color : OxyColor.FromAColor(64, color),
                }), color, Strip);
                break;
            case Mark.Heat:
                AddBoxes(series.Z!.Index().Where(cell => double.IsFinite(cell.Item)).Select(cell =>
                {
                    var (y, x) = Math.DivRem(cell.Index, series.X.Length);
                    return new RectangleBarItem(x - 0.5, y - 0.5, x + 0.5, y + 0.5)
                    {
                        Color = OxyColor.Parse(Palette.Shade(cell.Item / chart.Shade!.Max!.Value)),
                    };
                }), color);
                break;
            case Mark.Shape:
                AddShape(series, color);
                break;
        }
    }

    private void AddLine(Series series, OxyColor color, string? title)
    {
        if (series is { Low: { } low, High: { } high }
            && (bands++ == 0 || chart.Series.Count(each => each is { Mark: Mark.Line, Low: not null }) <= MostBands))
        {
            AddArea(series.X, low, high, OxyColor.FromAColor(36, color), series.Y.Length == 0 ? title : null);
        }

        if (series.Y.Length > 0)
        {
            var dash = ((LineStyle[])[LineStyle.Solid, LineStyle.Dash, LineStyle.Dot])[series.Style.Pattern];
            plot.Series.Add(
                new LineSeries { Title = title, Color = color, LineStyle = dash, ItemsSource = Points(series.X, series.Y).ToList() });
        }
    }

    private void AddArea(double[] x, double[] low, double[] high, OxyColor color, string? title)
    {
        var area = new AreaSeries { Title = title, Fill = color, Color = color, Color2 = color, StrokeThickness = 0 };
        area.Points.AddRange(Points(x, high).Where(point => point.IsDefined()));
        area.Points2.AddRange(Points(x, low).Where(point => point.IsDefined()));
        plot.Series.Add(area);
    }

    private void AddPoints(Series series, OxyColor color, string? title)
    {
        var whiskers = (series.Low ?? []).SelectMany((low, at) => chart.Y.Labels is null
            ? (DataPoint[])[new(series.X[at], low), new(series.X[at], series.High![at]), DataPoint.Undefined]
            : [new(low, series.Y[at]), new(series.High![at], series.Y[at]), DataPoint.Undefined]);
        plot.Series.Add(new LineSeries { Color = color, LineStyle = LineStyle.Solid, ItemsSource = whiskers.ToList() });
        var many = series.Mark == Mark.Dots;
        plot.Series.Add(new LineSeries
        {
            Title = title,
            LineStyle = LineStyle.None,
            ItemsSource = Points(series.X, series.Y).ToList(),
            MarkerType = ((MarkerType[])[MarkerType.Circle, MarkerType.Diamond, MarkerType.Square])[series.Style.Pattern],
            MarkerSize = many ? 2.5 : 4,
            MarkerFill = series.Hollow ? OxyColors.White : OxyColor.FromAColor(many ? (byte)110 : (byte)255, color),
            MarkerStroke = many ? OxyColors.Undefined : color,
        });
    }

    private void AddBoxes(IEnumerable<RectangleBarItem> boxes, OxyColor color, string? axis = null)
    {
        var drawn = new RectangleBarSeries { FillColor = color, StrokeThickness = 0, YAxisKey = axis };
        foreach (var box in boxes)
        {
            drawn.Items.Add(box);
        }

        plot.Series.Add(drawn);
    }

    private void AddShape(Series series, OxyColor color)
    {
        var rings = 0;
        foreach (var points in Points(series.X, series.Y).GroupBy(point => point.IsDefined() ? rings : rings++))
        {
            var ring = new PolygonAnnotation
            {
                Fill = color,
                Stroke = OxyColors.White,
                StrokeThickness = 0.8,
                Layer =
                AnnotationLayer.BelowSeries
            };
            ring.Points.AddRange(points.Where(point => point.IsDefined()));
            plot.Annotations.Add(ring);
        }
    }

    /// <summary>Measures text with no font installed, and with room to spare for whichever the reader has.</summary>
    private sealed class Widths() : PdfRenderContext(Width, Width, OxyColors.White), IRenderContext
    {
        OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
            new(0.56 * fontSize * (text?.Length ?? 0), 1.15 * fontSize);
    }
}
