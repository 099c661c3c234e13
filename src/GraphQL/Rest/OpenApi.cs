using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using BrandSafe.Domain.Values;
using BrandSafe.Domain.Verdicts;

namespace BrandSafe.GraphQL.Rest;

/// <summary>The OpenAPI 3.1 document, made from the routes themselves so that it cannot drift from them.</summary>
internal static class OpenApi
{
    public static JsonSerializerOptions Readable { get; } = new(Json.Wire) { WriteIndented = true };

    public static JsonObject Document(IReadOnlyList<Route> routes)
    {
        var schemas = new JsonObject();
        var paths = routes
            .GroupBy(route => route.Path)
            .Select(same =>
                KeyValuePair.Create(
                    same.Key,
                    (JsonNode?)
                        new JsonObject(
                            same.Select(route => KeyValuePair.Create(route.Method.ToLowerInvariant(), Operation(route, schemas)))
                        )
                )
            );
        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = Node(new { title = "BrandSafe", version = "1" }),
            ["security"] = Node(new[] { new { key = Array.Empty<string>() } }),
            ["paths"] = new JsonObject(paths),
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = Node(new { key = new { type = "http", scheme = "bearer" } }),
                ["schemas"] = schemas,
            },
        };
    }

    private static JsonNode? Operation(Route route, JsonObject schemas)
    {
        var inPath = route.Path.Contains("{id}") ? new[] { (Name: "id", In: "path") } : [];
        var inQuery = route.Template.Split('?', '&').Skip(1).Select(name => (Name: name, In: "query"));
        var operation = Node(
            new
            {
                summary = route.Summary,
                parameters = inPath
                    .Concat(inQuery)
                    .Select(each => new
                    {
                        name = each.Name,
                        @in = each.In,
                        required = each.In == "path",
                        schema = new { type = "string" },
                    }),
                responses = new Dictionary<string, object>
                {
                    ["200"] = new { description = "Done.", content = Content("application/json", route.Answer) },
                    ["default"] = new
                    {
                        description = "A problem. With 429 and 503 comes Retry-After.",
                        content = Content("application/problem+json", typeof(Problem)),
                    },
                },
            }
        );
        if (route.Body is { } body)
        {
            var content =
                body == typeof(byte[])
                    ? new JsonObject { ["application/octet-stream"] = new JsonObject() }
                    : Content("application/json", body);
            operation["requestBody"] = new JsonObject { ["required"] = true, ["content"] = content };
        }

        return operation;

        JsonObject Content(string mediaType, Type type)
        {
            schemas[type.Name] ??= Schema(type, $"#/components/schemas/{type.Name}");
            return new JsonObject
            {
                [mediaType] = new JsonObject { ["schema"] = new JsonObject { ["$ref"] = $"#/components/schemas/{type.Name}" } },
            };
        }
    }

    // The exporter points repeats at the root of what it exports, which here lies deeper.
    private static JsonNode Schema(Type type, string place) =>
        JsonNode.Parse(Export(type).ToJsonString().Replace("\"$ref\":\"#", $"\"$ref\":\"{place}"))!;

    // It also cannot see through the converters of our own types.
    private static JsonNode Export(Type type) =>
        Json.Wire.GetJsonSchemaAsNode(
            type,
            new JsonSchemaExporterOptions
            {
                TreatNullObliviousAsNonNullable = true,
                TransformSchemaNode = (context, schema) =>
                {
                    var own = Nullable.GetUnderlyingType(context.TypeInfo.Type) ?? context.TypeInfo.Type;
                    var described = own switch
                    {
                        _ when own == typeof(DateTimeOffset) => Node(new { type = "string", format = "date-time" }),
                        _ when own == typeof(RiskProfile) => Node(
                            new { type = "object", properties = Garm.Categories.ToDictionary(Json.Code, _ => Export(typeof(Risk))) }
                        ),
                        _ when own.GetInterface("ITextValue`1") is not null => Node(new { type = "string" }),
                        { Name: "ValueList`1" } => Node(new { type = "array", items = Export(own.GenericTypeArguments[0]) }),
                        _ => null,
                    };
                    if (described is not null && context.PropertyInfo?.IsGetNullable == true)
                    {
                        described["type"] = new JsonArray($"{described["type"]}", "null");
                    }

                    return described ?? schema;
                },
            }
        );

    private static JsonNode Node<T>(T value) => JsonSerializer.SerializeToNode(value)!;
}
