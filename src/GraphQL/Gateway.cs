using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.Rest;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.GraphQL;

public static class Gateway
{
    /// <summary>The largest request body from the network.</summary>
    public const int LargestBody = 4 << 20;

    /// <summary>Adds GraphQL and keys, which only a node that listens on the network needs.</summary>
    public static IServiceCollection AddPublicGateway(this IServiceCollection services, string adminKey)
    {
        services.AddSingleton(new AdminKey(adminKey)).AddGraphQLServer(maxAllowedRequestSize: LargestBody).AddBrandSafeSchema();
        return services;
    }

    /// <summary>Maps REST and the health checks, and GraphQL if it was added.</summary>
    public static void UseGateway(this WebApplication app)
    {
        var key = app.Services.GetService<AdminKey>();
        app.Use(Problems.CatchAsync);
        app.Use((context, next) => Authentication.RequireKeyAsync(context, next, key));
        app.UseRouting();
        app.MapGet("/health/live", context => context.Response.WriteAsync("live\n"));
        app.MapGet("/health/ready", context =>
            context.Service<Projector>().IsReady
                ? context.Response.WriteAsync("ready\n")
                : Problems.WriteAsync(
                    context,
                    StatusCodes.Status503ServiceUnavailable,
                    "Projections are catching up with the log, or have stopped."
                )
        );
        app.MapRest();
        if (key is not null)
        {
            // Not MapGraphQL, which would add an IDE that loads from another host.
            app.MapGraphQLHttp("/graphql");
            app.MapGraphQLSchema("/graphql/schema.graphql");
        }
    }
}
