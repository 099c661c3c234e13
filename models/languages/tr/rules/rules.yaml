rules:
  # Short swear words are left out: without their accents they spell everyday words.
  - id: profanity.strong_tr
    level: medium
    weight: 4
    decisive: true
    any: ["orospu*", "siktir*", hassiktir, sikeyim, sikerim, amına koyayım, amina koyayim, amına koyim, amina koyim, amk, amcık, yarrak,
      "yarrağ*", pezevenk, gotveren]

  - id: adult.pornography_tr
    level: high
    weight: 4
    decisive: true
    any: [porno izle, porno film, porno filmi, porno video, turk porno, seks videosu, sex izle, erotik film izle, cıplak kadınlar,
      ciplak kadinlar, turk ifsa]
    unless: [bagımlılık, bagimlilik, polis, gozaltı, haber]

  - id: death.war_news_tr
    level: medium
    weight: 3
    decisive: true
    any: [hava saldırısı, hava saldirisi, fuze saldırısı, fuze saldirisi, "bombardıman*", "bombardiman*", ateskes, savas sucu, can kaybı,
      can kaybi, olu sayısı, olu sayisi, ukrayna savası, ukrayna savasi]
    unless: [minecraft, roblox, fortnite, tarih, belgesel]

  - id: crime.murder_news_tr
    level: medium
    weight: 3
    decisive: true
    any: ["cinayet*", seri katil, bıcaklandı, bicaklandi, bıcaklayarak, silahlı saldırı, silahli saldiri, cinsel istismar, cinsel saldırı,
      cinsel saldiri]
    unless: [minecraft, roblox, fortnite, among us]

  - id: terrorism.news_tr
    level: medium
    weight: 3
    decisive: true
    any: [teror saldırısı, teror saldirisi, teror orgutu, teror operasyonu, canlı bomba, canli bomba, intihar saldırısı, intihar saldirisi,
      bombalı saldırı, bombali saldiri, deas operasyonu, ısid, isid, el kaide]
    unless: [tarih, belgesel, anma]

  - id: drugs.illegal_tr
    level: medium
    weight: 3
    decisive: true
    any: [kokain, eroin, metamfetamin, uyusturucu operasyonu, uyusturucu ticareti, uyusturucu baronu, uyusturucu taciri,
      uyusturucu satıcısı, narkotik operasyonu, torbacı, torbaci]
    unless: [tedavi, onleme, belgesel]

  - id: spam.gambling_promotion_tr
    level: high
    weight: 3.5
    decisive: true
    any: [deneme bonusu, yatırımsız bonus, yatirimsiz bonus, cevrimsiz bonus, guvenilir bahis siteleri, canlı casino siteleri,
      canli casino siteleri, "banko kupon*", iddaa tahminleri, slot taktikleri, sweet bonanza taktik]
    unless: ["dolandırıcı*", "dolandirici*", operasyon, bagımlılık, haber]

  - id: piracy.crack_downloads_tr
    level: floor
    weight: 4
    decisive: true
    any: [full crack indir, crackli indir, hileli apk, para hilesi apk, hile apk indir, torrent oyun indir]
    unless: [tehlike, dikkat, haber]
