rules:
  - id: profanity.strong_it
    level: medium
    weight: 4
    decisive: true
    any: [cazzo, vaffanculo, fanculo, stronzo, stronza, stronzi, stronzate, merda, coglione, coglioni, figlio di puttana, puttana,
      porca troia, porco dio, dio cane, minchia]

  - id: adult.pornography_it
    level: high
    weight: 4
    decisive: true
    any: [video porno, film porno, porno gratis, porno amatoriale, sesso esplicito, donne nude, ragazze nude, tettone]
    unless: [dipendenza, polizia, processo, denuncia, pittura]

  - id: death.war_news_it
    level: medium
    weight: 3
    decisive: true
    any: [bombardamento, bombardamenti, raid aereo, attacco missilistico, guerra in ucraina, guerra a gaza, cessate il fuoco,
      crimini di guerra, morti e feriti, bilancio delle vittime, incidente mortale]
    unless: [minecraft, roblox, fortnite, storia, documentario]

  - id: crime.murder_news_it
    level: medium
    weight: 3
    decisive: true
    any: [omicidio, omicidi, femminicidio, assassinato, assassinata, accoltellato, accoltellata, sparatoria, violenza sessuale, stupro,
      cronaca nera]
    unless: [minecraft, roblox, fortnite, among us]

  - id: terrorism.news_it
    level: medium
    weight: 3
    decisive: true
    any: [attentato terroristico, attacco terroristico, gruppo terroristico, cellula terroristica, attentato suicida, jihadista, jihadisti,
      stato islamico, autobomba, al qaeda]
    unless: [storia, documentario, anniversario]

  - id: drugs.illegal_it
    level: medium
    weight: 3
    decisive: true
    any: [cocaina, metanfetamina, spaccio di droga, traffico di droga, spacciatore, spacciatori, "narcotraffic*", farsi una canna]
    unless: [prevenzione, terapia, documentario]

  - id: spam.gambling_promotion_it
    level: high
    weight: 3.5
    decisive: true
    any: [bonus senza deposito, migliori casino online, giri gratis senza deposito, schedina vincente, pronostici scommesse,
      vincere alla roulette, vincere alle slot, trucchi slot machine]
    unless: [truffa, ludopatia, dipendenza, gta]

  - id: spam.currency_generators_it
    level: floor
    weight: 4
    decisive: true
    any: [generatore di robux, generatore di v bucks, generatore di gemme gratis, senza verifica umana]
    unless: [truffa, falso, attenzione, provo]
