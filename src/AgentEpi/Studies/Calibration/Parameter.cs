using System.Globalization;
using System.Text.Json.Serialization;
using AgentEpi.Files;

namespace AgentEpi.Studies.Calibration;

/// <summary>A setting that is free within a range. A position is a place in that range, from 0 to 1 on the parameter's own scale.</summary>
/// <param name="Key">The setting, written as for <c>--set</c>.</param>
internal sealed record Parameter(
    string Name, string Key, double Min, double Max, bool IsLog, bool IsWhole, [property: JsonIgnore] Location Location)
{
    private const int MostParameters = 50;

    private static readonly string[] FixedKeys = [.. Study.FixedKeys.Except(["scenarios"]), "population", "scale", "ode"];

    /// <param name="furtherKeys">Keys of an entry that the caller reads.</param>
    public static List<Parameter> ReadAll(Setting setting, params string[] furtherKeys)
    {
        List<Parameter> all = [];
        foreach (var (name, entry) in setting.Entries())
        {
            var parameter = Read(name, entry.Allow(["set", "min", "max", "log", "whole", .. furtherKeys]));
            all.Add(all.Find(other => Sweep.Overlap(other.Key, parameter.Key)) is { } twin
                ? throw entry.Error($"\"{twin.Name}\" sets {twin.Key} already. Remove one of the two.")
                : parameter);
        }

        return all.Count is > 0 and <= MostParameters
            ? all
            : throw setting.Error(
                $"list 1 to {MostParameters} parameters, such as rate: {{ set: disease.transmissibility, min: 2e-5, max: 6e-5 }}.");
    }

    /// <summary>The value that the model is given: whole if it must be, and otherwise of ten digits.</summary>
    public double ValueAt(double position)
    {
        var value = Between(Min, Max, position);
        var rounded =
            IsWhole ? Math.Round(value) : double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, Min, Max);
    }

    /// <summary>The value for a uniform draw. The ends of a range of whole numbers get as full a share as those between.</summary>
    public double Draw(double uniform) =>
        IsWhole ? Math.Clamp(Math.Round(Between(Min - 0.5, Max + 0.5, uniform)), Min, Max) + 0.0 : ValueAt(uniform);

    /// <summary>The point of the range at a position, with no rounding.</summary>
    public double Unrounded(double position) => Math.Clamp(Between(Min, Max, position), Min, Max);

    public double PositionOf(double value) => IsLog ? Math.Log(value / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min);

    private static Parameter Read(string name, Setting entry)
    {
        var (key, isLog, isWhole) = (entry["set"]?.Text() ?? name, entry["log"]?.Flag() ?? false, entry["whole"]?.Flag() ?? false);
        double End(string end) => isWhole ? entry.Required(end).Integer() : entry.Required(end).Number(-1e100, 1e100);

        var (min, max) = (End("min"), End("max"));
        return FixedKeys.Contains(key.Split('.')[0]) ? throw entry.Error($"all runs share \"{key}\", so it cannot be a parameter.")
            : max <= min ? throw entry.Required("max").Error($"\"max\" must be above \"min\", which is {Numbers.Format(min)}.")
            : isLog && min <= 0 ? throw entry.Required("min").Error("a log scale needs a \"min\" above 0.")
            : new(name, key, min, max, isLog, isWhole, entry.Location);
    }

    private double Between(double low, double high, double position) =>
        IsLog ? low * Math.Pow(high / low, position) : low + ((high - low) * position);
}
