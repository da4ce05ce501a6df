namespace AgentEpi.Reports.Sections;

/// <summary>The report of <c>run</c>, for any model. A section appears where its tables do.</summary>
internal static class RunStory
{
    public static Story Of(ResultFolder folder)
    {
        var run = new RunResults(folder);
        var (manifest, sweep, findings) = (run.Manifest, new SweepSection(run), new Findings(run));
        string[] scope =
        [
            Count(run.Scenarios.Count, "scenario"),
            manifest.Sweep.Count > 0 ? Count(sweep.Points, "setting") : "",
            run.IsRandom ? $"{Count(manifest.Replicates, "run")}{(run.Scenarios.Count * sweep.Points > 1 ? " of each" : "")}" : "equations",
            Count(manifest.Days, "day"),
            Count(Math.Round(manifest.People.Values.Sum()), "person", "people"),
        ];
        var point = List(run.Point.Select(axis => $"{axis.Name} = {axis.Value}"));
        Section[] atOnePoint =
        [
            CareHomeSection.Of(run), CurveSection.Of(run), ComparisonSection.Of(run), CostSection.Of(run), PlaceSection.Of(run),
            OdeSection.Of(run),
        ];
        return new(
            manifest.Name,
            string.Join(" · ", scope.Where(part => part.Length > 0)),
            sweep.Lead() ?? findings.Lead(),
            [.. manifest.Sweep.Count > 0 ? sweep.Findings() : findings.All()],
            [
                sweep.Section(),
                .. atOnePoint.Select(section => section.Qualified(point.Length > 0 ? $", at {point}" : "")),
                PopulationStory.Section(folder),
                MethodSection.Of(folder, "How this was made", MethodSection.Assumptions(run)),
            ])
        {
            Warnings = manifest.Warnings,
        };
    }
}
