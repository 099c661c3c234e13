using System.Reflection;

namespace BrandSafe.Tests;

public sealed class ArchitectureTests
{
    [Theory]
    [InlineData("Domain", "")]
    [InlineData("Analysis", "Domain")]
    [InlineData("Search", "Domain")]
    [InlineData("Grains", "Analysis Domain")]
    [InlineData("Ingest", "Domain Grains")]
    [InlineData("Projections", "Cassandra Domain Grains Search")]
    [InlineData("Cassandra", "")]
    [InlineData("GraphQL", "Domain Grains Projections")]
    public void A_project_uses_only_those_that_it_may(string project, string allowed)
    {
        // The compiler lists only assemblies whose types are really used, so references that come in through another project show too.
        var used = References(project)
            .Where(name => name.StartsWith("BrandSafe.", StringComparison.Ordinal))
            .Select(name => name.Split('.')[1]);

        Assert.Empty(used.Except(allowed.Split(' ')));
    }

    [Fact]
    public void The_domain_has_no_packages_and_no_input_or_output()
    {
        Assert.All(References("Domain"), name => Assert.StartsWith("System.", name));
        Assert.DoesNotContain(References("Domain"), name =>
            name.StartsWith("System.Net", StringComparison.Ordinal) || name == "System.Console"
        );
        Assert.All(Directory.GetFiles(Checkout.PathTo("src/Domain"), "*.cs", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch(
                @"\b(File|Directory|Environment)\.[A-Z]|\bDateTime(Offset)?\.(Utc)?Now\b|\bRandom\b",
                File.ReadAllText(file)
            )
        );
    }

    private static IEnumerable<string> References(string project) =>
        Assembly.Load($"BrandSafe.{project}").GetReferencedAssemblies().Select(reference => reference.Name!);
}
