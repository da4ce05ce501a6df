using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>What a resident's days are made from: a template, or the diaries drawn for them.</summary>
internal interface IRoutine
{
    /// <summary>A little over the mean number of visits that one person's days take.</summary>
    double ExpectedVisits { get; }

    bool GoesTo(PlaceType type);
}
