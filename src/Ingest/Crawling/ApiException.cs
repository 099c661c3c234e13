using System.Text.Json;
using BrandSafe.Domain;
using BrandSafe.Ingest.Captions;
using BrandSafe.Ingest.JsonFiles;

namespace BrandSafe.Ingest.Crawling;

/// <summary>What to do about a failed call.</summary>
internal enum Remedy
{
    /// <summary>A passing fault, or too many calls at once.</summary>
    Retry,

    /// <summary>The key's allowance is used up for today.</summary>
    AwaitReset,

    /// <summary>The key does not work at all.</summary>
    ChangeKey,

    /// <summary>The OAuth token does not work.</summary>
    ChangeToken,

    /// <summary>This request will never work.</summary>
    GiveUp,
}

/// <summary>The API refused a call, or could not be reached. The message never holds a key.</summary>
internal sealed class ApiException(Remedy remedy, string reason, string message) : Exception(message)
{
    public Remedy Remedy => remedy;

    public string Reason => reason;

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>One status covers many causes, so it is the reason that decides.</summary>
    public static ApiException Of(int status, byte[] body, string secret, TimeSpan? retryAfter = null)
    {
        var (reasons, message) = Describe(body);
        var remedy =
            reasons.Intersect(["quotaExceeded", "dailyLimitExceeded"]).Any() || (reasons.Count > 0 && IsDailyLimit(message))
                ? Remedy.AwaitReset
            : status is 408 or 429 or >= 500
            || reasons
                .Intersect(["rateLimitExceeded", "userRateLimitExceeded", "servingLimitExceeded", "processingFailure", "backendError"])
                .Any()
                ? Remedy.Retry
            : reasons.Exists(IsAboutTheKey) || message.StartsWith("API key ", StringComparison.Ordinal) ? Remedy.ChangeKey
            : status == 401 ? Remedy.ChangeToken
            // Without a reason it is not the API that answered, but something on the way to it.
            : reasons.Count == 0 ? Remedy.Retry
            : Remedy.GiveUp;
        var reason = reasons.FirstOrDefault() ?? "";
        return new ApiException(
            remedy,
            reason,
            $"{status} {reason}: {message}".Replace(secret, "[secret]", StringComparison.Ordinal).TrimEnd(' ', ':')
        )
        {
            RetryAfter = retryAfter,
        };
    }

    // The allowance of searches is reported as a rate limit, with status 429.
    private static bool IsDailyLimit(string message) =>
        message.StartsWith("Quota exceeded", StringComparison.Ordinal) && message.Contains("per day", StringComparison.Ordinal);

    private static bool IsAboutTheKey(string reason) =>
        reason
            is "keyInvalid"
                or "keyExpired"
                or "accessNotConfigured"
                or "ipRefererBlocked"
                or "sslRequired"
                or "dailyLimitExceededUnreg"
                or "SERVICE_DISABLED"
                or "CONSUMER_SUSPENDED"
        || reason.StartsWith("API_KEY_", StringComparison.Ordinal);

    private static (List<string> Reasons, string Message) Describe(byte[] body)
    {
        try
        {
            using var document = JsonDocument.Parse(body);
            var error = new JsonValue(document.RootElement, "")["error"];
            return (
                [.. error["errors"].Items().Concat(error["details"].Items()).Select(each => each["reason"].Text()).OfType<string>()],
                Markup.ToText((error["message"].Text() ?? "").Replace("<code>", "").Replace("</code>", ""))
            );
        }
        catch (Exception error) when (error is JsonException or InvalidInputException)
        {
            return ([], "");
        }
    }
}
