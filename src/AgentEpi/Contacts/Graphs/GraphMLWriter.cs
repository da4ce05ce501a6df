using System.Text;
using System.Xml;
using AgentEpi.Files;

namespace AgentEpi.Contacts.Graphs;

/// <summary>Streams a graph as GraphML. Attributes are declared first, and their values are given in the same order.</summary>
internal sealed class GraphMLWriter : IDisposable
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private readonly XmlWriter xml;
    private readonly string[] nodeKeys, edgeKeys;

    /// <param name="nodeAttributes">A type is <c>string</c>, <c>int</c> or <c>double</c>.</param>
    public GraphMLWriter(
        string path, bool directed, (string Name, string Type)[] nodeAttributes, (string Name, string Type)[] edgeAttributes)
    {
        xml = XmlWriter.Create(path, new() { Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), NewLineChars = "\n" });
        xml.WriteStartElement("graphml", Namespace);
        (nodeKeys, edgeKeys) = (Declare("node", nodeAttributes), Declare("edge", edgeAttributes));
        Start("graph", ("edgedefault", directed ? "directed" : "undirected"));
    }

    /// <param name="values">An empty one is left out.</param>
    public void Node(string id, params ReadOnlySpan<string> values)
    {
        Start("node", ("id", id));
        End(nodeKeys, values);
    }

    public void Edge(string source, string target, params ReadOnlySpan<string> values)
    {
        Start("edge", ("source", source), ("target", target));
        End(edgeKeys, values);
    }

    public void Dispose() => xml.Dispose();

    /// <summary>XML cannot hold most control characters, even escaped, so they are spelled out.</summary>
    private static string Legal(string text) => text.All(IsLegal)
        ? text
        : string.Concat(text.Select(letter => IsLegal(letter) ? letter.ToString() : $"&#{Numbers.Format(letter)};"));

    private static bool IsLegal(char letter) => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter);

    private string[] Declare(string owner, (string Name, string Type)[] attributes)
    {
        foreach (var (name, type) in attributes)
        {
            Start("key", ("id", name), ("for", owner), ("attr.name", name), ("attr.type", type));
            xml.WriteEndElement();
        }

        return [.. attributes.Select(attribute => attribute.Name)];
    }

    private void Start(string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteWhitespace("\n");
        xml.WriteStartElement(element, Namespace);
        foreach (var (name, value) in attributes)
        {
            xml.WriteAttributeString(name, Legal(value));
        }
    }

    private void End(string[] keys, ReadOnlySpan<string> values)
    {
        for (var index = 0; index < keys.Length; index++)
        {
            if (values[index].Length > 0)
            {
                xml.WriteStartElement("data", Namespace);
                xml.WriteAttributeString("key", keys[index]);
                xml.WriteString(Legal(values[index]));
                xml.WriteEndElement();
            }
        }

        xml.WriteEndElement();
    }
}
