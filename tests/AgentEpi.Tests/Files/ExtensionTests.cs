using AgentEpi.Files;

namespace AgentEpi.Tests.Files;

public class ExtensionTests
{
    [Fact]
    public void Maps_merge_a_blank_removes_and_paths_stay_with_their_file()
    {
        using var scratch = new Scratch();
        scratch.Write("base/a.yaml", "self: a.yaml\nlist: [1, 2]\nmap: { kept: 1, changed: 2, gone: 3 }");
        var merged = Extension.Read(scratch.Write("b.yaml", "extends: base/a.yaml\nlist: [3]\nmap: { changed: 5, gone: , added: 6 }"),
            new InputFiles());

        Assert.Equal("""{"self":"a.yaml","list":[3],"map":{"kept":1,"changed":5,"added":6}}""", merged.ToJson()!.ToJsonString());
        Assert.Equal(Path.GetFullPath(scratch["base/a.yaml"]), merged.Required("self").ExistingPath());
    }

    [Theory]
    [InlineData("extends: b.yaml", "in a circle")]
    [InlineData("extends: a.yaml\ntotl:", "Did you mean \"total\"?")]
    public void Circle_and_blank_that_removes_nothing_are_refused(string text, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("a.yaml", "total: 1");

        Assert.Contains(
            message, Assert.Throws<InputException>(() => Extension.Read(scratch.Write("b.yaml", text), new InputFiles())).Message);
    }
}
