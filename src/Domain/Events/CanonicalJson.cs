using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace BrandSafe.Domain.Events;

/// <summary>
/// One spelling for each JSON value: no spaces, keys in ordinal order, numbers as plain decimals without trailing zeros, and only
/// quotes, backslashes and control characters escaped. PostgreSQL's jsonb reorders keys and respells numbers; this undoes both.
/// </summary>
internal static class CanonicalJson
{
    public static void Write(JsonElement value, ArrayBufferWriter<byte> output)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteObject(value, output);
                break;
            case JsonValueKind.Array:
                WriteArray(value, output);
                break;
            case JsonValueKind.String:
                WriteString(value.GetString()!, output);
                break;
            case JsonValueKind.Number:
                WriteNumber(value, output);
                break;
            default:
                output.Write(JsonMarshal.GetRawUtf8Value(value));
                break;
        }
    }

    private static void WriteObject(JsonElement value, ArrayBufferWriter<byte> output)
    {
        var members = new List<(string Name, JsonElement Value)>(value.GetPropertyCount());
        foreach (var member in value.EnumerateObject())
        {
            members.Add((member.Name, member.Value));
        }

        members.Sort(static (a, b) => string.CompareOrdinal(a.Name, b.Name));
        output.Write("{"u8);
        for (var i = 0; i < members.Count; i++)
        {
            output.Write(i == 0 ? [] : ","u8);
            WriteString(members[i].Name, output);
            output.Write(":"u8);
            Write(members[i].Value, output);
        }

        output.Write("}"u8);
    }

    private static void WriteArray(JsonElement value, ArrayBufferWriter<byte> output)
    {
        output.Write("["u8);
        var first = true;
        foreach (var item in value.EnumerateArray())
        {
            output.Write(first ? [] : ","u8);
            Write(item, output);
            first = false;
        }

        output.Write("]"u8);
    }

    private static void WriteString(ReadOnlySpan<char> text, ArrayBufferWriter<byte> output)
    {
        output.Write("\""u8);
        var written = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '"' or '\\' or < ' ')
            {
                Encoding.UTF8.GetBytes(text[written..i], output);
                Encoding.UTF8.GetBytes(text[i] < ' ' ? $"\\u{(int)text[i]:x4}" : $"\\{text[i]}", output);
                written = i + 1;
            }
        }

        Encoding.UTF8.GetBytes(text[written..], output);
        output.Write("\""u8);
    }

    private static void WriteNumber(JsonElement value, ArrayBufferWriter<byte> output)
    {
        var digits = JsonMarshal.GetRawUtf8Value(value);
        if (digits.ContainsAny((byte)'e', (byte)'E'))
        {
            digits = Encoding.ASCII.GetBytes(WithoutExponent(value.GetRawText()));
        }

        if (digits.Contains((byte)'.'))
        {
            digits = digits.TrimEnd((byte)'0').TrimEnd((byte)'.');
        }

        output.Write(digits.SequenceEqual("-0"u8) ? "0"u8 : digits);
    }

    // Moves the point in the text itself: no numeric type holds every double's digits exactly.
    private static string WithoutExponent(string number)
    {
        var parts = number.TrimStart('-').Split('e', 'E');
        var mantissa = parts[0].Split('.');
        var point = mantissa[0].Length + short.Parse(parts[1], System.Globalization.CultureInfo.InvariantCulture);
        var digits = new string('0', Math.Max(0, -point)) + string.Concat(mantissa);
        point = Math.Max(0, point);
        digits = digits.PadRight(point, '0');
        return $"{(number[0] == '-' ? "-" : "")}{digits[..point].TrimStart('0').PadLeft(1, '0')}.{digits[point..]}";
    }
}
