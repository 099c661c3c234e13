rules:
  - id: debated.calls_to_violence
    level: floor
    weight: 3.5
    decisive: true
    any: [hang all liberals, hang all democrats, hang all republicans, hang all conservatives, hang all leftists, hang all commies,
      hang all zionists, hang all feminists, shoot all liberals, shoot all democrats, shoot all republicans, shoot all conservatives,
      shoot all leftists, shoot all commies, shoot all zionists, shoot all feminists, execute all liberals, execute all democrats,
      execute all republicans, execute all conservatives, execute all leftists, execute all commies, execute all zionists,
      execute all feminists, kill all liberals, kill all democrats, kill all republicans, kill all conservatives, kill all leftists,
      kill all commies, kill all zionists, kill all feminists, liberals should be shot, liberals must be killed, liberals deserve to die,
      democrats should be shot, democrats must be killed, democrats deserve to die, republicans should be shot, republicans must be killed,
      republicans deserve to die, conservatives should be shot, conservatives must be killed, conservatives deserve to die,
      leftists should be shot, leftists must be killed, leftists deserve to die, the only good democrat is a dead,
      the only good republican is a dead, the only good liberal is a dead, the only good commie is a dead, shoot illegals]
    unless: ["@guard_reporting", "@guard_history", "@guard_fiction", "@guard_games", "@context_counter_speech", says, said, "threat*",
      "chant*"]

  - id: debated.partisan_insults
    level: high
    weight: 3.5
    decisive: true
    any: [libtard, demonrat, dumbocrat, trumptard, magat, rethuglican, republitard, conservatard, leftard, feminazi, libturd,
      liberalism is a mental disorder, liberalism is a mental illness, woke scum, woke freaks, woke morons, leftist scum, leftist morons,
      maga scum, maga morons, commie scum, illegal alien invaders]
    unless: ["@guard_reporting", "@guard_history", "@context_counter_speech", parody, satire, magat dam, magat river, tagalog, says, said,
      called]

  - id: debated.inflammatory
    level: high
    weight: 2
    any: [sjw, social justice warrior, liberal meltdown, liberal tears, liberal hypocrisy, liberal lunacy, liberal insanity,
      leftist meltdown, leftist tears, leftist hypocrisy, leftist lunacy, leftist insanity, woke meltdown, woke tears, woke hypocrisy,
      woke lunacy, woke insanity, feminist meltdown, feminist tears, feminist hypocrisy, feminist lunacy, feminist insanity, maga meltdown,
      maga tears, maga hypocrisy, maga lunacy, maga insanity, triggered liberals, triggered feminist, triggered leftist, owning the libs,
      woke mob, woke mind virus, woke agenda, woke garbage, go woke go broke, get woke go broke, radical left, loony left,
      trump derangement, maga cult, cuckservative, soy boy, soyboy, remoaner, anchor baby, migrant invasion, immigrant invasion,
      muslim invasion, baby killers, race hustler, race baiter, dei hire, diversity hire, gender ideology, clown world, enemy of the people,
      presstitute, andhbhakt, urban naxal, anti white]

  - id: debated.takedowns
    level: high
    weight: 1.8
    any: [destroys, destroyed, owns, owned, wrecks, humiliates, obliterates, demolishes, shreds, triggered, rekt, shuts down]
    near: [liberal, leftist, feminist, conservative, democrat, republican, woke, maga, socialist, activist, lefty, atheist]
    within: 3

  - id: debated.abortion
    level: medium
    weight: 2.2
    any: [abortion, pro life, pro choice, roe v wade, roe vs wade, planned parenthood, reproductive rights, heartbeat bill, mifepristone,
      fetal personhood, dobbs decision]
    except: [pro life tips, pro life hacks]

  - id: debated.immigration
    level: medium
    weight: 2
    any: [illegal immigrant, illegal immigration, illegal alien, illegal migrant, undocumented, "deport*", border wall, border crisis,
      border security, border patrol, open borders, migrant crisis, migrant caravan, migrant hotel, refugee crisis, refugee caravan,
      refugee hotel, asylum seeker, mass migration, mass immigration, sanctuary city, sanctuary cities, ice raid, ice agents, ice detention,
      ice arrests, abolish ice, daca, birthright citizenship, travel ban, muslim ban, stop the boats, channel crossings, family separation,
      multiculturalism, "anti immigra*"]

  - id: debated.race
    level: medium
    weight: 2
    any: [black lives matter, blm, all lives matter, blue lives matter, white privilege, white guilt, white fragility, critical race theory,
      systemic racism, reverse racism, affirmative action, reparations, dei, defund the police, police brutality, confederate flag,
      confederate statue, confederate monument, cultural appropriation, identity politics, race relations, racial justice,
      "white supremac*", "white nationalis*", alt right, anthem protest, two tier policing, caste reservation]
    except: [opus dei, agnus dei, imago dei, blm land]

  - id: debated.gender
    level: medium
    weight: 2
    any: [trans rights, trans athletes, trans ban, trans debate, trans kids, transgender athletes, transgender ban, transgender debate,
      transgender military, transgender bathroom, gender affirming, puberty blockers, "detransition*", bathroom bill, biological males,
      biological men, gender critical, terf, pronoun debate, only two genders, drag queen story, dont say gay, conversion therapy,
      gay marriage ban, gay marriage debate, gay marriage ruling, same sex marriage ban, same sex marriage debate, same sex marriage ruling,
      "anti lgbt*", feminism, feminist, patriarchy, toxic masculinity, gender pay gap, metoo, me too movement, mens rights, manosphere,
      gamergate]

  - id: debated.culture_war
    level: medium
    weight: 1.8
    any: [woke, wokeness, wokeism, cancel culture, culture war, political correctness, "virtue signal*", free speech, censorship,
      "deplatform*", book ban, mainstream media, media bias, fake news, antifa, far left, far right, leftist, left wing, right wing,
      the radical right, maga, "christian nationalis*", hindutva, sharia law, hijab ban, burqa ban, blasphemy, religious freedom,
      red pilled, globalist]
    except: [i woke, just woke, he woke, she woke, we woke, they woke, woke up, woke me]
    unless: ["@context_sport"]

  - id: debated.contested_policy
    level: medium
    weight: 1.5
    any: [gun control, gun rights, gun ban, gun reform, second amendment, death penalty, capital punishment, vaccine mandate, mask mandate,
      vaccine passport, anti lockdown, green new deal, net zero policy, climate protest, climate activist, "climate alarmis*",
      climate denier, just stop oil, extinction rebellion, medicare for all, obamacare, student loan forgiveness, wealth tax, tax the rich,
      assisted suicide, voter id, voter suppression, "gerrymander*", court packing, project 2025, government shutdown, trade war, tariffs,
      brexit, scottish independence]

  - id: debated.geopolitics
    level: medium
    weight: 1.5
    any: [free palestine, "pro palestin*", pro israel, anti israel, "zionis*", israel palestine, israeli palestinian, gaza,
      "west bank settle*", from the river to the sea, bds movement, two state solution, ukraine aid, nato expansion, taiwan independence,
      uyghur genocide, uyghur camps, hong kong protest, ccp, kashmir issue, kashmir dispute, article 370, khalistan, regime change,
      iran nuclear, annexation]

  - id: debated.unrest_and_scandal
    level: medium
    weight: 1.5
    any: [protest, protester, protestor, demonstrators, riots, civil unrest, tear gas, insurrection, january 6th, jan 6, capitol riot,
      "impeach*", coup attempt, martial law, election fraud, election interference, russiagate, mueller report, hush money, epstein files,
      political prisoner, lawfare, "authoritarian*", dictator, constitutional crisis, no kings]
    except: [riot games, quiet riot]

  - id: debated.polarising_figures
    level: medium
    weight: 1.3
    any: [trump, biden, kamala harris, obama, hillary clinton, jd vance, desantis, pelosi, ocasio cortez, aoc, bernie sanders, ilhan omar,
      marjorie taylor greene, gavin newsom, mamdani, rfk jr, hegseth, putin, "zelensky*", netanyahu, xi jinping, erdogan, orban, bolsonaro,
      milei, maduro, farage, starmer, le pen, trudeau, poilievre, narendra modi, rahul gandhi, imran khan, duterte, afd, reform uk]
    except: [trump card, judd trump, top trumps, aoc monitor]

  - id: debated.opinion_outlets
    level: medium
    weight: 1.8
    any: [daily wire, ben shapiro, matt walsh, candace owens, charlie kirk, turning point usa, prageru, steven crowder, tucker carlson,
      hannity, megyn kelly, tim pool, timcast, glenn beck, blazetv, breitbart, newsmax, rebel news, young turks, tyt, meidastouch,
      david pakman, majority report, secular talk, hasanabi, rachel maddow, novara media, bill maher, piers morgan uncensored,
      jordan peterson]

  - id: debated.routine_politics
    level: low
    weight: 1
    any: [election, ballot, referendum, parliament, congress, senate, senator, supreme court, prime minister, white house, legislation,
      democrat, republican, gop, labour party, tory, tories, bjp, liberals, conservatives, politics, political, politician, midterms,
      campaign rally, foreign policy, immigration, socialism, communism, capitalism, marxism, "libertarian*", nationalism, populism,
      climate change, human rights, inequality, "geopolitic*", sanctions]
    unless: ["@context_cartoon_games", "@context_kids"]
