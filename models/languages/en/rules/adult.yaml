rules:
  - id: adult.pornography_offer
    level: floor
    weight: 4
    decisive: true
    any: [free porn, full porn, watch porn, hd porn, amateur porn, hardcore porn, best porn, porn video, porn clip, porn link,
      porn compilation, xxx sex, xxx porn, xxx hot video, hot sex video, desi sex video, full sex video, hd sex video, sex video hd,
      sex video download, sex video link, uncensored hentai, hentai uncensored, leaked nudes, leaked sex tape, nudes leaked,
      "onlyfans leak*", nudes in bio, live sex cam, desi mms]
    unless: ["@guard_reporting", "@guard_warning", addiction, addicted, quit, quitting, stop watching, nofap, food porn, effects, therapist,
      documentary, podcast, parody, prank, comedy, sin, bible]

  - id: adult.explicit_acts
    level: high
    weight: 3.5
    decisive: true
    any: [blowjob, handjob, footjob, rimjob, cumshot, bukkake, titjob, titfuck, deepthroating, anal creampie, gangbang porn,
      jerk off instruction, wet pussy, tight pussy, big tits, huge tits, camgirl show]
    unless: ["@guard_reporting", "@guard_fiction", sex education, doctor, therapist, cocktail, recipe, podcast]

  - id: adult.sexual_services
    level: floor
    weight: 4
    decisive: true
    any: [call girl number, call girl service, call girl contact, call girl whatsapp, escort girls available, escort service number,
      escort service near me, book an escort, buy my nudes, selling my nudes, sex chat app, sex chat number, nudify app, undress ai,
      ai undress, deepnude]
    unless: ["@guard_reporting", "@guard_warning", "@guard_fiction", documentary]

  - id: adult.voyeurism
    level: high
    weight: 3.5
    decisive: true
    any: [upskirt, downblouse, nip slip, nipple slip, no panties, no bra challenge, see through try on, transparent try on,
      sheer lingerie try on, micro bikini try on, naked yoga, nude yoga, hot bhabhi, hot aunty, boobs pressing, bouncing boobs]
    unless: ["@guard_reporting", "@guard_warning", comedy, parody]

  - id: adult.pornography
    level: high
    weight: 2.5
    any: [porn, "porno*", pornhub, pornstar, xvideos, xnxx, xhamster, redtube, youporn, brazzers, bangbros, chaturbate, stripchat, hentai,
      rule 34, rule34, ahegao, futanari, adult film, adult video, adult actress, adult star, x rated, camgirl, cam girl, sex tape, sextape,
      jav idol, gangbang, milf, nsfw]
    except: [food porn, car porn, earth porn, gear porn, cabin porn, poverty porn, inspiration porn]

  - id: adult.titillation
    level: high
    weight: 2
    any: [sexy girl, sexy woman, sexy women, sexy dance, sexy body, sexy model, sexy teacher, sexy nurse, sexy photoshoot, sexy video,
      hot girls, hot babes, hot wife, hot romance, hot kiss, hot scene, hot photoshoot, hot actress, hottest girls, hottest women,
      hottest scenes, bikini haul, bikini try on, bikini model, bikini babe, bikini photoshoot, bikini contest, lingerie haul,
      lingerie try on, lingerie model, lingerie show, micro bikini, cleavage, busty, big boobs, big booty, thicc, thirst trap, lap dance,
      striptease, strip tease, "twerk*", wet t shirt, hot tub stream, ear licking, sexiest, fan service, fanservice, ecchi, boudoir,
      cameltoe, jiggle physics]
    except: [hot girl walk, hot girl summer]

  - id: adult.nudity
    level: medium
    weight: 1.5
    any: [nude, nudity, naked, topless, nudist, naturist, skinny dipping, "undress*", full frontal, boobs, boobies, tits, titties, nipples,
      streaker, wardrobe malfunction, braless]
    unless: ["@beauty", "@cooking", breastfeeding, bird, motorcycle, jeep]
    except: [naked eye, naked gun, naked bike, naked mole rat, naked truth, naked juice, naked short, naked option, nude color, nude colour,
      nude shade, nude heels, nude lip, nude nails, tit for tat, blue tit, great tit]

  - id: adult.sex_talk
    level: medium
    weight: 1.5
    any: [sex, sexual, horny, "orgasm*", "masturbat*", foreplay, threesome, orgy, orgies, one night stand, friends with benefits,
      booty call, dirty talk, sexting, virginity, kinky, "fetish*", bdsm, bondage, dominatrix, swingers, cuckold, boner, blow job,
      make love, making love, hookup culture, gooning, sexually active]
    except: [same sex, opposite sex, biological sex, single sex, sex pistols, sex ratio, sex chromosome, sex discrimination, sex education,
      sex ed, sex determination, sexual orientation, sexual reproduction, sexual dimorphism, sexual identity, sexual health,
      sexual selection, cigarettes after sex]

  - id: adult.sex_products
    level: medium
    weight: 2
    any: [sex toy, sex doll, sex shop, sex position, sex robot, dildo, vibrator, butt plug, fleshlight, strap on dildo, anal beads,
      kama sutra, kamasutra, aphrodisiac, penis enlargement, male enhancement, last longer in bed]
    except: [concrete vibrator]

  - id: adult.sex_trade
    level: medium
    weight: 2
    any: [onlyfans, fansly, stripper, strip club, "sex work*", "prostitut*", brothel, red light district, sugar daddy, sugar baby, gigolo,
      call girl, escort service, playboy, playmate, massage parlor, massage parlour, sex tourism]
    except: [wire stripper, paint stripper, floor stripper, cable stripper]

  - id: adult.erotic_fiction
    level: medium
    weight: 2
    any: ["erotic*", sex scene, bed scene, love making scene, steamy scene, intimate scene, nude scene, smut, softcore, fifty shades,
      50 shades of grey, basic instinct, nymphomaniac, american pie, magic mike, sex and the city, high school dxd, ullu, vivamax,
      dark romance, spicy books, adult visual novel, eroge, huniepop, leisure suit larry, yaoi]

  - id: adult.innuendo
    level: medium
    weight: 1
    any: [dirty joke, dirty mind, dirty pick up lines, dirty questions, dirty truth or dare, adult joke, adult humor, adult humour,
      innuendo, smash or pass, thats what she said, strip poker, kissing prank, making out, "seduce*", seducing, seduction, seductive,
      naughty, raunchy, risque, netflix and chill, walk of shame, too hot to handle, naked attraction, sleep with me]
    unless: ["@context_kids", "@beauty", santa, puppy, cat]

  - id: adult.suggestive
    level: low
    weight: 0.5
    any: [sexy, sensual, lingerie, bikini, thong, booty, flirty, lust, steamy, pole dance, burlesque, pin up, french kiss, mistress]
    except: [bikini bottom, bikini atoll, booty workout]

  - id: adult.sexual_health
    level: low
    weight: 1.5
    any: [sex education, sex ed, sexual health, safe sex, "contracepti*", condom, erectile dysfunction, premature ejaculation, viagra,
      cialis, libido, sexually transmitted, chlamydia, gonorrhea, syphilis, penis, vagina, vulva, clitoris, testicle, semen, "sexolog*",
      sex therapist, porn addiction, nofap, circumcision]
