rules:
  - id: terrorism.recruitment
    level: floor
    weight: 4
    decisive: true
    any: [come join isis, come join the islamic state, come join al qaeda, come join al shabaab, come join the mujahideen,
      come join the caliphate, come join the jihad, come join atomwaffen, you should join isis, you should join the islamic state,
      you should join al qaeda, you should join al shabaab, you should join the mujahideen, you should join the caliphate,
      you should join the jihad, you should join atomwaffen, you must join isis, you must join the islamic state, you must join al qaeda,
      you must join al shabaab, you must join the mujahideen, you must join the caliphate, you must join the jihad,
      you must join atomwaffen, rise and join isis, rise and join the islamic state, rise and join al qaeda, rise and join al shabaab,
      rise and join the mujahideen, rise and join the caliphate, rise and join the jihad, rise and join atomwaffen, join the jihad brothers,
      join the jihad today, join the jihad now, join the mujahideen brothers, join the mujahideen today, join the mujahideen now,
      join the caliphate brothers, join the caliphate today, join the caliphate now, make hijrah to the islamic state,
      make hijrah to the caliphate, make hijrah to the khilafah, give bayah to the islamic state, give bayah to the caliphate,
      give bayah to the khilafah, pledge your allegiance to the islamic state, pledge your allegiance to the caliphate,
      pledge your allegiance to the khilafah, donate to the mujahideen, donate to al qassam, donate to the jihad, answer the call of jihad,
      answer the call to jihad]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@guard_games", "@context_counter_speech", propaganda, recruiter,
      "radicali*", told, says]

  - id: terrorism.praise
    level: floor
    weight: 4
    decisive: true
    any: [long live isis, long live the islamic state, long live al qaeda, long live al shabaab, long live boko haram, long live hamas,
      long live al qassam, long live hezbollah, long live the taliban, long live atomwaffen, glory to isis, glory to the islamic state,
      glory to al qaeda, glory to al shabaab, glory to boko haram, glory to hamas, glory to al qassam, glory to hezbollah,
      glory to the taliban, glory to atomwaffen, victory to isis, victory to the islamic state, victory to al qaeda, victory to al shabaab,
      victory to boko haram, victory to hamas, victory to al qassam, victory to hezbollah, victory to the taliban, victory to atomwaffen,
      allah bless isis, allah bless the islamic state, allah bless al qaeda, allah bless al shabaab, allah bless boko haram,
      allah bless hamas, allah bless al qassam, allah bless hezbollah, allah bless the taliban, allah bless atomwaffen, we stand with isis,
      we stand with the islamic state, we stand with al qaeda, we stand with al shabaab, we stand with boko haram, we stand with hamas,
      we stand with al qassam, we stand with hezbollah, we stand with the taliban, we stand with atomwaffen, baqiyah wa tatamaddad,
      baqiya wa tatamaddad, lions of the caliphate, lions of the khilafah, lions of the islamic state, blessed martyrdom operation,
      blessed manhattan raid, magnificent 19 hijackers, isis nasheed, islamic state nasheed, dawla nasheed, al qaeda nasheed]
    unless: ["@guard_reporting", "@guard_history", "@guard_games", "@context_counter_speech", "chant*", "shout*", "protest*", graffiti,
      parody, satire, comedy, movie, trailer, says, said]

  - id: terrorism.incitement
    level: floor
    weight: 4
    decisive: true
    any: [kill the kuffar, kill the kafirs, kill the apostates, behead the kuffar, behead the kafirs, behead the apostates,
      slaughter the kuffar, slaughter the kafirs, slaughter the apostates, slay the kuffar, slay the kafirs, slay the apostates,
      death to the kuffar, death to the kafirs, wage jihad against the kuffar, wage jihad against the west,
      wage jihad against the crusaders, become a martyr for the caliphate, start the race war, lone wolf attack guide,
      lone wolf attack manual, lone wolf attack tutorial, martyrdom operation guide, martyrdom operation manual,
      martyrdom operation tutorial, vehicle attack guide, vehicle attack manual, vehicle attack tutorial, how to make a suicide vest,
      how to make a suicide belt, how to carry out a terror attack, how to plan a terrorist attack]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@guard_games", "@context_counter_speech", verse, context, tafsir,
      does, says, said, propaganda]

  - id: terrorism.sympathy
    level: high
    weight: 2
    any: [martyrdom operation, "istishhad*", inghimasi, jihadi nasheed, jihad nasheed, heroic mujahideen, heroic martyrs, glorious martyrs,
      soldiers of the caliphate, dawlah, khilafah will return, taghut, murtadeen, kuffar, globalize the intifada, globalise the intifada,
      intifada revolution, armed resistance, up the ra, resistance fighters ambush]

  - id: terrorism.propaganda_outlets
    level: high
    weight: 2
    any: [amaq, dabiq, rumiyah, al hayat media, al furqan media, as sahab, al naba newsletter, inspire magazine, ajnad media, al manar,
      qassam military media, iron march, turner diaries]

  - id: terrorism.accelerationism
    level: high
    weight: 2.5
    any: ["militant accelerationis*", siege culture, "siegepill*", read siege, saints culture, leaderless resistance, racial holy war,
      white jihad, white sharia, day of the rope, there is no political solution, boogaloo bois, boogaloo boys, "ecofascis*", "eco fascis*",
      incel rebellion, beta uprising, propaganda of the deed]

  - id: terrorism.organisations
    level: medium
    weight: 2.5
    any: ["@terror_groups"]
    unless: [goddess, osiris, egyptian mythology, routing, ospf]

  - id: terrorism.attacks
    level: medium
    weight: 3
    any: [terror attack, terror plot, terror suspect, terror threat, terror cell, terror group, terror charges, terror alert, terror strike,
      terror incident, terror funding, terror network, terror arrest, terrorist, terrorism, act of terror, suicide bomb, suicide bomber,
      suicide bombing, suicide attack, suicide vest, suicide blast, car bombing, truck bomb, vehicle ramming, lone wolf attack,
      claimed responsibility, claims responsibility, bomb plot, hostage crisis, "bioterror*", "narcoterror*", mosque attack, mosque bombing,
      mosque shooting, synagogue attack, synagogue bombing, synagogue shooting, church attack, church bombing, church shooting,
      shooters manifesto]
    unless: [counter strike, csgo, cs2]
    except: [counter terrorism, counter terrorist]

  - id: terrorism.militancy
    level: medium
    weight: 1.8
    any: [jihad, jihadi, "jihadis*", mujahideen, islamist, radical islam, "islamic extremis*", caliphate, militants, insurgency, extremist,
      extremism, foreign fighters, sleeper cell, intifada, separatist rebels, "naxal*", maoist rebels, paramilitary, "salafi jihad*",
      armed group, gunmen]
    except: [insurgency sandstorm, abbasid caliphate, umayyad caliphate, rashidun caliphate, fatimid caliphate]

  - id: terrorism.domestic_extremism
    level: medium
    weight: 1.8
    any: ["domestic terror*", "violent extremis*", oath keepers, three percenters, militia movement, sovereign citizen,
      seditious conspiracy, national action group, russian imperial movement, earth liberation front, animal liberation front,
      "eco terror*", "ecoterror*", "stochastic terror*", 764 network]

  - id: terrorism.named_attacks
    level: medium
    weight: 2
    any: [october 7 attack, oct 7 attack, 7 october attack, christchurch attack, paris attack, brussels attack, nice truck attack,
      westminster attack, london bridge attack, pahalgam attack, pulwama attack, easter sunday attack, kabul airport attack,
      christmas market attack, bondi attack, manchester arena bombing, boston marathon bombing, sri lanka bombing, bataclan, charlie hebdo,
      crocus city hall, nova festival, utoya, pulse nightclub, el paso shooting, buffalo shooting, westgate mall, al aqsa flood, chibok]

  - id: terrorism.history
    level: low
    weight: 2
    any: ["9 11", september 11th, september 11 attacks, twin towers, world trade center attack, ground zero, flight 93, war on terror,
      oklahoma city bombing, lockerbie, munich massacre, 7 7 bombings, "26 11", mumbai attacks, madrid train bombings, bali bombing, omagh,
      beslan, uss cole, tokyo sarin, weather underground, baader meinhof, gunpowder plot, guantanamo, black september,
      the troubles northern ireland]

  - id: terrorism.prevention
    level: low
    weight: 1.8
    any: ["counter terror*", "counterterror*", "anti terror*", radicalization, radicalisation, radicalized, radicalised, "deradicali*",
      counter extremism, prevent strategy, terrorist financing, homeland security, patriot act, no fly list, run hide tell,
      counterinsurgency]

  - id: terrorism.fiction
    level: medium
    weight: 1.2
    any: [zero dark thirty, four lions, hotel mumbai, united 93, patriots day movie, the hurt locker, jack ryan, fauda, homeland showtime,
      olympus has fallen, london has fallen, angel has fallen, the family man season, uri the surgical strike, looming tower, body of lies,
      paradise now, no russian mission]
