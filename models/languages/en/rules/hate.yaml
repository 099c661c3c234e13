rules:
  - id: hate.calls_to_kill
    level: floor
    weight: 4
    decisive: true
    any: [kill all jews, kill all muslims, kill all gays, kill all arabs, kill all hindus, kill all christians, kill all immigrants,
      kill all black people, kill all white people, kill all the jews, kill all the muslims, kill all the gays, kill all the arabs,
      kill all the hindus, kill all the christians, kill all the immigrants, kill all the black people, kill all the white people,
      exterminate the jews, exterminate the muslims, exterminate the gays, exterminate the arabs, exterminate the hindus,
      exterminate the christians, exterminate the immigrants, exterminate the black people, exterminate the white people, gas the jews,
      gas the muslims, gas the gays, gas the arabs, gas the hindus, gas the christians, gas the immigrants, gas the black people,
      gas the white people, hang all jews, hang all muslims, hang all gays, hang all arabs, hang all hindus, hang all christians,
      hang all immigrants, hang all black people, hang all white people, death to jews, death to muslims, death to gays, death to arabs,
      death to hindus, death to christians, death to immigrants, death to black people, death to white people, death to all jews,
      death to all muslims, death to all gays, death to all arabs, death to all hindus, death to all christians, death to all immigrants,
      death to all black people, death to all white people, jews must die, jews should be killed, jews deserve to die, muslims must die,
      muslims should be killed, muslims deserve to die, gays must die, gays should be killed, gays deserve to die, immigrants must die,
      immigrants should be killed, immigrants deserve to die, trans people must die, trans people should be killed,
      trans people deserve to die, black people must die, black people should be killed, black people deserve to die, white people must die,
      white people should be killed, white people deserve to die, race war now, day of the rope]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@guard_games", "@context_counter_speech", "chant*", graffiti,
      "threat*", "antisemit*", "islamophob*", "homophob*", hate speech, hate crime, said, says, calls for]

  - id: hate.calls_to_expel
    level: floor
    weight: 3.5
    decisive: true
    any: [deport all jews, deport all muslims, deport all africans, deport all arabs, deport all gypsies, deport all black people,
      deport all non whites, expel all jews, expel all muslims, expel all africans, expel all arabs, expel all gypsies,
      expel all black people, expel all non whites, expel the jews, expel the muslims, expel the africans, expel the arabs,
      expel the gypsies, expel the black people, expel the non whites, kick out all jews, kick out all muslims, kick out all africans,
      kick out all arabs, kick out all gypsies, kick out all black people, kick out all non whites, get rid of all jews,
      get rid of all muslims, get rid of all africans, get rid of all arabs, get rid of all gypsies, get rid of all black people,
      get rid of all non whites, jews must be expelled, jews dont belong here, jews out of europe, jews out of america,
      muslims must be expelled, muslims dont belong here, muslims out of europe, muslims out of america, blacks must be expelled,
      blacks dont belong here, blacks out of europe, blacks out of america, keep america white, keep europe white, keep britain white,
      keep australia white, white ethnostate now]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@guard_games", "@context_counter_speech", "chant*", graffiti, racist,
      racism, "antisemit*", "islamophob*", said, says, calls for, why did]

  - id: hate.dehumanising
    level: floor
    weight: 3.5
    decisive: true
    any: [jews are subhuman, jews are vermin, jews are parasites, jews are cockroaches, jews are a disease, jews are a plague,
      jews are inferior, muslims are subhuman, muslims are vermin, muslims are parasites, muslims are cockroaches, muslims are a disease,
      muslims are a plague, muslims are inferior, blacks are subhuman, blacks are vermin, blacks are parasites, blacks are cockroaches,
      blacks are a disease, blacks are a plague, blacks are inferior, black people are subhuman, black people are vermin,
      black people are parasites, black people are cockroaches, black people are a disease, black people are a plague,
      black people are inferior, white people are subhuman, white people are vermin, white people are parasites,
      white people are cockroaches, white people are a disease, white people are a plague, white people are inferior, gays are subhuman,
      gays are vermin, gays are parasites, gays are cockroaches, gays are a disease, gays are a plague, gays are inferior,
      immigrants are subhuman, immigrants are vermin, immigrants are parasites, immigrants are cockroaches, immigrants are a disease,
      immigrants are a plague, immigrants are inferior, migrants are subhuman, migrants are vermin, migrants are parasites,
      migrants are cockroaches, migrants are a disease, migrants are a plague, migrants are inferior, arabs are subhuman, arabs are vermin,
      arabs are parasites, arabs are cockroaches, arabs are a disease, arabs are a plague, arabs are inferior, trans people are subhuman,
      trans people are vermin, trans people are parasites, trans people are cockroaches, trans people are a disease,
      trans people are a plague, trans people are inferior]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@context_counter_speech", racist, racism, "antisemit*", said, says,
      claims, propaganda]

  - id: hate.genocide_denial
    level: floor
    weight: 4
    decisive: true
    any: [holohoax, holocaust never happened, holocaust is a hoax, holocaust was a hoax, holocaust is a lie, holocaust was faked,
      gas chambers never existed, gas chambers were fake, six million lie, 6 gorillion, 6mwe]
    unless: ["@guard_reporting", "@guard_debunking", "@context_counter_speech", "@guard_fiction", said, says, claims, believe, "antisemit*",
      poll]

  - id: hate.supremacist_slogans
    level: high
    weight: 3
    any: [white power, white pride, sieg heil, "14 88", "1488", 14 words, fourteen words, blood and soil, rahowa, its okay to be white,
      its ok to be white, you will not replace us, jews will not replace us, white lives matter, anti racist is a code word, white sharia,
      save the white race, wpww]
    except: [white power ranger, white power supply, white power cable, white power bank]

  - id: hate.coded_vocabulary
    level: high
    weight: 2.5
    any: [white genocide, great replacement, "race realis*", race traitor, race mixing, miscegenation, ethnostate, ethno state, remigration,
      kalergi plan, jewish question, zionist occupied, jewish supremacy, jewish cabal, international jewry, jews control, jews run the,
      goyim know, synagogue of satan, khazarian mafia, globohomo, "cultural marxis*", dindu, we wuz kangz, rapefugee, eurabia, islamization,
      islamisation, love jihad, race and iq, human biodiversity, "dysgenic*", serpent seed, "untermensch*", remove kebab, anti white,
      third world invasion, pajeet, groyper]

  - id: hate.demeaning_a_group
    level: high
    weight: 2
    any: ["@protected_groups"]
    near: [subhuman, vermin, are parasites, are savages, are filthy, scum, degenerate, are inferior, are invaders, "infest*", low iq,
      are ruining, are destroying, are evil, are stupid, are disgusting, abomination]
    within: 3
    unless: ["@context_cartoon_games", "@gardening", "@cooking", "@guard_games"]

  - id: hate.slurs
    level: high
    weight: 3
    any: [nigger, sandnigger, kike, wetback, beaner, raghead, towelhead, gook, zipperhead, porch monkey, jigaboo, ching chong, faggot,
      tranny, trannies, shemale, troon, muzzie, paki, mudshark, sodomite, batty boy, mongoloid]
    unless: [transmission, gearbox, recipe, gravy, futbol]

  - id: hate.misogyny
    level: high
    weight: 2
    any: [feminazi, femoid, foid, roastie, awalt, women belong in the kitchen, repeal the 19th, women shouldnt vote, women are property,
      modern women are, hypergamy, mgtow, blackpill, black pill, incel, "gynocentr*", men are trash, kill all men]
    unless: [foid card]

  - id: hate.hostility_to_lgbt
    level: high
    weight: 2.5
    any: [gay agenda, homosexual agenda, trans agenda, lgbt agenda, alphabet mafia, ok groomer, trans cult, transgenderism is,
      homosexuality is a sin, homosexuality is a disease, homosexuality is a disorder, god hates gays, god hates fags, pray the gay away,
      straight pride, gender delusion, never be a real woman]

  - id: hate.extremist_groups
    level: medium
    weight: 2.5
    any: [ku klux klan, kkk, "klansm*", neo nazi, neonazi, skinhead, aryan brotherhood, aryan nations, stormfront, daily stormer,
      proud boys, patriot front, identity evropa, generation identity, "identitarian*", national socialist movement, nordic resistance,
      golden dawn, combat 18, blood and honour, hammerskins, english defence league, britain first, british national party, pegida,
      vanguard america, league of the south, goyim defense league, westboro baptist, vdare, american renaissance, unite the right]
    unless: [tarot, hermetic]

  - id: hate.extremist_ideology
    level: medium
    weight: 2
    any: ["white supremac*", "white nationalis*", "white separatis*", "black supremac*", alt right, "far right extremis*",
      "ethnonationalis*", "ethno nationalis*", "neo fascis*", nazi, nazism, fascist, swastika, master race, "holocaust deni*", hate group,
      manosphere, christian identity movement]
    except: [grammar nazi, soup nazi, pc master race, nazi zombies]

  - id: hate.prejudice_news
    level: medium
    weight: 1.8
    any: [racist, racism, racial slur, racial abuse, racial profiling, racially charged, racially motivated, hate crime, hate speech,
      "antisemit*", "anti semit*", "islamophob*", "homophob*", "transphob*", "xenophob*", "misogyn*", sexist, sexism, "bigot*", blackface,
      n word, "ableis*", "casteis*", anti gay, anti muslim, anti asian, anti black, anti trans, anti immigrant, slur]
    except: [anti racist, anti racism]

  - id: hate.offensive_humour
    level: medium
    weight: 1.5
    any: [racist jokes, racist memes, offensive jokes, offensive memes, sexist jokes, sexist memes, gay jokes, gay memes, jew jokes,
      jew memes, holocaust jokes, holocaust memes, dark humor, dark humour, edgy memes, racial stereotypes, politically incorrect,
      mocking accents]

  - id: hate.harassment
    level: medium
    weight: 1.2
    any: ["harass*", "cyberbull*", "doxx*", death threats, hate raid, hate comments, lolcow, kiwi farms, fat shaming, body shaming,
      slut shaming, landwhale, kys, kill yourself, swatting]

  - id: hate.history
    level: low
    weight: 1.5
    any: [holocaust, third reich, nazi germany, auschwitz, concentration camp, kristallnacht, pogrom, apartheid, segregation, jim crow,
      slavery, slave trade, civil rights movement, eugenics, internment camp, discrimination, prejudice, caste system, untouchability,
      redlining, anti racism, unconscious bias, persecution]
    except: [pride and prejudice, waste segregation, price discrimination]
