using System.Threading.RateLimiting;
using BrandSafe.Domain.Access;
using BrandSafe.GraphQL.Rest;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL.Access;

/// <summary>
/// Bounds the work in hand. Pre-bid has lanes of its own, so that planners cannot crowd it out; what does not fit a lane's short queue
/// is refused at once, since a late bid is no use to anyone.
/// </summary>
internal sealed class Admission(GatewayOptions options) : IDisposable
{
    /// <summary>About 70 ids. Smaller requests take microseconds, and queueing them would cost more than answering.</summary>
    private const int SmallBody = 1024;

    private const int MostSmallBids = 1024;

    private static readonly int LargeBidsAtOnce = Environment.ProcessorCount * 4;

    private readonly ConcurrencyLimiter largeBids = Lane(LargeBidsAtOnce, queue: Environment.ProcessorCount * 8);
    private readonly ConcurrencyLimiter others = Lane(64, queue: 256);

    private readonly PartitionedRateLimiter<string> rates = PartitionedRateLimiter.Create<string, string>(caller =>
        RateLimitPartition.GetTokenBucketLimiter(caller, _ => new()
        {
            TokenLimit = options.RequestsPerSecond * 2,
            TokensPerPeriod = options.RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        })
    );

    private int smallBids;

    public Task AdmitAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Features.Get<Credentials>()?.Caller is not { } caller || context.Features.Get<LocalConnection>() is not null)
        {
            return next(context);
        }

        var bidding = caller.Role == Role.AdServer || context.Request.Path.Value == "/v1/classify";
        if (!bidding && caller.Role != Role.Admin && !rates.AttemptAcquire(caller.Id).IsAcquired)
        {
            return Problems.WriteAsync(
                context,
                StatusCodes.Status429TooManyRequests,
                $"This key may make {options.RequestsPerSecond} requests a second."
            );
        }

        return context.WebSockets.IsWebSocketRequest ? next(context)
            : bidding && (context.Request.ContentLength ?? (HttpMethods.IsGet(context.Request.Method) ? 0 : long.MaxValue)) <= SmallBody
                ? CountedAsync(context, next)
            : QueuedAsync(context, next, bidding ? largeBids : others);
    }

    public void Dispose()
    {
        largeBids.Dispose();
        others.Dispose();
        rates.Dispose();
    }

    private static ConcurrencyLimiter Lane(int permits, int queue) => new(new() { PermitLimit = permits, QueueLimit = queue });

    private static Task RefuseAsync(HttpContext context) =>
        Problems.WriteAsync(context, StatusCodes.Status503ServiceUnavailable, "The gateway is overloaded.");

    private async Task QueuedAsync(HttpContext context, RequestDelegate next, ConcurrencyLimiter lane)
    {
        using var lease = await lane.AcquireAsync(1, context.RequestAborted);
        if (!lease.IsAcquired)
        {
            await RefuseAsync(context);
            return;
        }

        // A subscription gives its place up once its stream has started.
        context.Features.Set(lease);

        // Steps behind the requests that have arrived meanwhile. Otherwise they would wait unseen in the thread pool, without bound.
        // A lone bid need not: behind an import's work, that step is most of its time.
        if (lane != largeBids || lane.GetStatistics()!.CurrentAvailablePermits < LargeBidsAtOnce - 1)
        {
            await Task.Yield();
        }

        await next(context);
    }

    private async Task CountedAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await (
                Interlocked.Increment(ref smallBids) > MostSmallBids || ThreadPool.PendingWorkItemCount > MostSmallBids
                    ? RefuseAsync(context)
                    : next(context)
            );
        }
        finally
        {
            Interlocked.Decrement(ref smallBids);
        }
    }
}
