using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Reports.Page;
using AgentEpi.Reports.Sections;
using AgentEpi.Results;
using AgentEpi.Studies.Calibration;
using AgentEpi.Studies.Sensitivity;
using AgentEpi.Studies.Surveys;

namespace AgentEpi.Reports;

/// <summary>Draws <c>report.html</c> and <c>figures/*.svg</c> from a folder of results, and from nothing else.</summary>
public static class Report
{
    private static readonly (string Record, Func<ResultFolder, Story> Tell)[] Kinds =
    [
        (Manifest.FileName, RunStory.Of),
        (CalibrationRecord.FileName, CalibrationStory.Of),
        (SensitivityRecord.FileName, SensitivityStory.Of),
        (ContactRecord.FileName, ContactStory.Of),
        ("population.json", PopulationStory.Of),
    ];

    /// <summary>Writes the report into the folder, in place of an earlier one, and returns its full path.</summary>
    /// <exception cref="InputException">The folder holds no results, or damaged ones, or a report.html of the user's own.</exception>
    public static string Write(string folder, CancellationToken cancellation = default)
    {
        if (!CanDraw(folder))
        {
            throw new Location(Path.GetFullPath(folder)).Error(Directory.Exists(folder)
                ? $"this folder holds no finished results: it has none of {List(Kinds.Select(kind => kind.Record))}."
                : "there is no such folder.");
        }

        // The claim on the folder keeps another job from replacing the tables while they are read.
        using var staged = new StagedFolder(folder);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Draw(staged, cancellation);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        foreach (var path in staged.Names().Select(name => Path.Combine(staged.Folder, name)))
        {
            if (File.Exists(path) && !DrawnFiles.IsMarked(path))
            {
                throw new Location(path).Error("AgentEpi did not write this file, and will not replace it. Rename it.");
            }
        }

        cancellation.ThrowIfCancellationRequested();
        staged.Commit([]);
        return Path.Combine(staged.Folder, DrawnFiles.Report);
    }

    internal static bool CanDraw(string folder) => Kinds.Any(kind => File.Exists(Path.Combine(folder, kind.Record)));

    private static void Draw(StagedFolder staged, CancellationToken cancellation)
    {
        var story = Kinds.Where(kind => File.Exists(Path.Combine(staged.Folder, kind.Record)))
            .Select(kind => kind.Tell(new ResultFolder(staged.Folder, kind.Record, cancellation)))
            .Aggregate((first, next) => first.FollowedBy(next));
        HtmlPage.Write(story, staged.NewFile(DrawnFiles.Report));
        Directory.CreateDirectory(staged.NewFile(DrawnFiles.Figures));
        foreach (var figure in story.Figures)
        {
            File.WriteAllText(staged.NewFile($"{DrawnFiles.Figures}/{figure.Name}.svg"), SvgFigure.Of(figure));
        }
    }
}
