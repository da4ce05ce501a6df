using System.Globalization;
using System.Net;
using System.Xml.Linq;
using AgentEpi.Files;
using AgentEpi.Reports;
using AgentEpi.Studies;
using static AgentEpi.Cli.Tests.Reports.Village;

namespace AgentEpi.Cli.Tests.Reports;

public sealed class ReportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("-0.031,-0.034,-0.028,0.001,0.004", "lowered the attack rate by 3.1 percentage points (95% interval 2.8 to 3.4)", true)]
    [InlineData("0.031,0.028,0.034,0.001,0.004", "raised the attack rate by 3.1 percentage points (95% interval 2.8 to 3.4)", false)]
    [InlineData("-0.031,-0.06,-0.002,0.04,0.12", "may have lowered the attack rate by 3.1 percentage points (95% interval 0.2 to 6.0), but",
        false)]
    [InlineData("-0.01,-0.03,0.01,0.3,0.9",
        "made no clear difference to the attack rate: −1.0 percentage points (95% interval −3.0 to +1.0)", false)]
    [InlineData("0,0,0,1,1", "left the attack rate the same in every run.", false)]
    [InlineData("-0.031,,,,", "in its one run, a difference of −3.1 percentage points that may be chance.", false)]
    public void Findings_claim_no_more_than_the_adjusted_test(string cells, string sentence, bool leads)
    {
        var folder = Run(scratch, Write(scratch));
        scratch.Write("out/comparisons.csv",
            $"scenario,compared_to,group,outcome,difference,low,high,p,p_adjusted\n{Odd},open,resident,attack_rate,{cells}\n");
        var page = WebUtility.HtmlDecode(File.ReadAllText(Report.Write(folder)).Split("<nav")[0]);

        Assert.Contains(sentence, page);
        Assert.Equal(leads, page.Contains($"“{Odd}” clearly lowered it", StringComparison.Ordinal));
    }

    [Fact]
    public void Equations_lead_with_their_residents_and_not_with_everyone_who_passed_through()
    {
        var folder = Run(scratch, Repository.File("config/ode/three-groups.yaml"));
        var share = Column(folder, "outcomes", "value", "outcome=resident_attack_rate")[0];

        Assert.Contains($"{100 * share:0.0}% of residents were infected", File.ReadAllText(Path.Combine(folder, "report.html")));
    }

    [Theory]
    [InlineData(8, true)]
    [InlineData(60, false)]
    public void An_epidemic_that_the_last_day_cuts_short_is_flagged(int days, bool flagged)
    {
        var school = Repository.File("config/boarding-school.yaml");
        var folder = Run(scratch, scratch.Write("study.yaml", $"extends: {school}\ndays: {days}\ncalibrate:\n"));

        Assert.Equal(flagged, File.ReadAllText(Path.Combine(folder, "report.html")).Contains("still under way", StringComparison.Ordinal));
    }

    [Fact]
    public void A_folder_gives_the_same_bytes_wherever_it_lies_and_in_any_locale()
    {
        List<byte[]> Drawn(string folder) =>
            [.. Directory.GetFiles(Path.Combine(folder, "figures")).Order().Append(Path.Combine(folder, "report.html"))
            .Select(File.ReadAllBytes)];
        var first = Drawn(Run(scratch, Write(scratch)));
        Directory.Move(scratch["out"], scratch["moved"]);
        Directory.Delete(scratch["village"], recursive: true);
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        Report.Write(scratch["moved"]);

        Assert.Equal(first, Drawn(scratch["moved"]));
    }

    [Fact]
    public void Names_stay_text_in_the_figures_and_the_terminal()
    {
        Assert.Contains(Odd, scratch.Succeed("run", Write(scratch), "--out", "out"));
        foreach (var figure in (string[])["curves", "differences", "places"])
        {
            var elements = XDocument.Load(scratch[$"out/figures/{figure}.svg"]).Descendants().ToLookup(element => element.Name.LocalName);
            Assert.Contains(elements["text"], text => text.Value == Odd);
            Assert.Empty(elements["b"].Concat(elements["script"]));
        }
    }

    [Fact]
    public void New_results_take_the_old_report_with_them_and_leave_the_users_figures()
    {
        var folder = Run(scratch, Write(scratch));
        var mine = scratch.Write("out/figures/mine.svg", "<svg/>");
        Study.Load(Write(scratch, transmissibility: "0")).Run(folder, new() { Force = true });

        Assert.False(File.Exists(scratch["out/report.html"]));
        Assert.Equal([Path.GetFullPath(mine)], Directory.GetFiles(Path.Combine(folder, "figures")));
    }

    [Fact]
    public void A_report_that_cannot_be_written_costs_neither_the_results_nor_the_users_file()
    {
        scratch.Write("out/report.html", "mine");
        var printed = scratch.Succeed("run", Write(scratch), "--out", "out");

        Assert.Contains("warning: the results are complete, but have no report", printed);
        Assert.Equal("mine", File.ReadAllText(scratch["out/report.html"]));
        Assert.Equal(2, scratch.Run("report", "out").ExitCode);

        File.Delete(scratch["out/report.html"]);
        Assert.Contains("The report is", scratch.Succeed("report", "out"));
    }

    [Fact]
    public void A_missing_folder_or_a_damaged_table_is_named()
    {
        Assert.Contains("there is no such folder", Assert.Throws<InputException>(() => Report.Write(scratch["out"])).Message);
        Assert.Contains("holds no finished results", Assert.Throws<InputException>(() => Report.Write(scratch.Folder)).Message);

        var folder = Run(scratch, Write(scratch));
        scratch.Write("out/infections_by_place.csv", "scenario,place_type,infections\nopen,hall,many\n");
        Assert.Contains("infections_by_place.csv, line 2", Assert.Throws<InputException>(() => Report.Write(folder)).Message);
    }
}
