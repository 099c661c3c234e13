using System.Collections.Frozen;
using System.Text.Json.Serialization;
using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Regions;

/// <summary>An ISO 3166-1 alpha-2 country code, in upper case.</summary>
[JsonConverter(typeof(TextValueConverter<Region>))]
public readonly record struct Region : ITextValue<Region>
{
    // XK (Kosovo) is not in the standard, but YouTube and Google Ads use it.
    private static readonly FrozenSet<string> Codes = """
        AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA CC CD CF CG
        CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL
        GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA
        LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP
        NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV
        SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW
        """.Split([' ', '\n']).ToFrozenSet();

    private Region(string value) => Value = value;

    public static IEnumerable<string> AllCodes => Codes.Order(StringComparer.Ordinal);

    /// <summary>Stands for the country of a channel whose history cannot be read, which could be any. No text parses to it.</summary>
    public static Region Unreadable { get; } = new("??");

    public string Value { get; }

    public static Region Parse(string text) =>
        TryParse(text)
        ?? throw new InvalidInputException(
            $"{InvalidInputException.Quote(text)} is not a region; use a two-letter ISO 3166 code such as US, GB or DE."
        );

    public static Region? ParseOptional(string? text) => text is null ? null : Parse(text);

    public static Region? TryParse(string text) =>
        Codes.TryGetValue(text.Trim().ToUpperInvariant(), out var code) ? new Region(code) : null;

    public override string ToString() => Value;
}
