using System.Buffers;
using System.Text.Json;
using BrandSafe.Domain.Values;
using BrandSafe.GraphQL.Access;
using BrandSafe.Projections.PreBid;
using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL.PreBid;

/// <summary>
/// Answers the shipped PreBid operation without the GraphQL executor, which costs several times what the decision does. It takes only
/// the usual request, and only when that succeeds. All else is left unread for the executor, so every error is the executor's.
/// </summary>
internal sealed class DirectPreBid(PreBidService service)
{
    /// <summary>Twice what 1,000 ids take, and well within what Kestrel buffers.</summary>
    private const int LargestBody = 32 << 10;

    private static readonly string Hash = PersistedOperations.ShippedHash("PreBid");

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (MediaTypeFor(context.Request) is { } mediaType && await TryDecideAsync(context) is { } answer)
        {
            context.Response.ContentType = mediaType;
            Write(answer, context.Response.BodyWriter);
            return;
        }

        await next(context);
    }

    private static string? MediaTypeFor(HttpRequest request) =>
        request
            is not
            {
                Method: "POST",
                Path.Value: "/graphql",
                ContentLength: <= LargestBody,
                ContentType: "application/json" or "application/json; charset=utf-8",
            }
            ? null
            : request.Headers.Accept.ToString() switch
            {
                "" or "*/*" or "application/graphql-response+json" => "application/graphql-response+json; charset=utf-8",
                "application/json" => "application/json; charset=utf-8",
                _ => null,
            };

    private static PreBidRequest? Parse(ReadOnlySequence<byte> body)
    {
        var json = new Utf8JsonReader(body);
        var (shipped, request, seen) = (false, new PreBidRequest(), 0);
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            return null;
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals("id"u8) && json.Read() && json.TokenType == JsonTokenType.String && json.ValueTextEquals(Hash))
            {
                shipped = true;
            }
            else if (json.TokenType == JsonTokenType.PropertyName && json.ValueTextEquals("variables"u8) && Variables(ref json) is { } sent)
            {
                request = sent;
            }
            else
            {
                return null;
            }

            seen++;
        }

        return shipped && seen == 2 && request.VideoIds is not null && !json.Read() ? request : null;
    }

    private static PreBidRequest? Variables(ref Utf8JsonReader json)
    {
        var (ids, policy, region) = (default(List<string?>), default(string), default(string));
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            return null;
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (ids is null && json.ValueTextEquals("videoIds"u8) && json.Read() && json.TokenType == JsonTokenType.StartArray)
            {
                for (ids = []; json.Read() && json.TokenType == JsonTokenType.String;)
                {
                    ids.Add(json.GetString());
                }

                if (json.TokenType != JsonTokenType.EndArray)
                {
                    return null;
                }
            }
            else if (!Text(ref json, "policyId"u8, ref policy) && !Text(ref json, "region"u8, ref region))
            {
                return null;
            }
        }

        return new PreBidRequest
        {
            VideoIds = ids,
            PolicyId = policy,
            Region = region,
        };
    }

    // Any value but text or null throws.
    private static bool Text(ref Utf8JsonReader json, ReadOnlySpan<byte> name, ref string? value)
    {
        var found = value is null && json.TokenType == JsonTokenType.PropertyName && json.ValueTextEquals(name) && json.Read();
        value = found ? json.GetString() : value;
        return found;
    }

    private static void Write(PreBidResponse answer, IBufferWriter<byte> output)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { SkipValidation = true });
        json.WriteStartObject();
        json.WriteStartObject("data"u8);
        json.WriteStartArray("preBid"u8);
        foreach (var result in answer.Results)
        {
            json.WriteStartObject();
            json.WriteString("videoId"u8, result.VideoId);
            json.WriteBoolean("bid"u8, result.Bid);
            json.WriteString("verdict"u8, result.Verdict.Code().ToUpperInvariant());
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private async ValueTask<PreBidResponse?> TryDecideAsync(HttpContext context)
    {
        var reader = context.Request.BodyReader;
        var body = (await reader.ReadAtLeastAsync((int)context.Request.ContentLength!, context.RequestAborted)).Buffer;
        PreBidResponse? answer = null;
        try
        {
            if (Parse(body) is { } request)
            {
                context.Caller().Demand(Permission.PreBid);
                answer = await service.DecideAsync(context.Caller(), request, context.RequestAborted);
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The executor meets the same fault, and reports it.
        }

        reader.AdvanceTo(answer is null ? body.Start : body.End);
        return answer;
    }
}
