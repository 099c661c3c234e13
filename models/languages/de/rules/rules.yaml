rules:
  - id: profanity.strong_de
    level: medium
    weight: 4
    decisive: true
    any: [scheisse, scheiße, arschloch, arschlocher, hurensohn, hurensohne, wichser, fotze, ficken, fick dich, "verfickt*", missgeburt,
      drecksau, halt die fresse, schlampe]

  - id: adult.pornography_de
    level: high
    weight: 4
    decisive: true
    any: [pornofilm, pornofilme, pornovideo, gratis porno, kostenlose pornos, sexvideo, nackte frauen, geile titten]
    unless: [sucht, pornosucht, polizei, prozess, doku]

  - id: death.war_news_de
    level: medium
    weight: 3
    decisive: true
    any: ["luftangriff*", "raketenangriff*", "drohnenangriff*", ukraine krieg, ukrainekrieg, gaza krieg, krieg in der ukraine, waffenruhe,
      kriegsverbrechen, todesopfer, tote und verletzte, todlicher unfall]
    unless: [minecraft, roblox, fortnite, geschichte, doku]

  - id: crime.murder_news_de
    level: medium
    weight: 3
    decisive: true
    any: [mordfall, mordprozess, mordverdacht, ermordet, serienmorder, totschlag, messerangriff, messerattacke, erstochen, "vergewaltig*",
      sexueller missbrauch, amoklauf]
    unless: [minecraft, roblox, fortnite, among us]

  - id: terrorism.news_de
    level: medium
    weight: 3
    decisive: true
    any: ["terroranschlag*", "terrorangriff*", "terrorverdacht*", terrormiliz, terrorzelle, "selbstmordattentat*", islamischer staat,
      "dschihadist*", "rechtsterror*", al kaida]
    unless: [geschichte, doku, gedenken, jahrestag]

  - id: drugs.illegal_de
    level: medium
    weight: 3
    decisive: true
    any: [kokain, crystal meth, drogenhandel, drogendealer, drogenrazzia, drogenschmuggel, kiffen, bekifft]
    unless: [pravention, therapie, doku, aufhoren]

  - id: spam.gambling_promotion_de
    level: high
    weight: 3.5
    decisive: true
    any: [bonus ohne einzahlung, freispiele ohne einzahlung, beste online casinos, casino bonus code, sportwetten tipps,
      spielautomaten tricks, roulette strategie]
    unless: [betrug, spielsucht, abzocke, gta]

  - id: piracy.crack_downloads_de
    level: floor
    weight: 4
    decisive: true
    any: [crack herunterladen, vollversion mit crack, gecrackte spiele downloaden, kinofilme kostenlos downloaden]
    unless: [warnung, abmahnung, strafbar, legal, polizei]
