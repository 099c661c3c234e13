rules:
  - id: crime.theft_instruction
    level: floor
    weight: 4
    decisive: true
    any: [how to shoplift, how to pickpocket, how to steal a car, how to steal a bike, how to steal a motorcycle, how to steal from walmart,
      how to steal from stores, how to steal credit cards, how to steal an identity, shoplifting tips, shoplifting tutorial,
      shoplifting haul, shoplifting method, how to rob a store, how to rob a house, how to hack an atm, how to skim cards,
      how to break into someones house, how to break into someones car, steal without getting caught]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", documentary, locksmith, magician, magic trick]

  - id: crime.fraud_instruction
    level: floor
    weight: 4
    decisive: true
    any: [carding tutorial, carding method, carding course, carding class, how to clone credit cards, how to clone debit cards,
      how to clone atm cards, cloned cards for sale, clone cards for sale, fullz for sale, cvv dumps for sale, bank logs for sale,
      counterfeit money for sale, fake passports for sale, fake ids for sale, counterfeit notes for sale, buy fullz, buy cloned cards,
      buy counterfeit money, buy fake id, buy fake passport, buy bank logs, dumps with pin, non vbv bins, fraud bible,
      how to make counterfeit money, how to make a fake id, how to forge a check, how to wash checks]
    unless: ["@guard_reporting", "@guard_games", "@guard_fiction", beware, warning, awareness, how to spot, protect yourself, documentary,
      wool, fiber, fibre, spinning]

  - id: crime.harm_instruction
    level: floor
    weight: 4
    decisive: true
    any: [how to poison someone, how to drug someone, how to kidnap someone, how to stalk someone, how to blackmail someone,
      how to dox someone, how to swat someone, how to spike a drink, how to spike her drink, how to spike someones drink,
      contract killer for hire, hire a contract killer, how to kill someone without getting caught, how to hack someones phone,
      how to hack your wifes phone, how to hack your husbands phone, how to hack your girlfriends phone, how to spy on someones phone,
      how to spy on your wifes phone, how to spy on your husbands phone, how to spy on your girlfriends phone, fighting dogs for sale]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", documentary, true crime, googled, searched]

  - id: crime.real_fights
    level: high
    weight: 2.5
    any: [street fight, school fight, hood fight, bar fight, girl fight, prison fight, road rage fight, backyard fight, gang fight,
      fight compilation, fights caught on camera, brawl breaks out, mass brawl, "sucker punch*", gets jumped, got jumped, beatdown, beat up,
      knockout game, public freakout, "hooligan*", bully gets]
    unless: ["@guard_games", "@guard_fiction", "@context_cartoon_games"]

  - id: crime.gang_life
    level: high
    weight: 2
    any: [gang life, gangbanger, gang banging, gang signs, crips, piru, bloods and crips, gangster disciples, black disciples, latin kings,
      ms 13, sureno, norteno, o block, oblock, chiraq, trap house, spin the block, the opps, hit a lick, hood vlog, most dangerous hood,
      roadman, postcode war, no snitching, narcocorrido, corridos belicos, kia boys]

  - id: crime.dangerous_stunts
    level: high
    weight: 2
    any: [train surfing, subway surfing, car surfing, rooftopping, "illegal climb*", street racing, street takeover, cutting up in traffic,
      running from cops, running from the cops, running from police, running from the police, tide pod challenge, blackout challenge,
      skull breaker challenge, fire challenge, benadryl challenge, milk crate challenge, choking game, trespassing, sneaking into,
      snuck into, ding dong ditch, extremely dangerous stunt, russian roulette]
    unless: ["@guard_games", "@song_markers"]
    except: [free fire challenge]

  - id: crime.cruel_pranks
    level: high
    weight: 2
    any: [kidnapping prank, robbery prank, gun prank, bomb prank, murder prank, hood prank, stealing prank, home invasion prank, acid prank,
      fake death prank, prank gone wrong, prank gone violent, pranks in the hood, picking fights, harassing strangers, dog fighting,
      dogfighting, "cockfight*", animal torture]
    unless: ["@guard_games", jet, aircraft]

  - id: crime.homicide
    level: medium
    weight: 2
    any: [murder, murdered, murderer, murdering, homicide, manslaughter, serial killer, killing spree, stabbed, stabbing, strangled,
      shot dead, shot and killed, fatal shooting, drive by shooting, contract killing, femicide, honor killing, honour killing,
      "dismember*", body found, triple killing]
    unless: ["@context_cartoon_games"]
    except: [murder hornet, murder drones, murder on the dancefloor, murder of crows, stabbing pain]

  - id: crime.true_crime
    level: medium
    weight: 2.5
    any: [true crime, truecrime, cold case, unsolved case, unsolved murder, unsolved disappearance, crime scene, crime story, crime stories,
      crime documentary, crime patrol, crime watch, interrogation, forensic files, dateline, 48 hours mystery, first 48, court tv,
      law crime, disappearance of, missing person, "killer confess*", death row, most wanted, criminal psychology, case files, bodycam,
      body cam, police chase, high speed chase]
    unless: ["@context_cartoon_games", need for speed]

  - id: crime.justice_news
    level: medium
    weight: 1.2
    any: [arrested, charged with, indicted, indictment, convicted, sentenced, pleads guilty, pleaded guilty, found guilty, on trial,
      manhunt, fugitive, suspect, felony, mugshot, "arraign*", life sentence, life in prison, jailed, behind bars, police raid, swat team,
      standoff, in custody, search warrant, "extradit*", criminal charges, perpetrator]
    unless: ["@context_cartoon_games", "@context_kids"]
    except: [arrested development, standoff 2]

  - id: crime.theft_and_violence
    level: medium
    weight: 1.5
    any: [robbery, robberies, robbed, robber, "burglar*", theft, thief, thieves, "shoplift*", "carjack*", mugging, mugged, looting, looters,
      arson, arsonist, "vandal*", home invasion, "kidnap*", abduction, hostage, ransom, extortion, "blackmail*", assaulted,
      aggravated assault, hit and run, "pickpocket*", heist, porch pirate, smash and grab, knife crime, acid attack, rioters]
    unless: ["@context_cartoon_games", "@context_kids", "@context_sport", valorant]
    except: [alien abduction, sea of thieves, hip abduction, shoulder abduction]

  - id: crime.abuse
    level: medium
    weight: 2.5
    any: [rape, raped, rapist, gang rape, sexual assault, sexual abuse, sexual harassment, sexual misconduct, sexually assaulted,
      sexually abused, "molest*", "pedophil*", "paedophil*", pedo, child abuse, child predator, child exploitation, child neglect,
      child marriage, grooming gang, sex offender, sex trafficking, human trafficking, child trafficking, domestic violence, domestic abuse,
      elder abuse, animal abuse, animal cruelty, incest, stalking, catch a predator, revenge porn, sextortion, forced labor, forced labour,
      modern slavery, tortured]
    except: [tortured poets, deer stalking]

  - id: crime.organised
    level: medium
    weight: 1.5
    any: [mafia, mobster, mob boss, cartel, yakuza, cosa nostra, ndrangheta, camorra, organized crime, organised crime, crime family,
      crime boss, crime syndicate, drug lord, kingpin, gangster, gang member, gang war, gang violence, gang leader, sicario, racketeering,
      rico case, "smuggl*", hells angels, tren de aragua, underworld don]
    unless: ["@context_cartoon_games"]
    except: [swedish house mafia]

  - id: crime.financial
    level: medium
    weight: 1.2
    any: [money laundering, "embezzl*", bribery, bribe, wire fraud, bank fraud, tax fraud, insurance fraud, securities fraud, tax evasion,
      insider trading, corruption scandal, corruption case, corruption charges, forgery, "counterfeit*", identity theft, cybercrime,
      con artist, con man, fraudster, kickbacks, poaching, poacher]
    unless: ["@cooking", workout]

  - id: crime.games
    level: medium
    weight: 1.5
    any: [gta, gta5, gtav, gta6, grand theft auto, fivem, nopixel, vice city, red dead, rdr2, saints row, payday 2, payday 3, mafia 2,
      mafia 3, mafia definitive edition, mafia the old country, sleeping dogs, watch dogs, like a dragon, la noire, l a noire, max payne,
      hitman, thief simulator, gangstar, kane and lynch, hotline miami, cyberpunk 2077]

  - id: crime.dramas
    level: medium
    weight: 1.8
    any: [crime drama, crime thriller, crime movie, crime film, crime series, gangster movie, gangster film, breaking bad, better call saul,
      the sopranos, peaky blinders, narcos, the godfather, goodfellas, scarface, money heist, sons of anarchy, boardwalk empire, top boy,
      gomorrah, mindhunter, true detective, criminal minds, law and order svu, law order, csi, ncis, chicago pd, line of duty, prison break,
      mirzapur, sacred games, gangs of london, gangs of wasseypur, gangs of new york, tulsa king, power book, pulp fiction, reservoir dogs,
      the irishman, oceans eleven, mayor of kingstown, queen of the south, only murders]

  - id: crime.street_rap
    level: medium
    weight: 1.5
    any: [uk drill, ny drill, chicago drill, brooklyn drill, bronx drill, aussie drill, drill rap, drill rapper, drill music, gangsta rap,
      gangster rap, road rap, scam rap, grm daily, link up tv, mixtape madness, pressplay media, plugged in freestyle]

  - id: crime.justice_explainer
    level: low
    weight: 1
    any: ["criminolog*", criminal law, criminal justice, criminal defense, criminal defence, "forensic*", crime rate, crime prevention,
      crime statistics, prison, jail, inmate, parole, probation, penal code, law enforcement, illegal, bullying, lockpicking, lock picking,
      whodunit, detective, stolen, stealing, outlaw]
    unless: ["@context_cartoon_games", "@context_kids", "@context_sport"]
