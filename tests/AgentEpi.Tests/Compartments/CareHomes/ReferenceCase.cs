using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Tests.Compartments.CareHomes;

/// <summary>Translates the rows of the outside reference tables, each of which carries all of its parameters.</summary>
internal static class ReferenceCase
{
    public static List<ResultRow> Rows(string name)
    {
        using var table = new InputFiles().Table(Repository.Outside($"reference/care-home-{name}.csv"));
        var columns = new OrderedDictionary<string, int>(table.Header.Select((column, index) => KeyValuePair.Create(column, index)));
        List<ResultRow> rows = [];
        while (table.Read())
        {
            rows.Add(new(columns, [.. Enumerable.Range(0, columns.Count).Select(table.Cell)]));
        }

        return rows;
    }

    public static CareHomeModel Model(ResultRow row, string method)
    {
        double Of(string column) => row.Number(column);

        // In 2020, rho multiplies the symptomatic too.
        var isCovid = row["model"] == "2020";
        var (residentRho, commuterRho) = isCovid ? (Of("rho_R"), Of("rho_SV")) : (1, 1);
        var severity = isCovid
            ? $$"""
                exposed_infectivity: 1, asymptomatic_infectivity: 1, hospital: { admission_rate: {{Of("theta_H")}},
                icu_rate: {{Of("theta_U")}},
                  ward_recovery_rate: {{Of("gamma_H")}}, icu_recovery_rate: {{Of("gamma_U")}},
                  ward_death_rate: {{Of("mu_H")}}, icu_death_rate: {{Of("mu_U")}} }
                """
            : $"asymptomatic_infectivity: {Of("eta_A")}, case_fatality: {Of("cfp")}";
        var visits = Of("xi_VC") == 0 ? "visits: false" : $"visit_hours: {24 / Of("xi_VF")}, days_between_visits: {1 / Of("xi_VC")}";
        var home = Runs.Yaml($$"""
            { method: {{method}}, beta: {{Of("beta")}}, isolation: {{(isCovid ? 1 - Of("eta") : 0)}},
              residents: 200, staff: 83, staff_on_site: 75, visitors: 40, visitors_on_site: {{Of("S_VF0")}}, community: 50000,
              initial: { staff: &cases { exposed: 1, symptomatic: 1 }, visitors: *cases, community: *cases },
              quirks: { frozen_outside: true, visitors_locked_in: {{Of("xi_VF") == 0}},
              town_follows_plan: {{Of("pi_C") * Of("rho_C") < 1}} },
              disease: { latent_days: {{1 / Of("phi")}}, symptomatic_share: {{Of("m")}}, symptomatic_days: {{1 / Of("gamma_I")}},
                asymptomatic_days: {{1 / Of("gamma_A")}}, {{severity}} } }
            """);
        var plan = Runs.Yaml($$"""
            { shift_hours: {{24 / Of("xi_SF")}}, off_hours: {{24 / Of("xi_SC")}}, {{visits}},
              exposed_entry: {{Of("p_E")}}, asymptomatic_entry: {{Of("p_A")}}, symptomatic_entry: {{Of("p_I")}},
              symptomatic_transmission:
                { residents: {{residentRho * Of("pi_R")}}, on_site: {{commuterRho * Of("pi_SF_VF")}},
                off_site: {{commuterRho * Of("pi_SC_VC")}} },
              asymptomatic_transmission: { residents: {{Of("rho_R")}}, on_site: {{Of("rho_SV")}}, off_site: {{Of("rho_SV")}} } }
            """);
        return new(CareHomeSettings.Read(home, plan), days: 200, seed: 1);
    }

    /// <summary>A compartment or a running total, by the reference's name for it.</summary>
    public static double Read(CareHomeFlows flows, AgentEpi.Compartments.ITrajectory course, string name) => name.Split('_') switch
    {
        ["cum", "infected"] => course[flows.ResidentInfections],
        ["cum", "symptomatic"] => course[flows.Onsets],
        ["cum", "hospitalized"] => course[flows.Admissions],
        ["cum", "icu"] => course[flows.Escalations],
        ["D", "R"] => course[flows.Dead],
        ["H", "R"] => course[flows.Ward],
        ["U", "R"] => course[flows.IntensiveCare],
        [var state, var group] => course[GroupOf(flows, group).All["SEAIR".IndexOf(state, StringComparison.Ordinal)]],
        _ => throw new ArgumentException(name),
    };

    /// <summary>An outcome, by the name that the reference or a published table has for it.</summary>
    public static double Read(RunResult run, string name) => name is "R_SF" or "staff"
        ? run.Outcome("care-staff", "recovered_on_site")
        : run.Residents(name switch
        {
            "p_intro" => "introduction",
            "p_outbreak_and_intro" => "outbreak",
            "cum_infected" => "infections",
            "R_R" or "epidemic_size" => "recovered",
            "D_R" => "deaths",
            "run_peak_I_R" or "peak_I_R" => "peak_symptomatic",
            "run_peak_time" or "peak_time" => "peak_symptomatic_day",
            _ => name.Replace("cum_", "", StringComparison.Ordinal),
        });

    private static Stages GroupOf(CareHomeFlows flows, string name) => name switch
    {
        "R" => flows.Residents,
        "SF" => flows.StaffOnSite,
        "SC" => flows.StaffOffSite,
        "VF" => flows.VisitorsOnSite,
        "VC" => flows.VisitorsOffSite,
        "C" => flows.Community,
        _ => throw new ArgumentException(name),
    };
}
