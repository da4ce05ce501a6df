using System.Collections.Concurrent;
using PuppeteerSharp;

namespace AgentEpi.Cli.Tests.Reports;

/// <summary>One Chromium for a class of tests: that in <c>AGENTEPI_BROWSER</c>, or else one on the path. With neither, they skip.</summary>
public sealed class Browser : IAsyncDisposable
{
    private static readonly string[] Flags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync"];

    private IBrowser? running;

    /// <summary>Opens a report from its file, and waits until its charts are drawn.</summary>
    internal async Task<OpenReport> Open(string folder, int width = 1000)
    {
        var program = Environment.GetEnvironmentVariable("AGENTEPI_BROWSER") ?? (
            from directory in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in (string[])["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
            select Path.Combine(directory, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "There is no Chromium on the path. Install it, or name a browser in AGENTEPI_BROWSER.");

        // Chromium refuses to start as root with its sandbox on.
        running ??= await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags,
            Timeout = 120_000,
        });
        var report = new OpenReport(await running.NewPageAsync(), new Uri(Path.Combine(folder, "report.html")).AbsoluteUri);
        await report.Load(width);
        return report;
    }

    public ValueTask DisposeAsync() => running?.DisposeAsync() ?? ValueTask.CompletedTask;
}

/// <summary>A report in a tab. Closing it asserts that it logged no error and asked for nothing but itself.</summary>
internal sealed class OpenReport(IPage page, string address) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public async Task Load(int width)
    {
        page.Console += (_, logged) => Note(logged.Message.Type is ConsoleType.Error or ConsoleType.Warning, logged.Message.Text);
        page.PageError += (_, error) => Note(true, error.Message);
        page.Request += (_, sent) =>
            Note(sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal), sent.Request.Url);
        await page.SetViewportAsync(new() { Width = width, Height = 800 });
        await page.GoToAsync(address, timeout: 120_000);
        await page.WaitForSelectorAsync("body[data-drawn]", new() { Timeout = 120_000 });
    }

    public Task<T> Read<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);

    public Task<string> Text(string selector) =>
        page.EvaluateFunctionAsync<string>("selector => [...document.querySelectorAll(selector)].map(node => node.textContent).join('|')",
            selector);

    /// <summary>One array of the trace that plotly.js holds for a series.</summary>
    /// <param name="role"><c>name</c> for its marks, <c>band</c> for its band, or <c>spell</c>.</param>
    public Task<double[]?> Plotted(string figure, string series, string array, string role = "name") =>
        page.EvaluateFunctionAsync<double[]?>(
        """
        (figure, series, array, role) => {
          const trace = document.querySelector(`#${figure} .chart`).data.find(each => each.meta[role] === series);
          return trace ? array.split(".").reduce((part, key) => part[key], trace).flat() : null;
        }
        """,
        figure, series, array, role);

    public Task Choose(string figure, string name, string value) => page.SelectAsync($"#{figure} select[name='{name}']", value);

    public Task Click(string selector) => page.ClickAsync(selector);

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(faults);
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
