using BrandSafe.Domain;
using BrandSafe.Grains.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace BrandSafe.GraphQL;

/// <summary>What a caller is told of an exception, the same in REST and GraphQL. Only our own messages get out.</summary>
internal static partial class Faults
{
    public const string Unavailable = "UNAVAILABLE";

    public static (int Status, string Code, string Message) Describe(Exception error, ILogger logger)
    {
        switch (error)
        {
            case InvalidInputException:
                return (StatusCodes.Status400BadRequest, "INVALID_INPUT", error.Message);
            case NotFoundException:
                return (StatusCodes.Status404NotFound, "NOT_FOUND", error.Message);
            case Access.ForbiddenException:
                return (StatusCodes.Status403Forbidden, "FORBIDDEN", error.Message);
            case BadHttpRequestException request:
                return (request.StatusCode, "INVALID_INPUT", error.Message);
            case UnavailableException:
                return (StatusCodes.Status503ServiceUnavailable, Unavailable, error.Message);
            case var _ when StoreFaults.IsOutage(error):
                return (StatusCodes.Status503ServiceUnavailable, Unavailable, "The database cannot be reached.");
            default:
                LogUnexpected(logger, error);
                return (StatusCodes.Status500InternalServerError, "INTERNAL", "Something went wrong; the server's log has the details.");
        }
    }

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private static partial void LogUnexpected(ILogger logger, Exception error);
}
