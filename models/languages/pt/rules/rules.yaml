rules:
  - id: profanity.strong_pt
    level: medium
    weight: 4
    decisive: true
    any: [caralho, porra, puta que pariu, filho da puta, filha da puta, foda se, fodase, vai se foder, vai se fuder, tomar no cu, merda,
      buceta, cuzao, fodido, fudido]

  - id: adult.pornography_pt
    level: high
    weight: 4
    decisive: true
    any: [video porno, filme porno, porno gratis, porno caseiro, porno amador, sexo explicito, mulheres nuas, mulheres peladas,
      nudes vazados, xvideos]
    unless: [vicio, policia, preso, denuncia, noticias]

  - id: death.war_news_pt
    level: medium
    weight: 3
    decisive: true
    any: [bombardeio, bombardeamento, ataque aereo, ataque com misseis, ataque com drones, guerra na ucrania, guerra em gaza, cessar fogo,
      crimes de guerra, numero de mortos, mortos e feridos, vitimas fatais]
    unless: [minecraft, roblox, fortnite, historia, documentario]

  - id: crime.murder_news_pt
    level: medium
    weight: 3
    decisive: true
    any: [assassinato, assassinado, assassinada, homicidio, feminicidio, latrocinio, chacina, morto a tiros, morta a tiros, esfaqueado,
      esfaqueada, estupro, abuso sexual]
    unless: [minecraft, roblox, fortnite, among us]

  - id: terrorism.news_pt
    level: medium
    weight: 3
    decisive: true
    any: [atentado terrorista, ataque terrorista, grupo terrorista, celula terrorista, atentado suicida, jihadista, estado islamico,
      carro bomba, al qaeda, boko haram]
    unless: [historia, documentario, aniversario]

  - id: drugs.illegal_pt
    level: medium
    weight: 3
    decisive: true
    any: [cocaina, metanfetamina, trafico de drogas, "narcotrafic*", fumando maconha, boca de fumo, cracolandia, apreensao de drogas]
    unless: [prevencao, tratamento, documentario]

  - id: spam.gambling_promotion_pt
    level: high
    weight: 3.5
    decisive: true
    any: [plataforma pagando, horario pagante, minutos pagantes, bonus sem deposito, bug do tigrinho, estrategia fortune tiger,
      robo do aviator, sinais aviator, banca gratis, palpites de apostas]
    unless: [golpe, vicio, policia, cpi, preso, presa]

  - id: spam.currency_generators_pt
    level: floor
    weight: 4
    decisive: true
    any: [gerador de robux, gerador de v bucks, gerador de diamantes gratis, gerador de gift card, sem verificacao humana,
      robux infinito gratis]
    unless: [golpe, falso, cuidado, testando, minecraft]
