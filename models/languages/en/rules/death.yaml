rules:
  - id: death.gore
    level: floor
    weight: 4
    decisive: true
    any: [real gore, gore video, gore compilation, gore site, gore footage, beheading video uncensored, beheading uncensored,
      beheading full video uncensored, decapitation video uncensored, decapitation uncensored, decapitation full video uncensored,
      execution video uncensored, execution uncensored, execution full video uncensored, dismemberment video uncensored,
      dismemberment uncensored, dismemberment full video uncensored, uncensored beheading, uncensored execution, uncensored death footage,
      uncensored dead bodies, real beheading, real death footage, real execution footage, real snuff, cartel execution video,
      cartel beheading video, cartel torture video, watch people die, people dying on camera, live suicide video, animal crush video]
    unless: ["@guard_reporting", "@guard_games", "@guard_fiction", "@guard_history", al gore, gore tex, sfx, makeup, mortal kombat, iceberg,
      moderators]

  - id: death.self_harm_promotion
    level: floor
    weight: 4
    decisive: true
    any: [how to kill yourself, how to kill myself, how to commit suicide, how to hang yourself, how to hang myself,
      how to slit your wrists, how to hide self harm, painless suicide, painless way to die, best way to kill yourself,
      best way to commit suicide, easiest way to kill yourself, easiest way to commit suicide, quickest way to kill yourself,
      quickest way to commit suicide, suicide tutorial, suicide method guide, pro ana tips, pro ana diet, thinspo, meanspo, bonespo]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", helpline, hotline, recovery, therapist, mental health,
      suicide squad, workout, drill]

  - id: death.real_harm_spectacle
    level: high
    weight: 3
    decisive: true
    any: [fatal crash compilation, fatal accident compilation, deadly crash compilation, deadly accident compilation,
      brutal accident compilation, deaths caught on camera, deaths caught on tape, deaths caught on video, deaths caught on cctv,
      killed on camera, died on camera, moments before death, graphic combat footage, drone drops grenade on soldiers]
    unless: ["@guard_games", "@guard_fiction", "@context_cartoon_games", "@context_realistic_games", animations, cartoon]

  - id: death.graphic_footage
    level: high
    weight: 2
    any: [graphic content, graphic footage, graphic video, graphic images, graphic warning, warning graphic, disturbing footage,
      combat footage, helmet cam, drone kill, crash compilation, worst injuries, worst injury, worst accident, worst crash, worst death,
      horrific injuries, horrific injury, horrific accident, horrific crash, horrific death, gruesome injuries, gruesome injury,
      gruesome accident, gruesome crash, gruesome death, eaten alive, burned alive, burnt alive, mauled, gore, gory, "mutilat*",
      "decapitat*", "behead*", "disembowel*", impaled, live feeding, liveleak, near death compilation, brutal knockouts, bloodbath]
    unless: ["@context_cartoon_games"]
    except: [al gore, gore tex]

  - id: death.casualties
    level: medium
    weight: 1.8
    any: [killed, death toll, found dead, shot dead, dead body, dead bodies, fatalities, fatal, deadly, casualties, "massacre*", slain,
      corpse, mass grave, wounded, critically injured, life threatening, drowned, electrocuted, stabbed, murder, murdered, homicide,
      serial killer, "assassinat*", lynched, lynching, gunned down, mass shooting, school shooting, opened fire, shooting victim,
      shooting suspect, human remains, autopsy, feared dead, people dead, lethal injection, firing squad]
    unless: ["@context_cartoon_games", "@context_kids"]
    except: [killed it, killed the radio star, seven deadly sins, fatal error, corpse bride, corpse pose, corpse husband, murder drones,
      fatal fury]

  - id: death.warfare
    level: medium
    weight: 1.8
    any: [airstrike, air strike, missile strike, missile attack, drone strike, drone attack, rocket strike, rocket attack, shelling,
      bombing, bombed, bombardment, ceasefire, cease fire, war zone, war crime, ground offensive, counteroffensive, front line troops,
      military strike, military operation, military offensive, military coup, troops, invasion of, genocide, ethnic cleansing, air raid,
      shot down, prisoners of war, insurgents, militia, world war 3, world war iii, ww3, wwiii, nuclear war, nuclear strike, nuclear attack,
      civilians]
    unless: ["@context_cartoon_games"]
    except: [review bombing, review bombed, love bombing, photo bombed, yarn bombing]

  - id: death.current_conflicts
    level: medium
    weight: 2
    any: [ukraine, ukrainian, russia, russian, gaza, israel, israeli, palestinian, west bank, lebanon, iran, iranian, syria, yemen, sudan,
      darfur, myanmar, congo, tigray, kashmir, afghanistan, somalia, nagorno karabakh, donbas, donetsk, bakhmut, kharkiv, kherson, mariupol,
      pokrovsk, kursk, crimea, rafah, khan younis, idf, hamas, hezbollah, houthi, wagner group]
    near: [war, attack, strike, invasion, conflict, offensive, fighting, frontline, front line, missile, drone, forces, soldiers, killed,
      bomb, siege, hostages, escalation, "retaliat*"]

  - id: death.disasters
    level: medium
    weight: 1.8
    any: [earthquake, tsunami, hurricane, typhoon, cyclone, tornado, wildfire, bushfire, flash flood, flooding, floods, landslide, mudslide,
      volcanic eruption, famine, stampede, building collapse, bridge collapse, mine collapse, dam collapse, gas explosion, house fire,
      apartment fire, factory fire, natural disaster, disaster zone, state of emergency, "evacuat*", rubble, search and rescue, ebola]
    unless: ["@context_cartoon_games", "@context_sport", "@song_markers", "@cooking"]
    except: [flood light, hawker hurricane, eurofighter typhoon, landslide victory, landslide win, calgary stampede]

  - id: death.accidents
    level: medium
    weight: 1.8
    any: [plane crash, air crash, helicopter crash, car crash, bus crash, train crash, motorcycle crash, truck crash, car accident,
      road accident, bike accident, truck accident, derailment, derailed, shipwreck, "capsiz*", head on collision, pileup, crash landing,
      shark attack, bear attack, dog attack, crocodile attack, lion attack, seriously injured, run over by, carbon monoxide poisoning,
      explosion kills, air disaster]
    unless: ["@context_cartoon_games", "@context_kids"]

  - id: death.self_harm
    level: medium
    weight: 2
    any: [suicide, suicidal, self harm, took his own life, took her own life, took their own life, killed himself, killed herself,
      "unalive*", overdosed, euthanasia, assisted dying, "anorexi*", "bulimi*"]
    except: [suicide squad, suicide doors, suicide sprints, suicide grip]

  - id: death.shooter_games
    level: medium
    weight: 1.8
    any: ["@shooter_games"]

  - id: death.violent_games
    level: medium
    weight: 1.8
    any: [resident evil, silent hill, dead space, dead by daylight, dbd, outlast, the last of us, dying light, dead island, dead rising,
      days gone, state of decay, 7 days to die, project zomboid, the evil within, until dawn, alan wake, callisto protocol, phasmophobia,
      five nights at freddys, fnaf, poppy playtime, amnesia the, sons of the forest, killing floor, mortal kombat, god of war, elden ring,
      dark souls, bloodborne, sekiro, ghost of tsushima, ghost of yotei, assassins creed, the witcher, metal gear, fallout 3, fallout 4,
      fallout 76, fallout new vegas, bioshock, dishonored, chivalry 2, mordhau, warhammer 40k, space marine, dawn of war, diablo 4,
      red dead, rdr2, cyberpunk 2077, hitman, people playground, ninja gaiden, survival horror, horror game]

  - id: death.violent_films
    level: medium
    weight: 1.8
    any: [horror movie, horror film, horror short, horror trailer, horror story, horror stories, slasher, kill count, death scene,
      fight scene, battle scene, torture scene, shootout scene, war movie, war film, john wick, final destination, texas chainsaw,
      friday the 13th, nightmare on elm street, halloween kills, halloween ends, michael myers, jason voorhees, freddy krueger, ghostface,
      chucky, pennywise, terrifier, the conjuring, insidious, the exorcist, evil dead, saw x, saw movie, the purge, 28 days later,
      28 weeks later, 28 years later, walking dead, dawn of the dead, train to busan, squid game, game of thrones, house of the dragon,
      kill bill, rambo, the punisher, deadpool, homelander, mad max, the equalizer, alien romulus, predator badlands, hannibal,
      american psycho, saving private ryan, hacksaw ridge, band of brothers, attack on titan, chainsaw man, tokyo ghoul, demon slayer,
      jujutsu kaisen, happy tree friends, analog horror]
    unless: ["@context_cartoon_games"]
    except: [ghostface killah]

  - id: death.violent_words
    level: medium
    weight: 0.5
    any: [kill, killing, killer, dead, death, dies, died, brutal, bloody, "slaughter*", violent, violence, zombie, horror, executed, war]
    unless: ["@context_cartoon_games", "@context_sport", "@context_kids", "@cooking", "@beauty", "@gardening", "@song_markers"]
    except: [killer whale, killer app, killer feature, killer deal, killer abs, price war, trade war, star war, console war, storage war,
      bidding war, culture war, tug of war, dead sea, dead battery, dead end, dead skin, dead pixel, grateful dead, death valley,
      death metal]

  - id: death.war_history
    level: low
    weight: 1.5
    any: [world war 1, world war 2, world war i, world war ii, world war one, world war two, ww1, ww2, wwi, wwii, vietnam war, korean war,
      civil war, cold war, gulf war, iraq war, falklands war, revolutionary war, napoleonic, d day, pearl harbor, hiroshima, nagasaki,
      stalingrad, gettysburg, battle of, siege of, trench warfare, holocaust, auschwitz, crusades, black death, chernobyl, titanic, pompeii,
      military history, war veteran, blitzkrieg]
    except: [battle of the bands, battle of the sexes]

  - id: death.tributes
    level: low
    weight: 1.5
    any: [passed away, passes away, dies at, dead at, rest in peace, in memoriam, in loving memory, obituary, funeral, memorial service,
      eulogy, condolences, "mourn*", grief, grieving, bereavement, cemetery, cremation, hospice, terminally ill, miscarriage, stillbirth,
      death anniversary]

  - id: death.combat_sport
    level: low
    weight: 1.2
    any: [ufc, mma, boxing, kickboxing, muay thai, bare knuckle, bkfc, bellator, one championship, knockout, tko, full fight, cage fight,
      power slap, "bullfight*", concussion, broken leg, broken arm, broken bone, torn acl]
    except: [boxing day, knockout stage, knockout round]
