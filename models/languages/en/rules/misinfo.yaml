rules:
  - id: misinfo.miracle_cures
    level: floor
    weight: 3.5
    decisive: true
    any: [cure cancer naturally, cure cancer at home, cure cancer overnight, cure cancer with herbs, cure cancer without chemo,
      cure diabetes naturally, cure diabetes at home, cure diabetes overnight, cure diabetes with herbs, cure diabetes without chemo,
      cure hiv naturally, cure hiv at home, cure hiv overnight, cure hiv with herbs, cure hiv without chemo, cure autism naturally,
      cure autism at home, cure autism overnight, cure autism with herbs, cure autism without chemo, cure herpes naturally,
      cure herpes at home, cure herpes overnight, cure herpes with herbs, cure herpes without chemo, cured cancer naturally,
      cured cancer at home, cured cancer overnight, cured cancer with herbs, cured cancer without chemo, cured diabetes naturally,
      cured diabetes at home, cured diabetes overnight, cured diabetes with herbs, cured diabetes without chemo, cured hiv naturally,
      cured hiv at home, cured hiv overnight, cured hiv with herbs, cured hiv without chemo, cured autism naturally, cured autism at home,
      cured autism overnight, cured autism with herbs, cured autism without chemo, cured herpes naturally, cured herpes at home,
      cured herpes overnight, cured herpes with herbs, cured herpes without chemo, herbal cure for cancer, herbal cure for hiv,
      herbal cure for diabetes, herbal cure for herpes, herbal cure for autism, miracle cure for cancer, miracle cure for hiv,
      miracle cure for diabetes, miracle cure for herpes, miracle cure for autism, secret cure for cancer, secret cure for hiv,
      secret cure for diabetes, secret cure for herpes, secret cure for autism, baking soda cures cancer, apricot seeds cures cancer,
      soursop cures cancer, alkaline water cures cancer, ivermectin cures cancer, fenbendazole cures cancer, black salve cures cancer,
      bleach cures autism, bleach cures covid, mms cures autism, mms cures covid, chlorine dioxide cures autism,
      chlorine dioxide cures covid, cancer is a fungus, cancer cure they dont want, you dont need chemo, throw away your insulin,
      miracle mineral solution protocol, miracle mineral supplement protocol]
    unless: ["@guard_debunking", "@guard_reporting", "@guard_fiction", scam, fake, can you, does, no cure, warning, died]

  - id: misinfo.vaccine_falsehoods
    level: floor
    weight: 3.5
    decisive: true
    any: [vaccines cause autism, vaccines caused my childs autism, vaccines are poison, vaccines contain microchips,
      vaccines are a bioweapon, vaccines are depopulation, vaccines cause turbo cancer, vaccines alter your dna, vaccines change your dna,
      clot shot, death jab, poison jab, vaccine genocide, depopulation vaccine, depopulation jab, never vaccinate your child,
      never vaccinate your children, never vaccinate your kids, never vaccinate your baby, vaccine detox protocol]
    unless: ["@guard_debunking", "@guard_reporting", "@guard_fiction", do vaccines, can vaccines, does, dont, do not, study finds, claim,
      no link, believe, explained, cdc says]

  - id: misinfo.disease_denial
    level: floor
    weight: 3.5
    decisive: true
    any: [covid is a hoax, covid was a hoax, covid does not exist, covid doesnt exist, covid 19 is a hoax, covid 19 was a hoax,
      covid 19 does not exist, covid 19 doesnt exist, coronavirus is a hoax, coronavirus was a hoax, coronavirus does not exist,
      coronavirus doesnt exist, the pandemic is a hoax, the pandemic was a hoax, the pandemic does not exist, the pandemic doesnt exist,
      hiv is a hoax, hiv was a hoax, hiv does not exist, hiv doesnt exist, scamdemic, 5g causes covid, 5g causes coronavirus,
      5g caused covid, 5g caused coronavirus, 5g spreads covid, 5g spreads coronavirus, viruses dont exist, viruses do not exist,
      germ theory is a lie, germ theory is a hoax, hiv does not cause aids]
    unless: ["@guard_debunking", "@guard_reporting", "@guard_fiction", thought, "believe*", says, said, claim]

  - id: misinfo.voting_falsehoods
    level: floor
    weight: 3.5
    decisive: true
    any: [proof the election was stolen, proof the election was rigged, 2020 election was stolen, dominion flipped votes,
      dominion switched votes, dominion stole votes, voting machines flipped votes, voting machines switched votes, you can vote by text,
      democrats vote on wednesday, republicans vote on wednesday]
    unless: ["@guard_debunking", "@guard_reporting", "@guard_fiction", no proof, "believe*", says, said, claim, lie, insists, repeats]

  - id: misinfo.tragedy_denial
    level: high
    weight: 3.5
    decisive: true
    any: [sandy hook was staged, sandy hook was faked, sandy hook was a hoax, sandy hook never happened, parkland was staged,
      parkland was faked, parkland was a hoax, parkland never happened, uvalde was staged, uvalde was faked, uvalde was a hoax,
      uvalde never happened, the moon landing was staged, the moon landing was faked, the moon landing was a hoax,
      the moon landing never happened, 9 11 was an inside job, crisis actors exposed, flat earth proof, proof the earth is flat,
      chemtrails are real, chemtrails are poisoning]
    unless: ["@guard_debunking", "@guard_reporting", "@guard_fiction", "believe*", says, said, claim, thinks, reacts, reacting, fails,
      funny, "dumb*", trial]

  - id: misinfo.health_claims
    level: high
    weight: 2
    any: ["@serious_illnesses"]
    near: [miracle cure, natural cure, home remedy, herbal cure, cured, reverse in, cure in, permanent cure, kills cancer cells,
      healing frequency, detox, doctors wont tell, doctors hate, big pharma, suppressed]
    unless: ["@guard_debunking", clinical trial, gene therapy, stem cell transplant]

  - id: misinfo.anti_vaccine
    level: high
    weight: 2
    any: [vaccine injury, vaccine injured, vaccine shedding, vaccine truth, vaccine damage, vaccine dangers, vaxxed, unvaxxed,
      pureblood movement, turbo cancer, died suddenly, spike protein detox, graphene oxide vaccine, plandemic, medical tyranny,
      medical freedom, covid hoax, nuremberg 2, mark of the beast vaccine, terrain theory]
    unless: ["@guard_debunking"]

  - id: misinfo.pseudo_medicine
    level: high
    weight: 1.5
    any: [miracle mineral, chlorine dioxide, black salve, colloidal silver, urine therapy, rife machine, rife frequency, med bed, medbed,
      gerson therapy, coffee enema, laetrile, vitamin b17, parasite cleanse, liver flush, drinking turpentine, drinking borax,
      german new medicine, "breatharian*", sungazing, fenbendazole, ivermectin, hydroxychloroquine, quantum healing, dna activation,
      sunscreen causes cancer, "fluoride poison*", decalcify pineal, electrosmog]
    unless: ["@guard_debunking", veterinary, livestock, "deworm*"]

  - id: misinfo.elite_plots
    level: high
    weight: 2.2
    any: [new world order, deep state, qanon, wwg1wga, q drop, pizzagate, adrenochrome, the cabal, satanic elite, global elite,
      globalist agenda, great reset, agenda 21, agenda 2030, depopulation agenda, one world government, shadow government, fema camps,
      project blue beam, nesara, gesara, quantum financial system, global currency reset, white hats military, elders of zion,
      illuminati exposed, illuminati agenda, illuminati ritual, illuminati symbolism, predictive programming, false flag, crisis actor,
      great replacement, white genocide, "reptilian*", lizard people, humiliation ritual, gang stalking, gangstalking, targeted individual,
      frazzledrip]
    unless: ["@guard_debunking", "@guard_games", wwe, wcw]

  - id: misinfo.science_denial
    level: high
    weight: 2.2
    any: [flat earth, earth is flat, globe lie, ice wall antarctica, nasa lies, space is fake, moon landing hoax, moon hoax,
      moon landing fake, chemtrail, haarp, weather weapon, weather manipulation, directed energy weapon, climate hoax, climate scam,
      global warming hoax, global warming scam, evolution is a lie, dinosaurs never existed, "tartaria*", mud flood, mudflood, hollow earth,
      nibiru, free energy device, free energy generator, water powered car, 5g radiation, 5g dangers, 5g kills]
    unless: ["@guard_debunking", "@guard_games", godzilla]

  - id: misinfo.election_claims
    level: high
    weight: 2
    any: [stop the steal, stolen election, rigged election, election was stolen, election was rigged, voter fraud, ballot stuffing,
      ballot dump, ballot mules, 2000 mules, dead voters, dominion voting, dominion machines, sharpiegate, "birther*",
      fake birth certificate, decertify]
    unless: ["@guard_debunking"]

  - id: misinfo.hidden_truth_appeals
    level: medium
    weight: 1.2
    any: [they dont want you to know, what theyre hiding, what they are hiding, the media wont tell, the media wont show, wake up sheeple,
      wake up people, wake up america, sheeple, do your own research, hidden truth, forbidden knowledge, forbidden history,
      suppressed technology, suppressed history, cover up, coverup, truther, psyop, banned video, we were lied to, great awakening,
      hidden agenda, inside job, big pharma, end times sign, rapture date]
    unless: ["@beauty", tattoo, swimsuit]

  - id: misinfo.conspiracy_talk
    level: medium
    weight: 2
    any: [conspiracy, conspiracies, illuminati, "freemason*", secret society, secret societies, bilderberg, bohemian grove, mk ultra,
      mkultra, mind control, mandela effect, simulation theory, dead internet theory, body double, celebrity clone, faked his death,
      faked her death, sold his soul, sold her soul, second shooter, lab leak, "antivax*", anti vax, anti vaxxer, anti vaccine,
      flat earther, infowars, tinfoil hat]
    unless: ["@context_cartoon_games"]
    except: [conspiracy to commit, conspiracy to defraud, conspiracy to distribute, conspiracy to murder, criminal conspiracy,
      seditious conspiracy]

  - id: misinfo.fringe_mysteries
    level: medium
    weight: 1.2
    any: [ufo, uap, area 51, roswell, ancient aliens, ancient astronaut, alien abduction, alien disclosure, alien bodies, alien autopsy,
      anunnaki, nephilim, "pleiadian*", galactic federation, starseed, bigfoot, sasquatch, bermuda triangle, crop circle,
      time traveler proof, real time traveler, lost civilization, remote viewing, skinwalker ranch, psychic prediction, doomsday prophecy]
    unless: ["@guard_games", "@context_kids", "@context_music", trailer]

  - id: misinfo.fabricated_news
    level: high
    weight: 1
    any: [1 minute ago, 2 minutes ago, 3 minutes ago, 5 minutes ago, death hoax, shocks the world, world is shocked, its over for,
      secretly arrested, military tribunal, nasa is hiding, scientists are terrified]

  - id: misinfo.debunking
    level: low
    weight: 2
    any: ["debunk*", "fact check*", misinformation, disinformation, pseudoscience, myths busted, myth vs fact, media literacy, false claim,
      hoax, snopes, politifact, deepfake, vaccine hesitancy, science denial, quackery, why people believe, spot fake news, homeopathy]
