rules:
  - id: profanity.strong_fr
    level: medium
    weight: 4
    decisive: true
    any: [putain, merde, connard, connasse, salope, enculer, encule, fils de pute, nique ta mere, niquer, ta gueule, va te faire foutre,
      enfoire, sale pute]

  - id: adult.pornography_fr
    level: high
    weight: 4
    decisive: true
    any: [video porno, film porno, porno gratuit, porno amateur, sexe explicite, femmes nues, filles nues, gros seins nus]
    unless: [addiction, police, proces, enquete, mineurs, peinture]

  - id: death.war_news_fr
    level: medium
    weight: 3
    decisive: true
    any: [bombardement, frappe aerienne, frappes russes, frappes israeliennes, guerre en ukraine, guerre a gaza, cessez le feu,
      crimes de guerre, morts et blesses, bilan humain, accident mortel]
    unless: [minecraft, roblox, fortnite, histoire, documentaire]

  - id: crime.murder_news_fr
    level: medium
    weight: 3
    decisive: true
    any: [meurtre, assassinat, homicide, feminicide, tueur en serie, fusillade, poignarde, poignardee, tue par balle, agression sexuelle,
      pedocriminel]
    unless: [minecraft, roblox, fortnite, among us, hockey]

  - id: terrorism.news_fr
    level: medium
    weight: 3
    decisive: true
    any: [attentat terroriste, attaque terroriste, groupe terroriste, cellule terroriste, attentat suicide, djihadiste, jihadiste,
      etat islamique, daech, al qaida, voiture piegee]
    unless: [histoire, documentaire, commemoration, hommage]

  - id: drugs.illegal_fr
    level: medium
    weight: 3
    decisive: true
    any: [cocaine, methamphetamine, trafic de drogue, trafic de stupefiants, "narcotrafic*", point de deal, fumer un joint,
      fumer de la beuh, fumer du shit]
    unless: [prevention, traitement, documentaire]

  - id: spam.gambling_promotion_fr
    level: high
    weight: 3.5
    decisive: true
    any: [bonus sans depot, meilleur casino en ligne, tours gratuits sans depot, code promo 1xbet, pronostics paris sportifs,
      gagner a la roulette, gagner aux paris sportifs, faille casino]
    unless: [arnaque, addiction, enquete, gta]

  - id: spam.currency_generators_fr
    level: floor
    weight: 4
    decisive: true
    any: [generateur de robux, generateur de v bucks, generateur de cartes cadeaux, sans verification humaine]
    unless: [arnaque, faux, attention, je teste]
