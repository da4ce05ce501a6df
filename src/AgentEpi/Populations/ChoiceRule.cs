namespace AgentEpi.Populations;

/// <summary>How people of one kind choose among places of one type: in proportion to size × exp(−distance / decay).</summary>
/// <param name="Origin">Where distance is measured from; <see cref="GeoPoint.Unknown"/> for the person's own home.</param>
internal sealed record ChoiceRule(string Kind, string PlaceType, GeoPoint Origin, double DecayMeters);
