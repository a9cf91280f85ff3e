namespace EvacCluster.Studies;

/// <summary>One entry of a study's <c>about</c>, which heads its report. Both are the user's text.</summary>
internal sealed record AboutLine(string Name, string Text);
