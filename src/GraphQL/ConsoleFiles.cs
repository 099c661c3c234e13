using Microsoft.AspNetCore.Http;

namespace BrandSafe.GraphQL;

/// <summary>Serves the web console. Its files hold no data, and so need no key.</summary>
internal static class ConsoleFiles
{
    /// <summary>YouTube's image host is asked only once the user turns thumbnails on.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' https://i.ytimg.com; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static readonly Dictionary<string, (string Name, string Type)> ByPath = new()
    {
        ["/"] = ("index.html", "text/html; charset=utf-8"),
        ["/console/main.js"] = ("main.js", "text/javascript; charset=utf-8"),
        ["/console/main.css"] = ("main.css", "text/css; charset=utf-8"),
        ["/console/icon.svg"] = ("icon.svg", "image/svg+xml"),
    };

    public static Task InvokeAsync(HttpContext http, RequestDelegate next) =>
        HttpMethods.IsGet(http.Request.Method) && ByPath.TryGetValue(http.Request.Path.Value ?? "", out var file)
            ? SendAsync(http.Response, file.Name, file.Type)
            : next(http);

    private static async Task SendAsync(HttpResponse response, string name, string type)
    {
        await using var bytes = typeof(ConsoleFiles).Assembly.GetManifestResourceStream($"console/{name}")!;
        (response.ContentType, response.ContentLength) = (type, bytes.Length);
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
        response.Headers["Referrer-Policy"] = "no-referrer";
        await bytes.CopyToAsync(response.Body);
    }
}
