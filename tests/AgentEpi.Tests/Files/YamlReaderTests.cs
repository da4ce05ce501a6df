using System.Text;
using AgentEpi.Files;
using AgentEpi.Sampling;

namespace AgentEpi.Tests.Files;

public sealed class YamlReaderTests
{
    [Fact]
    public void Aliases_and_merge_keys_share_values_and_own_keys_win()
    {
        var merged = Read("base: &b { x: 1, y: 2 }\nother: { y: 3, <<: *b }").Required("other");
        Assert.Equal((1, 3), (merged.Required("x").Integer(), merged.Required("y").Integer()));
    }

    [Fact]
    public void Values_stay_text_until_they_are_asked_for()
    {
        var file = Read("id: 007\ncountry: NO\nopens: 9:30");
        Assert.Equal(("007", "NO", 570), (file.Required("id").Text(), file.Required("country").Text(), file.Required("opens").Time()));
    }

    [Theory]
    [InlineData("a: 1\nb: 2\na: 3", "line 3, a: the key \"a\" is repeated. It is also on line 1")]
    [InlineData("a:\n\tb: 1", "line 2: YAML is indented with spaces")]
    [InlineData("# note\na: 1\nb:\n\tc: 1\n  d: 2", "line 4: YAML is indented with spaces")]
    [InlineData("a:\n\u00A0\u00A0b:\u00A01\n  b: 2", "line 3, a.b: the key \"b\" is repeated")]
    [InlineData("a: [1, 2\nb: 3", "not valid YAML")]
    [InlineData("a: 1\n---\nb: 2", "a second document")]
    [InlineData("a: &x [*x]", "has no anchor")]
    public void A_faulty_file_is_refused_with_its_cause(string text, string expected) =>
        Assert.Contains(expected, Refusal(() => Read(text)));

    [Fact]
    public void A_faulty_value_is_refused_with_its_line_and_key()
    {
        var file = Read("dayz: 3\nrun:\n  share: 50\n  next: { a: 0.5, b: 0.4 }\n  seed: 1,5");
        var run = file.Required("run");
        Assert.Contains("line 1, dayz: unknown key \"dayz\". Did you mean \"days\"?", Refusal(() => file.Allow("days", "run")));
        Assert.Contains(
            "line 3, run.share: 50 is not a share from 0 to 1. For 50%, write 0.5", Refusal(() => run.Required("share").Share()));
        Assert.Contains("line 4, run.next: the shares add up to 0.9", Refusal(() => run.Required("next").Shares()));
        Assert.Contains("line 5, run.seed: \"1,5\" is not a number", Refusal(() => run.Required("seed").Number()));
    }

    [Fact]
    public void Deep_nesting_and_multiplying_aliases_are_refused()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}]\n");
        Assert.Contains("aliases", Refusal(() => Read("a0: &a0 [x]\n" + string.Concat(levels))));
        Assert.Contains("nests deeper", Refusal(() => Read(new string('[', 5000) + new string(']', 5000))));
    }

    [Fact]
    public void Setting_one_value_leaves_the_rest_and_the_original_alone()
    {
        var file = Read("list: [{ x: 1 }, { x: 2 }]");
        Assert.Equal("""{"list":[{"x":1},{"x":5}]}""", file.With(["list", "2", "x"], Read("5")).ToJson()!.ToJsonString());
        Assert.Equal("""{"list":[{"x":1},{"x":2}]}""", file.ToJson()!.ToJsonString());
    }

    [Fact]
    public void A_file_in_UTF_16_with_Windows_line_ends_reads_the_same()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["s.yaml"], "a: 1\r\nname: Café\r\n", Encoding.Unicode);
        var name = new InputFiles().Yaml(scratch["s.yaml"]).Required("name");
        Assert.Equal(("Café", 2), (name.Text(), name.Location.Line));
    }

    [Fact]
    public void Random_damage_gives_a_value_or_a_clear_error()
    {
        var whole = """
            %YAML 1.1
            ---
            base: &b { x: 1, y: [2, "\u00e9"] }
            list:
              - <<: *b
                z: !!str |
                  text
              - 'q' # note
            """u8.ToArray();
        var random = RandomKey.FromSeed(2).Stream();
        for (var trial = 0; trial < 3000; trial++)
        {
            var text = Encoding.UTF8.GetString(Damage.Of(whole, ref random));
            var fault = Record.Exception(() => Read(text));
            Assert.True(fault is null or InputException, $"{text}\n{fault}");
        }
    }

    private static Setting Read(string text) => YamlReader.Read(text, Path.GetFullPath("study.yaml"));

    private static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;
}
