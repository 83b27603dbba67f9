namespace RotationGen.Generator.Tests;

/// <summary>The package tests check that the build property arrives, and that each rule links to its own page.</summary>
public class HelpLinkTests
{
    [Theory]
    [InlineData("https://example.org/owner/name")]
    [InlineData("https://example.org/owner/name/")]
    [InlineData("https://example.org/owner/name.git")]
    [InlineData("https://user@example.org/owner/name.git")]
    public void AWebAddressGivesTheRulesPage(string repository) =>
        Assert.Equal("https://example.org/owner/name/blob/HEAD/docs/rules/ROT1001.md", HelpLinks.In(repository, "ROT1001"));

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("git@example.org:owner/name.git")]
    [InlineData("/srv/name")]
    public void AnythingElseGivesNoLink(string? repository) => Assert.Equal("", HelpLinks.In(repository, "ROT1001"));
}
