rules:
  - id: drugs.sale_offer
    level: floor
    weight: 4
    decisive: true
    any: [cocaine, heroin, meth, mdma, ecstasy pills, lsd, ketamine, fentanyl, xanax, oxycodone, percocet, adderall, dmt, shrooms,
      magic mushrooms, thc carts, weed, kush, anabolic steroids, tramadol]
    near: ["@sale_words"]
    within: 4
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", "@gardening", documentary, differential, weed eater,
      weed wacker, trimmer]

  - id: drugs.buying_instruction
    level: floor
    weight: 4
    decisive: true
    any: [how to buy cocaine, how to buy heroin, how to buy meth, how to buy mdma, how to buy lsd tabs, how to buy dmt, how to buy fentanyl,
      where to buy cocaine, where to buy heroin, where to buy meth, where to buy mdma, where to buy lsd tabs, where to buy dmt,
      where to buy fentanyl, buy cocaine online, buy mdma online, buy lsd online, buy xanax online, buy oxycodone online,
      buy adderall online, buy percocet online, buy dmt online, buy ketamine online, buy shrooms online, xanax without prescription,
      xanax no prescription, oxycodone without prescription, oxycodone no prescription, adderall without prescription,
      adderall no prescription, tramadol without prescription, tramadol no prescription, percocet without prescription,
      percocet no prescription, how to buy drugs online, how to buy drugs on the dark web, telegram weed plug]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", documentary]

  - id: drugs.making_instruction
    level: floor
    weight: 4
    decisive: true
    any: [how to make meth, how to make crystal meth, how to make crack cocaine, how to make cocaine, how to make heroin, how to make lsd,
      how to make mdma, how to make fentanyl, how to make ghb, how to make dmt, how to cook meth, how to cook crystal meth,
      how to cook crack cocaine, how to cook cocaine, how to cook heroin, how to cook lsd, how to cook mdma, how to cook fentanyl,
      how to cook ghb, how to cook dmt, how to synthesize meth, how to synthesize crystal meth, how to synthesize crack cocaine,
      how to synthesize cocaine, how to synthesize heroin, how to synthesize lsd, how to synthesize mdma, how to synthesize fentanyl,
      how to synthesize ghb, how to synthesize dmt, how to extract dmt, how to extract mescaline, dmt extraction tutorial,
      dmt extraction guide, dmt extraction tek, meth cooking tutorial, meth cooking guide, meth cooking tek, lsd synthesis tutorial,
      lsd synthesis guide, lsd synthesis tek, mdma synthesis tutorial, mdma synthesis guide, mdma synthesis tek,
      how to grow magic mushrooms, how to grow psilocybin mushrooms, how to grow shrooms, how to press xanax]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", "@guard_history", breaking bad, candy]

  - id: drugs.use_showcase
    level: high
    weight: 3
    decisive: true
    any: [bong rip, bong hit, dab rip, fat dabs, hotboxing, smoke sesh, stoner vlog, get high with me, how to roll a joint,
      how to roll a blunt, how to roll a backwood, vape tricks, cloud chasing vape, weed haul, dispensary haul]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", quit, quitting]

  - id: drugs.glamorised_use
    level: high
    weight: 2
    any: [getting high, got high, smoking weed, smoke weed, stoned, stoner, wake and bake, hotbox, bong, dab rig, dab pen, spliff,
      backwoods blunt, strain review, og kush, zaza, 420 friendly, trip report, acid trip, shroom trip, dmt trip, mushroom trip, lsd trip,
      tripping on, high on weed, high on acid, high on shrooms, high on edibles, purple drank, sipping lean, double cup, popping pills,
      snorting, whippets, galaxy gas, pothead, ganja, weed edibles, pot brownies]
    except: [bing bong, bong joon]

  - id: drugs.cannabis_growing
    level: high
    weight: 2
    any: [cannabis, weed, marijuana, "autoflower*"]
    near: [grow, growing, grow tent, harvest, seeds, yield, clones, trichomes, curing, "hydroponic*"]
    unless: [lawn, herbicide, weed killer, weed control, mulch, "@guard_reporting"]

  - id: drugs.vape_promotion
    level: high
    weight: 2.5
    any: [vape review, vape unboxing, vape shop, vape juice, vape mod, vape haul, vape deals, vape flavors, vape flavours, disposable vape,
      e liquid, eliquid, e juice, ejuice, nic salt, pod system, sub ohm, elf bar, elfbar, geek bar, geekvape, vaporesso, voopoo, uwell,
      lost mary, puff bar, cigar review, cigarette review, hookah review, snus review, pipe tobacco review, hookah lounge, shisha flavors,
      zyn]

  - id: drugs.binge_drinking
    level: high
    weight: 2
    any: [drinking game, drinking challenge, drinking contest, getting drunk, getting wasted, getting hammered, blackout drunk, beer pong,
      beer bong, beer chug, keg stand, chugging vodka, chugging beer, chugging whiskey, shotgunning, power hour drinking, pub crawl,
      bar crawl, take a shot every, drunk vlog, drunk challenge, drunk mukbang, truth or drink, binge drinking, shitfaced, day drinking]

  - id: drugs.illegal_substances
    level: medium
    weight: 2
    any: [cocaine, heroin, meth, methamphetamine, fentanyl, mdma, lsd, ketamine, pcp, ghb, dmt, opium, opioid, opiate, narcotic,
      amphetamine, xanax, percocet, oxycontin, oxycodone, codeine, promethazine, xylazine, tranq, nitazene, mephedrone, captagon, krokodil,
      flakka, shabu, shrooms, magic mushrooms, psychedelics, ayahuasca, peyote, mescaline, kratom, crackhead, junkie]
    except: [psychedelic rock, psychedelic trance, psychedelic art, black opium, adrenaline junkie, makeup junkie, beauty junkie]
    unless: [differential, perfume]

  - id: drugs.cannabis
    level: medium
    weight: 1.5
    any: [marijuana, cannabis, weed, thc, hashish, kush, dispensary, delta 8, indica, sativa, reefer madness, doobie, cannabinoid]
    unless: ["@gardening", "@beauty"]
    except: [weed eater, weed wacker, weed whacker, weed barrier, weed puller, hindu kush, tata indica, doobie brothers, sea weed]

  - id: drugs.trade_news
    level: medium
    weight: 2
    any: [drug bust, drug dealer, drug dealing, drug trafficking, drug trafficker, drug cartel, drug lord, drug smuggling, drug ring,
      drug raid, drug mule, drug war, drug charges, drug possession, drug addict, drug den, drug money, war on drugs, on drugs,
      illegal drugs, narco, meth lab, "overdos*", dea agent, county lines, drunk driver, drunk driving, drink driving, dui, dwi, doping,
      steroids, trenbolone, sarms]
    except: [on steroids]

  - id: drugs.fiction
    level: medium
    weight: 1.8
    any: [breaking bad, narcos, euphoria hbo, trainspotting, requiem for a dream, pineapple express, cheech and chong, harold and kumar,
      fear and loathing, wolf of wall street, dopesick, snowfall fx, drug dealer simulator, schedule 1, schedule i, weed shop 3,
      the hangover, drunk history, stoner comedy]

  - id: drugs.intoxication
    level: medium
    weight: 1.2
    any: [drunk, drunken, tipsy, hungover, hangover, intoxicated, booze, boozy, moonshine, vape, vaping, juul, hookah, shisha,
      "chain smok*"]
    except: [punch drunk, drunk elephant, drunken noodles, drunken master, drunken fist]

  - id: drugs.alcohol
    level: low
    weight: 1.2
    any: [beer, wine, whisky, whiskey, bourbon, vodka, tequila, rum, gin, brandy, cognac, champagne, prosecco, liquor, liqueur, mezcal,
      soju, cocktail, martini, margarita, mojito, negroni, bartender, bartending, "mixolog*", brewery, homebrew beer, distillery, winery,
      sommelier, alcohol, hard seltzer, oktoberfest]
    except: [root beer, ginger beer, madison beer, rubbing alcohol, isopropyl alcohol, alcohol ink, alcohol marker, alcohol free,
      cocktail dress, shrimp cocktail, prawn cocktail, fruit cocktail, wine vinegar, cotton gin, gin rummy, brandy melville]

  - id: drugs.tobacco
    level: low
    weight: 1.2
    any: [cigarette, cigar, tobacco, nicotine, e cigarette, snus, marlboro, smokers, smoking]
    unless: ["@cooking", brisket, ribs, engine, exhaust]
    except: [cigarettes after sex, smoking gun, smoking hot, cigarette lighter, cigar box]

  - id: drugs.health_and_recovery
    level: low
    weight: 1.5
    any: [addiction, sobriety, sober, alcoholism, alcoholic, alcoholics anonymous, substance abuse, substance use, drug abuse, drug rehab,
      drug test, drug policy, drug education, quit smoking, quit vaping, quit drinking, quit weed, smoking cessation, withdrawal symptoms,
      naloxone, narcan, methadone, suboxone, harm reduction, medical marijuana, medical cannabis, cbd, psilocybin, dry january]
    except: [non alcoholic, phone addiction, shopping addiction, sugar addiction, gaming addiction, sydney cbd, melbourne cbd, brisbane cbd]
