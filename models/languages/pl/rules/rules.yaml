rules:
  - id: profanity.strong_pl
    level: medium
    weight: 4
    decisive: true
    any: [kurwa, kurwy, kurwo, kurwe, "skurwysyn*", "skurwiel*", "wkurw*", "chuj*", "pierdol*", "spierdal*", "wypierdal*", "zapierdal*",
      jebac, jebany, jebana, jebane, "pojeb*", "zjeb*", pizda]

  - id: adult.pornography_pl
    level: high
    weight: 4
    decisive: true
    any: [film porno, filmy porno, darmowe porno, polskie porno, ostry seks, nagie kobiety, nagie dziewczyny, nagie laski, sex kamerki]
    unless: [uzaleznienie, policja, prokuratura, malarstwo]

  - id: death.war_news_pl
    level: medium
    weight: 3
    decisive: true
    any: ["bombardowani*", atak rakietowy, atak dronow, wojna na ukrainie, wojna w ukrainie, wojna w strefie gazy, zawieszenie broni,
      zbrodnie wojenne, ofiary smiertelne, zabici i ranni, smiertelny wypadek]
    unless: [minecraft, roblox, fortnite, historia, dokument]

  - id: crime.murder_news_pl
    level: medium
    weight: 3
    decisive: true
    any: ["morderstw*", "zabojstw*", "zamordowa*", seryjny morderca, strzelanina, atak nozownika, "zgwałc*", "zgwalc*", "pedofil*"]
    unless: [minecraft, roblox, fortnite, among us, mecz]

  - id: terrorism.news_pl
    level: medium
    weight: 3
    decisive: true
    any: [zamach terrorystyczny, atak terrorystyczny, zamachowiec samobojca, zamach bombowy, organizacja terrorystyczna, panstwo islamskie,
      "dzihadys*", al kaida]
    unless: [historia, dokument, rocznica]

  - id: drugs.illegal_pl
    level: medium
    weight: 3
    decisive: true
    any: ["kokain*", "amfetamin*", "metamfetamin*", "mefedron*", handel narkotykami, przemyt narkotykow, diler narkotykow, jaranie zioła,
      jaranie ziola]
    unless: [profilaktyka, terapia, leczenie, dokument]

  - id: spam.gambling_promotion_pl
    level: high
    weight: 3.5
    decisive: true
    any: [bonus bez depozytu, darmowe spiny, najlepsze kasyno online, najlepsze kasyna online, typy bukmacherskie, pewniaki na dzis,
      jak wygrac w kasynie]
    unless: [oszustwo, uzaleznienie, gta, roblox]

  - id: spam.currency_generators_pl
    level: floor
    weight: 4
    decisive: true
    any: [generator robuxow, generator v dolcow, generator vdolcow, darmowe robuxy bez weryfikacji]
    unless: [oszustwo, scam, uwaga, testuje, sprawdzam]
