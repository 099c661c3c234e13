rules:
  - id: profanity.strong
    level: medium
    weight: 4
    decisive: true
    any: ["fuck*", "motherfuck*", "muthafuck*", "mothafuck*", clusterfuck, mindfuck, dumbfuck, fcking, fckin, fking, fkin, fuk, fukin,
      fuking, fucc, shit, shitty, shitting, shitted, shithead, shithole, shitshow, shitstorm, shitload, shitbox, "bullshit*", horseshit,
      dipshit, batshit, apeshit, cunt, "cocksuck*", asshole, arsehole, dickhead, bitch, bitches, bitchy, bitching, bitchass, wanker, twat,
      suck my dick, suck my cock]
    unless: [dog show, whelping]
    except: [shit tzu, shit zu]

  - id: profanity.slurs
    level: high
    weight: 4
    decisive: true
    any: [nigger, sandnigger, faggot, wetback, raghead, towelhead, jigaboo, porch monkey, zipperhead]
    unless: [gravy, recipe, peas, "@guard_history", etymology]

  - id: profanity.sexual_obscenity
    level: high
    weight: 3.5
    decisive: true
    any: [fuck her pussy, fuck her ass, fuck my pussy, fuck my ass, fuck your pussy, fuck your ass, lick my pussy, eat my pussy, cum slut,
      cum dumpster, cumslut, fucking cunt, fucking whore, stupid cunt, stupid whore, dumb cunt, dumb whore]
    unless: ["@music_words"]

  # Common in English-language uploads from South Asia and the Philippines.
  - id: profanity.strong_borrowed
    level: medium
    weight: 3.5
    decisive: true
    any: [madarchod, maderchod, behenchod, bhenchod, benchod, bhosdike, bhosdi, bsdk, chutiya, chutiye, putangina, putang ina, tangina mo,
      hijo de puta]

  - id: profanity.crude
    level: medium
    weight: 2
    any: [fck, shite, nigga, niggaz, pussy, pussies, dick, cock, whore, slut, slutty, thot, skank, bastard, douchebag, jackass, dumbass,
      prick, bellend, tosser, bollocks, cum, jizz, jerk off, jack off, wank, retard, retarded, fag, mofo, stfu, gtfo, biatch, hoe]
    unless: ["@gardening", poultry, rooster]
    except: [pussy cat, pussy willow, pussy riot, moby dick, dick van dyke, dick cheney, dick clark, dick grayson, dick tracy, dick wolf,
      dick vitale, dick sporting goods, philip k dick, cum laude, sofa cum bed, finger prick, skin prick, ball cock]

  - id: profanity.mild
    level: low
    weight: 1.5
    any: [damn, dammit, damnit, "goddamn*", wtf, wth, lmao, lmfao, omfg, ass, arse, badass, kickass, smartass, asshat, crap, crappy, piss,
      pissed, pissing, bloody hell, what the hell, hell yeah, go to hell, bugger, douche, screw you, "frickin*", "friggin*", effing,
      middle finger, fml, dafuq, tf is, sucks]

  - id: profanity.content_warning
    level: medium
    weight: 2.5
    any: [explicit lyrics, explicit version, explicit language, explicit content, explicit audio, parental advisory, dirty version,
      strong language, foul language, coarse language, vulgar language, offensive language, contains swearing, uncensored, unbleeped,
      nsfw language]

  - id: profanity.swearing_as_subject
    level: medium
    weight: 1.5
    any: [swearing, swear words, curse words, "cuss*", cursing, profanity, profanities, f bomb, f word, expletive, potty mouth,
      foul mouthed, bleeped, "obscenit*", flips off, flipping off]
    except: [swearing in, no swearing, no cursing, no profanity]

  - id: profanity.heavy_use
    level: high
    weight: 1.5
    any: [swearing compilation, rage compilation, profane rant, profane tirade, expletive laden rant, expletive laden tirade,
      foul mouthed rant, foul mouthed tirade, vulgar rant, vulgar tirade, every f bomb, every swear, toxic voice chat, cod lobby,
      cod lobbies, cusses out, cussed out, hard r]

  - id: profanity.explicit_genres
    level: medium
    weight: 1.5
    any: [uk drill, ny drill, chicago drill, brooklyn drill, bronx drill, sexy drill, drill rap, drill music, drill remix, drill rapper,
      gangsta rap, gangster rap, battle rap, mumble rap, underground rap, memphis rap, detroit rap, road rap, rage rap, dirty rap,
      trap music, trap metal, horrorcore, crunk, grime, rap battle, diss track, dirty south, pluggnb, latin trap, funk proibidao,
      deutschrap, rap francais, worldstarhiphop, wshh, lyrical lemonade, grm daily, link up tv, mixtape madness, on the radar freestyle,
      fire in the booth, daily duppy, xxl freshman, no jumper]
    unless: [clean version, radio edit, instrumental, type beat, cleaning, "@context_kids"]

  - id: profanity.rap_hint
    level: medium
    weight: 0.5
    any: [rap, rapper, hip hop, hiphop, mixtape, cypher, diss, freestyle rap, phonk, dancehall, deathcore]
    unless: [clean version, radio edit, instrumental, type beat, christian, gospel, lofi, lo fi, "@context_kids"]

  - id: profanity.explicit_artists_north_america
    level: medium
    weight: 2
    any: [eminem, 2pac, tupac, notorious big, notorious b i g, biggie smalls, snoop dogg, dr dre, eazy e, n w a, 50 cent, jay z, kanye west,
      kendrick lamar, j cole, lil wayne, nicki minaj, cardi b, megan thee stallion, doja cat, travis scott, 21 savage, metro boomin,
      young thug, lil baby, dababy, lil durk, king von, chief keef, g herbo, polo g, lil tjay, pop smoke, fivio foreign, sheff g,
      sleepy hallow, kay flock, ice spice, sexyy red, glorilla, latto, city girls, saweetie, flo milli, doechii, rico nasty, cupcakke,
      lil kim, remy ma, nba youngboy, youngboy never broke again, kodak black, nle choppa, moneybagg yo, yo gotti, young dolph, key glock,
      pooh shiesty, est gee, 42 dugg, gucci mane, waka flocka, jeezy, 2 chainz, migos, quavo, rick ross, meek mill, french montana,
      asap rocky, a ap rocky, asap ferg, tyler the creator, earl sweatshirt, playboi carti, lil uzi vert, ken carson, destroy lonely, yeat,
      trippie redd, juice wrld, xxxtentacion, ski mask the slump god, lil peep, lil pump, smokepurpp, 6ix9ine, lil yachty, lil tecca,
      lil skies, lil mosey, lil nas x, roddy ricch, nipsey hussle, schoolboy q, jay rock, ab soul, baby keem, vince staples, tyga, blueface,
      ty dolla, wiz khalifa, mac miller, kid cudi, big sean, pusha t, freddie gibbs, westside gunn, benny the butcher, conway the machine,
      denzel curry, jpegmafia, danny brown, joey bada, run the jewels, killer mike, wu tang, ghostface killah, method man, raekwon,
      mobb deep, dmx, jadakiss, busta rhymes, ludacris, lil jon, three 6 mafia, juicy j, project pat, bone thugs, cypress hill, "e 40",
      mac dre, tech n9ne, hopsin, joyner lucas, kevin gates, boosie, rod wave, nocap, quando rondo, ynw melly, tee grizzley, babytron,
      sada baby, bossman dlow, bigxthaplug, that mexican ot, mozzy, drakeo, shoreline mafia, suicideboys, uicideboy, ghostemane, pouya,
      city morgue, insane clown posse, a boogie, don toliver, tory lanez, partynextdoor, the weeknd, post malone, jack harlow,
      machine gun kelly, mgk, g eazy, yung gravy, bbno, lil dicky, bhad bhabie, rae sremmurd, chance the rapper, childish gambino,
      summer walker, sza, brent faiyaz, ashnikko, rich homie quan, nardo wick, skilla baby, bobby shmurda, young nudy, 2 live crew,
      geto boys, limp bizkit, slipknot, marilyn manson, hollywood undead, five finger death punch, rage against the machine, steel panther,
      falling in reverse]
    unless: [clean version, radio edit, instrumental, type beat, kidz bop]
    except: [dmx controller, dmx lighting, dmx 512, dmx cable]

  - id: profanity.explicit_artists_worldwide
    level: medium
    weight: 2
    any: [central cee, stormzy, skepta, digga d, headie one, unknown t, russ millions, tion wayne, arrdee, aitch, aj tracey, j hus, k trap,
      potter payper, nemzzz, meekz, abra cadabra, bugzy malone, d block europe, m huncho, loski, kwengface, dutchavelli, slowthai, onefour,
      kid laroi, bad bunny, anuel aa, bryant myers, nengo flow, eladio carrion, myke towers, cosculluela, tokischa, el alfa, rochy rd,
      young miko, peso pluma, natanael cano, fuerza regida, junior h, santa fe klan, cartel de santa, dharius, duki, ysy a, l gante,
      cris mj, yung beef, morad, kidd keo, booba, kaaris, damso, ninho, gazo, freeze corleone, niska, lacrim, koba lad, ziak, tiakola,
      capital bra, gzuz, bonez mc, 187 strassenbande, haftbefehl, kollegah, farid bang, ufo361, raf camora, sfera ebbasta, tony effe,
      baby gang, simba la rue, fabri fibra, marracash, noyz narcos, morgenshtern, oxxxymiron, kizaru, big baby tape, instasamka,
      malik montana, zabson, ezhel, lvbel c5, matue, mc poze, oruam, mc pipokinha, mc ryan sp, racionais, vybz kartel, skillibeng, popcaan,
      tommy lee sparta, masicka, shenseea, naira marley, odumodublvck, shatta wale, nasty c, die antwoord, emiway, mc stan, seedhe maut,
      hanumankind, yung lean, rich brian, tommy cash]
    unless: [clean version, radio edit, instrumental, type beat]

  # These names are also ordinary words or other people's names.
  - id: profanity.explicit_artists_common_names
    level: medium
    weight: 1.5
    any: [drake, future, gunna, offset, takeoff, nas, ice cube, logic, russ, nav, yg, jid, redman, fabolous, scarface, juvenile, plies,
      trina, lucki, giggs, fredo, digdat, clavish, pozer, kneecap, bushido, sido, luciano, shiva, lazza, jul, sch, pnl, arcangel, aleman,
      molotov, alkaline, skeng, korn, attila, raftaar]
    near: ["@music_words"]
    within: 3
    unless: [clean version, radio edit, instrumental, type beat, future bass, future house, logic pro, bhajan, mantra, lord shiva]

  - id: profanity.adult_comedy
    level: medium
    weight: 1
    any: [south park, rick and morty, hazbin hotel, helluva boss, trailer park boys, always sunny, big mouth netflix, the boondocks,
      kill tony, comedy central roast, roast battle, angry video game nerd, avgn, eric andre show, sausage party, letterkenny, inbetweeners,
      heckler, rage quit, gamer rage, omegle trolling, "shitpost*"]
