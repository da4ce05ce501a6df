using AgentEpi.Cli;
using AgentEpi.Cli.Commands;
using AgentEpi.Cli.Display;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

// The empty builder reads no appsettings.json and watches no folder: a study must not depend on where it is run from.
var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings());
builder.Services
    .Configure<ConsoleLifetimeOptions>(options => options.SuppressStatusMessages = true)
    .AddSingleton<Terminal>()
    .AddSingleton<Application>()
    .AddSingleton<ICommand, InitCommand>()
    .AddSingleton<ICommand, CheckCommand>()
    .AddSingleton<ICommand, RunCommand>()
    .AddSingleton<ICommand, ReportCommand>()
    .AddSingleton<ICommand, CalibrateCommand>()
    .AddSingleton<ICommand, SensitivityCommand>()
    .AddSingleton<ICommand, TestingPlanCommand>()
    .AddSingleton<ICommand, ContactsCommand>()
    .AddSingleton<ICommand, TreeCommand>()
    .AddSingleton<ICommand, SubmitCommand>()
    .AddSingleton<ICommand, MergeCommand>()
    .AddSingleton<ICommand, ImportCommand>()
    .AddSingleton<ICommand, GenerateCommand>();

using var host = builder.Build();
await host.StartAsync();
var exitCode = host.Services.GetRequiredService<Application>().Run(args);
await host.StopAsync();
return exitCode;
