using BrandSafe.GraphQL.Access;
using BrandSafe.GraphQL.PreBid;
using BrandSafe.GraphQL.Rest;
using BrandSafe.GraphQL.Schema;
using BrandSafe.Projections.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace BrandSafe.GraphQL;

/// <param name="RequestsPerSecond">For each key, apart from pre-bid and the admin's.</param>
public sealed record GatewayOptions(string AdminKey, OidcOptions? Oidc, int RequestsPerSecond);

public static class Gateway
{
    /// <summary>The largest request body from the network.</summary>
    public const int LargestBody = 16 << 20;

    /// <summary>Adds GraphQL, keys and limits, which only a node that listens on the network needs.</summary>
    public static IServiceCollection AddPublicGateway(this IServiceCollection services, GatewayOptions options)
    {
        services.AddSingleton(options).AddSingleton<Authenticator>().AddSingleton<Admission>().AddSingleton<PersistedOperations>();
        services.AddGraphQLServer(maxAllowedRequestSize: LargestBody).AddBrandSafeSchema();
        return services;
    }

    /// <summary>Maps REST and the health checks, and GraphQL if it was added.</summary>
    public static void UseGateway(this WebApplication app)
    {
        var (authenticator, admission) = (app.Services.GetService<Authenticator>(), app.Services.GetService<Admission>());
        app.Use(Problems.CatchAsync);
        if (authenticator is not null)
        {
            app.Use(ConsoleFiles.InvokeAsync);
        }
        app.UseWebSockets();
        app.Use((context, next) => Authentication.RequireCallerAsync(context, next, authenticator));
        if (admission is not null)
        {
            app.Use(admission.AdmitAsync);
            app.Use(new DirectPreBid(app.Services.GetRequiredService<Projections.PreBid.PreBidService>()).InvokeAsync);
        }

        app.UseRouting();
        app.MapGet("/health/live", context => context.Response.WriteAsync("live\n"));
        app.MapGet("/health/ready", context =>
            context.Service<Projector>().IsServing
                ? context.Response.WriteAsync("ready\n")
                : Problems.WriteAsync(
                    context,
                    StatusCodes.Status503ServiceUnavailable,
                    "Projections are catching up with the log, or have stopped."
                )
        );
        app.MapRest();
        if (authenticator is not null)
        {
            // Its IDE would load from another host.
            app.MapGraphQL("/graphql").WithOptions((HotChocolate.AspNetCore.GraphQLServerOptions options) => options.Tool.Enable = false);
        }
    }
}
