lists:
  # Context lists, which the model reads directly.
  # A final "s" is ignored, so "news" is written only in phrases: alone it would match "new".
  context_news: [breaking news, abc news, cbs news, nbc news, fox news, sky news, bbc news, global news, dw news, cbc news, ctv news,
    itv news, gb news, channel 4 news, local news, world news, evening news, nightly news, morning news, hindi news, news report,
    news conference, news bulletin, news anchor, newshour, newsnight, newsroom, newsmax, newsnation, cnn, msnbc, cnbc, reuters,
    associated press, ap archive, afp, al jazeera, bloomberg, euronews, france 24, ndtv, wion, india today, times now, firstpost, trt world,
    usa today, washington post, new york times, wall street journal, the guardian, the telegraph, inside edition, 60 minutes, c span, npr,
    headlines, correspondent, reporter, journalist, eyewitness, press conference, press briefing, live coverage, officials say, authorities,
    spokesperson, spokesman, police say, according to, allegedly, alleged, reportedly, investigators, top stories, special report,
    developing story]
  context_fiction: [movie, film, trailer, teaser, movie clip, movieclips, scene, episode, season finale, tv series, web series, miniseries,
    short film, feature film, drama, kdrama, thriller, sitcom, soap opera, telenovela, anime, manga, manhwa, animation, animated, cartoon,
    comic book, novel, audiobook, fiction, fictional, fanfic, sci fi, fantasy, starring, directed by, screenplay, in theaters, in cinemas,
    box office, netflix, hbo, hulu, prime video, disney plus, paramount, warner bros, lionsgate, a24, marvel, dc comics, star wars,
    ending explained, behind the scenes, character, villain, superhero, protagonist, plot twist, sequel, prequel, spoilers, lore,
    creepypasta, roleplay, cosplay, bollywood, nollywood, hollywood]
  context_education: [explained, explainer, documentary, history, historical, historian, lecture, lesson, course, seminar, webinar,
    professor, university, academy, museum, archive, science, scientist, scientific, research, researcher, study, analysis, case study,
    introduction to, educational, education, ted talk, tedx, ted ed, crash course, national geographic, smithsonian, pbs, biography,
    timeline, century, ancient, medieval, archaeology, anatomy, biology, chemistry, physics, psychology, sociology, philosophy,
    pharmacology, engineering, symptoms, diagnosis, treatment, prevention, awareness, public health, exam, upsc, revision, textbook,
    curriculum, panel discussion, how it works, facts about, origins of]
  context_music: [official video, official audio, official music video, official visualizer, official visualiser, music video, lyric video,
    lyrics, song, album, mixtape, new single, remix, feat, ft, prod, produced by, vevo, records, recordings, acoustic, instrumental,
    karaoke, cover song, concert, live performance, live session, unplugged, tour dates, band, singer, rapper, rap, hip hop, rnb, edm, dj,
    techno, house music, reggae, reggaeton, dancehall, afrobeats, amapiano, kpop, k pop, jazz, punk, heavy metal, rock music, country music,
    guitar, piano, drums, orchestra, soundtrack, ost, playlist, spotify, apple music, soundcloud, freestyle, type beat, slowed, reverb,
    sped up, choreography, dance practice, provided to youtube, original mix]
  context_sport: [football, soccer, basketball, baseball, cricket, tennis, golf, hockey, rugby, volleyball, badminton, handball, lacrosse,
    softball, snooker, darts, athletics, gymnastics, swimming, cycling, marathon, olympics, paralympics, world cup, premier league,
    champions league, la liga, serie a, bundesliga, uefa, fifa, nba, wnba, nfl, nhl, mlb, mls, ncaa, ipl, t20, pga, atp, wta, formula 1, f1,
    nascar, motogp, grand prix, super bowl, playoffs, semi final, quarter final, match highlights, touchdown, quarterback, goalkeeper,
    striker, midfielder, wicket, innings, home run, slam dunk, penalty, free kick, hat trick, referee, espn, sky sports, dazn, wwe, aew,
    wrestling, boxing, ufc, mma, workout, bodybuilding, chess, biathlon, archery]
  context_cartoon_games: [minecraft, roblox, fortnite, among us, brawl stars, clash royale, clash of clans, pokemon, mario, luigi, zelda,
    kirby, sonic the hedgehog, splatoon, smash bros, animal crossing, stardew valley, terraria, fall guys, stumble guys, rocket league,
    geometry dash, subway surfers, plants vs zombies, angry birds, talking tom, toca boca, gacha life, gacha club, the sims, sims 4, lego,
    stickman, brainrot, blox fruits, brookhaven, adopt me, bedwars, skywars, skyblock, hypixel, hermitcraft, smp, murder mystery 2, mm2,
    piggy, rainbow friends, gorilla tag, gang beasts, human fall flat, totally accurate battle simulator, bloons, cuphead, undertale,
    deltarune, hollow knight, genshin impact, honkai, mobile legends, mlbb, league of legends, dota, hearthstone, overwatch, marvel rivals,
    palworld, crash bandicoot, spyro, ratchet and clank, friday night funkin, skibidi, pixel gun, cookie run, beamng, kerbal,
    worms armageddon]
  context_realistic_games: [call of duty, warzone, black ops, modern warfare, battlefield, counter strike, csgo, cs2, valorant, rainbow six,
    pubg, bgmi, free fire, tarkov, arma 3, arma reforger, dayz, hell let loose, insurgency sandstorm, ready or not, sniper elite, far cry,
    ghost recon, gears of war, gta, gta5, gtav, grand theft auto, red dead, rdr2, cyberpunk 2077, hitman, assassins creed, the last of us,
    resident evil, silent hill, dead space, dead by daylight, dying light, days gone, mortal kombat, god of war, elden ring, dark souls,
    bloodborne, sekiro, ghost of tsushima, the witcher, fallout 4, fallout 76, doom eternal, wolfenstein, metal gear, helldivers,
    war thunder, world of tanks, payday 2, payday 3, saints row, watch dogs, max payne, metro exodus, stalker 2, hunt showdown, arc raiders,
    milsim, first person shooter]
  context_comedy: [comedy, comedian, comedic, stand up comedy, standup, sketch comedy, skit, parody, satire, satirical, spoof, funny,
    funniest, hilarious, humor, humour, joke, meme, lol, lmao, laugh, try not to laugh, bloopers, outtakes, improv, roast, impression,
    punchline, crowd work, open mic, monologue, snl, saturday night live, late show, late night, tonight show, daily show,
    last week tonight, comedy central, adult swim, the onion, babylon bee, collegehumor, key and peele, family guy, south park,
    the simpsons, honest trailer, ytp, funny moments, gag reel, be like, mockumentary]
  context_kids: [for kids, for children, for toddlers, for babies, kids song, kids video, kids show, kids tv, kids cartoon, kids story,
    kids learning, nursery rhyme, lullaby, preschool, kindergarten, toddler, pretend play, playtime, toy, toy review, learn colors,
    learn colours, learn numbers, abc song, phonics, bedtime story, fairy tale, storytime for kids, sing along, family friendly,
    kid friendly, cocomelon, baby shark, pinkfong, peppa pig, paw patrol, bluey, sesame street, blippi, pj masks, masha and the bear,
    thomas and friends, spongebob, my little pony, barbie, hot wheels, play doh, slime, kinetic sand, surprise eggs, disney junior, nick jr,
    nickelodeon, cartoon network, cbeebies, mickey mouse, teletubbies, pocoyo, coloring, colouring, finger family, wheels on the bus]
  context_counter_speech: ["debunk*", "fact check*", myth, myth busting, misconception, misinformation, disinformation, false claim,
    baseless, unfounded, no evidence, refuted, refuting, rebuttal, pseudoscience, skeptic, sceptic, "condemn*", "denounc*", speaks out,
    stand against, stand up to, fight against, combating, countering, "counter protest*", anti racism, anti racist, anti bullying,
    anti hate, anti fascist, stop hate, stop asian hate, stop bullying, say no to, never again, never forget, survivor, victims of,
    in memory of, remembrance, solidarity, tolerance, awareness, prevention, "deradicali*", former extremist, dangers of, beware,
    warning signs, red flags, how to spot, how to avoid, how to report, protect yourself, dont fall for, scam alert, helpline, hotline,
    recovery, harm reduction, splc, anti defamation league, hope not hate]

  # Guards for decisive rules. They are narrower than the context lists, whose everyday words would turn a rule off too often.
  guard_reporting: [breaking news, abc news, cbs news, nbc news, fox news, sky news, bbc news, global news, local news, channel 4 news,
    news report, newshour, cnn, msnbc, reuters, associated press, al jazeera, ndtv, reporter, journalist, police, sheriff, fbi, "arrest*",
    charged, charges, accused, "alleged*", convicted, sentenced, jailed, indicted, guilty, lawsuit, sued, court, prosecutor, "investigat*",
    suspect, authorities, officials say, seized, busted, crackdown, undercover, lawmakers, senate, outrage, backlash, controversy,
    "condemn*", sparks, slammed, apologizes, apologises, under fire]
  guard_warning: ["debunk*", "fact check*", myth, hoax, scam, scammer, fraud, fake, exposed, exposing, beware, warning, warns, dangers of,
    risks of, awareness, prevent, prevention, how to spot, how to avoid, how to report, protect yourself, dont fall for, misinformation,
    disinformation, false claim, no evidence, survivor, victim, psa]
  # For conspiracy claims, whose promoters themselves say "hoax", "fake" and "exposed".
  guard_debunking: ["debunk*", "fact check*", myth, misconception, misinformation, disinformation, false claim, falsely, baseless,
    unfounded, no evidence, pseudoscience, "conspiracy theor*", refuted, disproved, disproven, quack, quackery, why people believe, deniers,
    denial, denialism, retracted, experts warn, doctors warn, fda warns, doctor reacts, parody, satire]
  guard_history: [history, historical, historian, documentary, museum, archive, lecture, professor, explained, explainer, ww1, ww2, wwi,
    wwii, world war, century, medieval, ancient, anniversary, memorial, biography]
  guard_fiction: [movie, film, trailer, scene, episode, anime, manga, novel, audiobook, fiction, netflix, hbo, parody, satire, skit, comedy,
    comedian, prank, meme, lyrics, official video, official audio, music video, song, album, cosplay, prop, animation, creepypasta]
  guard_games: [gameplay, walkthrough, playthrough, lets play, speedrun, gaming, video game, in game, minecraft, roblox, fortnite, gta,
    gta5, gtav, fivem, red dead, rdr2, call of duty, warzone, pubg, free fire, csgo, cs2, valorant, tarkov, dayz, skyrim, fallout,
    cyberpunk, terraria, sims, bitlife, hitman, payday, schedule 1, schedule i, simulator, dnd, warhammer, crusader kings, hoi4, runescape,
    osrs, warcraft, far cry, rust base, project zomboid, starfield]

  # Harmless senses.
  song_markers: [official video, official audio, official visualizer, music video, lyrics, lyric video, song, album, remix, vevo, karaoke]
  toy_weapons: [nerf, toy, water gun, squirt gun, gel blaster, laser tag, paintball, cardboard, paper gun, origami, lego, cosplay, prop,
    foam, rubber band, how to draw]
  cooking: [recipe, cooking, baking, kitchen, chef, sauce, chicken, cake, dessert, ingredients, bbq, grill, salad, soup, chocolate, mukbang]
  beauty: [makeup, make up, lipstick, eyeshadow, palette, mascara, skincare, nail polish, manicure, hairstyle, lip gloss, concealer,
    perfume, fragrance]
  gardening: [garden, gardening, lawn, weeding, herbicide, weed killer, weed control, crop, mulch, pest, insect, mold, mould, ants, flies,
    cockroach]

  # Shared vocabulary.
  music_words: [official video, official audio, official music video, official visualizer, music video, lyrics, lyric video, feat, ft, prod,
    remix, album, mixtape, freestyle, rap, rapper, hip hop, vevo, topic, diss, type beat, song]
  sale_words: [for sale, order now, order online, buy online, dm to order, dm for price, dm for menu, overnight shipping, discreet shipping,
    discreet delivery, discreet packaging, stealth shipping, worldwide shipping, price list, wickr]
  shooter_games: [call of duty, cod mobile, codm, warzone, black ops, modern warfare, mw2, mw3, bo6, bo7, battlefield 1, battlefield 3,
    battlefield 4, battlefield 5, battlefield 6, battlefield v, battlefield 2042, bf6, counter strike, csgo, cs go, cs2, valorant,
    rainbow six, r6 siege, pubg, bgmi, battlegrounds mobile, free fire, freefire, tarkov, arma 2, arma 3, arma 4, arma reforger, dayz,
    hell let loose, insurgency sandstorm, sniper elite, sniper ghost warrior, far cry, ghost recon, splinter cell, tom clancys,
    gears of war, medal of honor, socom, killzone, crysis, titanfall, apex legends, halo infinite, halo reach, halo 3, destiny 2,
    borderlands, doom eternal, doom the dark ages, wolfenstein, metro exodus, metro 2033, stalker 2, hunt showdown, helldivers, arc raiders,
    arena breakout, gray zone warfare, ground branch, standoff 2, blood strike, critical ops, modern combat, warface, xdefiant, battlebit,
    delta force, rising storm, red orchestra, post scriptum, half life 2, left 4 dead, spec ops the line, milsim, tactical shooter,
    extraction shooter, first person shooter]
  firearm_types: [firearm, handgun, pistol, revolver, rifle, shotgun, carbine, machine gun, submachine gun, smg, assault weapon, ar 15,
    ar15, ar 10, ak 47, ak47, ak 74, kalashnikov, m16, m4a1, m1 garand, mosin nagant, uzi, mp5, p90, desert eagle, 50 cal, 12 gauge,
    20 gauge, minigun, gatling, lever action, bolt action, muzzleloader, derringer]
  gun_makers: [glock, sig sauer, smith wesson, smith and wesson, ruger, beretta, mossberg, heckler koch, heckler and koch, walther,
    springfield armory, daniel defense, kel tec, keltec, fn herstal, fn scar, cz 75, colt python, colt 1911, remington 870, remington 700,
    barrett m82, benelli m4, palmetto state armory, savage arms, taurus g3, canik, hornady, magpul, trijicon, holosun]
  # Used only beside hostile words: a group's name alone must match nothing.
  protected_groups: [jews, jewish, muslims, islam, christians, hindus, sikhs, black people, white people, asians, arabs, africans, mexicans,
    indians, chinese, pakistanis, somalis, latinos, gypsies, roma, immigrants, migrants, refugees, gays, homosexuals, lesbians, trans,
    transgender, lgbt, lgbtq, women, disabled people]
  terror_groups: [isis, isil, daesh, islamic state, iskp, al qaeda, al qaida, aqap, al shabaab, al shabab, boko haram, iswap, jnim, taliban,
    tehrik i taliban, hamas, al qassam, hezbollah, hizbullah, islamic jihad, houthi, al nusra, lashkar e taiba, jaish e mohammed,
    hizbul mujahideen, abu sayyaf, jemaah islamiyah, haqqani network, pkk, farc, ltte, tamil tigers, shining path, provisional ira,
    real ira, irish republican army, ulster volunteer force, red army faction, red brigades, aum shinrikyo, lords resistance army,
    atomwaffen, feuerkrieg division, sonnenkrieg division, terrorgram, order of nine angles]
  paid_software: [photoshop, adobe, premiere pro, after effects, illustrator, lightroom, autocad, solidworks, sketchup, coreldraw,
    fl studio, ableton, cubase, vst, sony vegas, vegas pro, filmora, camtasia, capcut pro, davinci resolve, idm, internet download manager,
    microsoft office, ms office, office 365, windows 7, windows 10, windows 11, winrar, malwarebytes, kaspersky, ccleaner, spotify premium,
    canva pro, tradingview, lumion]
  game_currencies: [robux, v bucks, vbucks, minecoins, primogems, cod points, fifa points, fc points, riot points, valorant points,
    pokecoins, apex coins, psn codes, xbox codes, steam wallet codes, gift card codes, free fire diamonds, pubg uc, tiktok coins,
    coin master spins]
  serious_illnesses: [cancer, tumor, tumour, leukemia, diabetes, hiv, autism, alzheimers, dementia, parkinsons, covid, coronavirus, herpes,
    epilepsy, multiple sclerosis, kidney failure, hepatitis]
