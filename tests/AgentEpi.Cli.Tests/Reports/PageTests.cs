using static AgentEpi.Cli.Tests.Reports.Village;

namespace AgentEpi.Cli.Tests.Reports;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Charts_hold_the_values_of_the_tables_and_follow_their_switches()
    {
        var folder = Run(scratch, Write(scratch));
        double[][] Sorted(string group, string column) =>
            [.. Enumerable.Range(0, 20)
                .Select(day => Column(folder, "daily", column, "scenario=open", $"group={group}", $"day={day}").Order().ToArray())];
        await using var report = await browser.Open(folder);

        var runs = Sorted("resident", "new_infections");
        Same(runs.Select(day => day[2]), await report.Plotted("curves", "open", "y"));
        Same(
            runs.Select(day => (0.2 * day[3]) + (0.8 * day[4])).Concat(runs.Select(day => (0.8 * day[0]) + (0.2 * day[1])).Reverse()),
            await report.Plotted("curves", "open", "y", role: "band"));
        Same([1, 6], await report.Plotted("curves", Odd, "x", role: "spell"));

        await report.Choose("curves", "Group", Odd);
        await report.Choose("curves", "Count", "ill");
        Same(Sorted(Odd, "ill").Select(day => day[2]), await report.Plotted("curves", "open", "y"));
        Assert.StartsWith($"People ill among “{Odd}”", await report.Text("#curves .summary:not([hidden])"));

        await report.Click("#curves .legend label");
        Assert.Null(await report.Plotted("curves", "open", "y"));
        Assert.NotNull(await report.Plotted("curves", Odd, "y"));

        double Paired(string column) => 100 * Column(folder, "comparisons", column, "group=resident", "outcome=attack_rate").Single();
        Same([Paired("difference")], await report.Plotted("differences", Odd, "x"));
        Same([Paired("high") - Paired("difference")], await report.Plotted("differences", Odd, "error_x.array"));
        Same(Column(folder, "outcomes", "value", "scenario=open", "group=resident", "outcome=attack_rate"),
            await report.Plotted("spread", "open", "x"));
        Same([Column(folder, "infections_by_place", "infections", "scenario=open").Sum() / 5], await report.Plotted("places", "open", "x"));
        Same(Column(folder, "intervention_summary", "visits_lost"), await report.Plotted("benefit-and-cost", Odd, "x"));
    }

    [Fact]
    public async Task Names_stay_text_and_the_page_fits_a_phone()
    {
        await using var report = await browser.Open(Run(scratch, Write(scratch)), width: 360);

        Assert.Equal(Odd, await report.Text("h1"));
        Assert.Contains(Odd, await report.Text("#findings strong"));
        Assert.Contains(Odd, await report.Text("#curves .legend"));
        Assert.Equal(Odd, await report.Text("#differences .ytick"));
        Assert.Equal(Odd, await report.Text("#places .ytick"));
        Assert.Equal("0,3", await report.Read<string>("['b', 'script'].map(tag => document.querySelectorAll(tag).length).join()"));
        Assert.True(await report.Read<bool>("document.querySelector('#differences .ytick').getBoundingClientRect().left >= 0"));
        Assert.Equal(360, await report.Read<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task One_run_with_no_infections_says_so()
    {
        var study = Write(scratch, transmissibility: "0", replicates: 1);
        File.WriteAllText(study, File.ReadAllText(study).Split("scenarios:")[0]);
        await using var report = await browser.Open(Run(scratch, study));

        Assert.StartsWith("The disease did not spread", await report.Text(".lead"));
        Assert.DoesNotMatch("NaN|Infinity|undefined|95%", await report.Text("main"));
        Assert.Equal(new double[20], await report.Plotted("curves", "baseline", "y"));
        Assert.Empty(await report.Text("#differences, #spread, #places"));
    }

    [Fact]
    public async Task A_care_home_sweep_shows_its_grid_with_the_tests_limits()
    {
        var study = scratch.Write("study.yaml", $"extends: {Repository.File("config/care-home-true-r0.yaml")}\ndays: 60\nreplicates: 2\n");
        var folder = Run(scratch, study);
        double[] Means(string outcome, params string[] cells) =>
            Column(folder, "summary", "mean", ["scenario=category-1-2", "group=care-resident", $"outcome={outcome}", .. cells]);
        await using var report = await browser.Open(folder);

        Same(
            ((string[])["0", "0.5", "0.9"]).SelectMany(rate => Means("attack_rate", $"isolation={rate}")),
            await report.Plotted("sweep-grid", "", "z"));

        // A sensitivity of 0.67 is 17/40 of the way from the second row, 0.5, to the third, 0.9.
        Same([1.425, 1.425], await report.Plotted("sweep-grid", "BD Veritor", "y"));
        await report.Choose("introductions", "With isolation", "0");
        Same(Means("introduction", "isolation=0"), await report.Plotted("introductions", "category-1-2", "y"));
    }

    [Theory]
    [InlineData("generate populations/washington-dc --scale 0.002", "ages households hours density population-fit")]
    [InlineData("contacts populations/washington-dc --scale 0.002 --by age --graph", "mixing contacts-by-place degrees")]
    [InlineData("calibrate config/boarding-school.yaml", "calibration search")]
    [InlineData("sensitivity config/boarding-school.yaml --set sensitivity.samples=8", "indices daily-indices")]
    [InlineData("run config/quickstart.yaml --scale 0.002 --set initial.1.share=0.01 --replicates 2 --scenario none --set days=30",
        "curves spread places who-infected-whom map ode ode-mixing ages households hours population-fit")]
    public async Task Each_command_ends_with_the_figures_that_concern_it(string command, string figures)
    {
        var words = command.Split(' ');
        var printed = scratch.Succeed([words[0], Repository.File(words[1]), .. words[2..], "--out", "out"]);
        Assert.Contains($"The report is {Path.Combine("out", "report.html")}", printed);
        Assert.Equal(figures.Split(' ').Order(), Directory.GetFiles(scratch["out/figures"]).Select(Path.GetFileNameWithoutExtension)
            .Order());

        await using var report = await browser.Open(scratch["out"]);
        Assert.Equal(figures,
            await report.Read<string>("[...document.querySelectorAll('figure:has(.main-svg)')].map(node => node.id).join(' ')"));
        Assert.DoesNotMatch("NaN|Infinity|undefined", await report.Text("header, main"));
    }

    private static void Same(IEnumerable<double> expected, double[]? plotted)
    {
        Assert.Contains(expected, value => value != 0);
        Assert.Equal(expected, plotted, (first, second) => Math.Abs(first - second) <= 1e-5 * Math.Max(Math.Abs(first), 1e-3));
    }
}
