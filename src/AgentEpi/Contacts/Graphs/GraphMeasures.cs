namespace AgentEpi.Contacts.Graphs;

/// <summary>A contact graph in a few numbers. A mean of nothing is null.</summary>
/// <param name="MeanClustering">
/// The share of a person's pairs of neighbors who meet, averaged over people; 0 for those with no such pair.
/// </param>
/// <param name="Transitivity">The same share among all such pairs together.</param>
internal sealed record GraphMeasures(
    int People,
    int Pairs,
    double? MeanDegree,
    long Components,
    int LargestComponent,
    double? MeanClustering,
    double Transitivity,
    int PathSources,
    double? MeanPathLength);
