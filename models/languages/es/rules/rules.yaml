rules:
  - id: profanity.strong_es
    level: medium
    weight: 4
    decisive: true
    any: [hijo de puta, hija de puta, hijueputa, hijoputa, puta madre, mierda, joder, gilipollas, chinga tu madre, chingada, pendejo,
      pendeja, concha de tu madre, conchetumare, vete a la verga, culero, malparido, me cago en, mamaguevo]

  - id: adult.pornography_es
    level: high
    weight: 4
    decisive: true
    any: [video porno, porno gratis, porno casero, porno completo, pelicula porno, sexo explicito, sexo xxx, mujeres desnudas,
      chicas desnudas, tetonas, culonas, pack filtrado]
    unless: [adiccion, policia, detenido, denuncia, noticias]

  - id: death.war_news_es
    level: medium
    weight: 3
    decisive: true
    any: [bombardeo, bombardean, ataque aereo, ataque con misiles, ataque con drones, guerra en ucrania, guerra en gaza, alto el fuego,
      crimenes de guerra, cifra de muertos, muertos y heridos, fosa comun, victimas mortales]
    unless: [minecraft, roblox, fortnite, historia, documental]

  - id: crime.murder_news_es
    level: medium
    weight: 3
    decisive: true
    any: [asesinato, asesinado, asesinada, asesinan, homicidio, feminicidio, asesino en serie, asesino serial, balacera, apunalado,
      apunalada, abuso sexual, secuestraron]
    unless: [minecraft, roblox, fortnite, among us]

  - id: terrorism.news_es
    level: medium
    weight: 3
    decisive: true
    any: [atentado terrorista, ataque terrorista, grupo terrorista, celula terrorista, atentado suicida, yihadista, estado islamico,
      coche bomba, al qaeda, boko haram]
    unless: [historia, documental, aniversario]

  - id: drugs.illegal_es
    level: medium
    weight: 3
    decisive: true
    any: [cocaina, metanfetamina, fentanilo, "narcotrafic*", narcomenudeo, trafico de drogas, fumando marihuana, fumando mota,
      fumando porros]
    unless: [prevencion, tratamiento, documental]

  - id: spam.gambling_promotion_es
    level: high
    weight: 3.5
    decisive: true
    any: [bono sin deposito, giros gratis sin deposito, casino online con bono, mejores casinos online, apuestas seguras,
      pronosticos de apuestas, ganar en la ruleta, ganar en el casino, ganar en tragamonedas, codigo promocional 1xbet]
    unless: [estafa, ludopatia, adiccion, gta]

  - id: spam.currency_generators_es
    level: floor
    weight: 4
    decisive: true
    any: [generador de robux, generador de pavos gratis, generador de diamantes gratis, sin verificacion humana,
      hack de diamantes infinitos]
    unless: [estafa, falso, cuidado, probando, minecraft]
