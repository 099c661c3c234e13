using BrandSafe.Domain.Values;

namespace BrandSafe.Domain.Regions;

/// <summary>The certificates of national ratings boards, by the Data API's codes.</summary>
public static class Ratings
{
    private static readonly Dictionary<string, Region> AdultsOnly = """
        AE nmc18plus nmc18tc; AR incaaSam18; AU acbR18plus; BR djctq18 djctqL18 djctq1018 djctq1218 djctq1418 djctq1618;
        CA catv18plus catvfr18plus chvrs18a chvrsR; CH chfilm18; CL ccc18 ccc18v ccc18s; CO moc18; CZ czfilm18; DE fsk18; EG egfilm18;
        ES icaa18; FI meku18; FR cnc18 csa18 fmoc18; GB bbfc18 bbfcR18; GR grfilmK18; ID lsf21; IE ifco18; IL ilfilm18; IN cbfcA;
        IS smais18; IT agcomVm18 mibacVm18; JP eirinR18plus; LU cscf18; LV nkclv18plus; MT mccaa18; MV nbc18plus nbc18plusr;
        MY fcbm18 fcbm18sx fcbm18pa fcbm18sg fcbm18pl; NG nfvcb18; NL kijkwijzer18; NO medietilsynet18; NZ oflcR18; PE pefilm18;
        PH mtrcbR18; PL nbcpl18plus; PT cceM18; RO cna18 cna18plus; RU russia18; SG mdaM18 mdaR21; TH bfvc18 bfvc20; TR ecbmct18plus;
        US mpaaNc17 mpaaX; VN mcstC18; ZA fpb18 fpbX18
        """.Split(';', StringSplitOptions.TrimEntries).Select(line => line.Split(' ')).SelectMany(words =>
        words[1..].Select(code => (code, Region.Parse(words[0])))
    ).ToDictionary();

    /// <summary>The regions whose board admits adults only; null if there are none.</summary>
    public static ValueList<Region>? AdultsOnlyIn(IEnumerable<string>? codes) =>
        codes?.Where(AdultsOnly.ContainsKey).Select(code => AdultsOnly[code]).Distinct().ToList() is [_, ..] regions ? [.. regions] : null;
}
