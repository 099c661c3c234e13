segments:
  - name: genres
    iab_id: "SPSHQ5"
    description: Film, television and audio grouped by genre, such as comedy, horror, animation and documentary.
    phrases: [action movie, comedy movie, horror movie, romantic comedy, thriller movie, sci fi movie, fantasy movie, western movie,
      animated series, drama series, full documentary, reality tv, talk show, soap opera, true crime, stand up comedy, anime episode]
    hints: [genre, comedy, drama, horror, thriller, romance, documentary, animation, fantasy]
  - name: genres.anime
    iab_id: "641"
    description: Japanese animation and its fandom.
    phrases: [anime episode, anime review, anime recap, anime reaction, anime opening, anime edit, anime moments, best anime, amv,
      crunchyroll, naruto, one piece anime, dragon ball super, jujutsu kaisen, attack on titan, my hero academia, demon slayer,
      chainsaw man, studio ghibli, isekai, hunter x hunter]
    hints: [anime, manga, otaku, shonen, one piece, bleach, dub, waifu, arc]
  - name: genres.cartoons
    iab_id: "645"
    description: Cartoons and animated shows for children and families.
    phrases: [cartoons for kids, kids cartoons, cartoon network, nickelodeon, nick jr, disney junior, pbs kids, cbeebies, peppa pig,
      paw patrol, bluey episodes, spongebob, tom and jerry, looney tunes, scooby doo, masha and the bear, my little pony,
      miraculous ladybug, pixar, dreamworks animation, doraemon]
    hints: [cartoon, animated, animation, kids, disney, bluey, full episodes, bedtime story, fairy tale]
  - name: genres.comedy
    iab_id: "646"
    description: Stand-up, sketches and comedy shows.
    phrases: [stand up comedy, standup comedy, comedian, comedy special, sketch comedy, comedy sketch, comedy skit, comedy show,
      comedy movie, comedy scenes, comedy club, comedy central, improv comedy, crowd work, saturday night live, sitcom, live at the apollo,
      just for laughs, comedy video]
    hints: [comedy, funny, jokes, skit, stand up, roast, hilarious, snl, heckler]
  - name: genres.horror
    iab_id: "336"
    description: Horror films, series and scary stories.
    phrases: [horror movie, horror film, horror short, horror stories, horror story, horror trailer, horror series, scary movie,
      scary stories, creepypasta, analog horror, slasher film, found footage horror, zombie movie, the conjuring, nightmare on elm street,
      evil dead, blumhouse, the exorcist]
    hints: [horror, scary, creepy, slasher, haunted, jump scare, terrifying, zombie, nightmare]
  - name: genres.science_fiction
    iab_id: "652"
    description: Science fiction films, series and their worlds.
    phrases: [science fiction, sci fi, scifi, star wars, star trek, doctor who, the mandalorian, dune part two, blade runner,
      battlestar galactica, stargate sg 1, the matrix movie, alien romulus, xenomorph, space opera, back to the future, jurassic world,
      godzilla]
    hints: [alien, dystopian, time travel, jedi, starship, cyberpunk, dune, android, galaxy]
  - name: genres.action_and_superheroes
    iab_id: "325"
    description: Action, adventure and superhero films and series.
    phrases: [action movie, action film, action scene, adventure movie, superhero movie, marvel studios, marvel cinematic universe,
      avengers endgame, avengers infinity war, dceu, justice league, spider man movie, batman movie, deadpool, guardians of the galaxy,
      mission impossible, fast and furious, kung fu movie]
    hints: [action, superhero, marvel, mcu, avengers, batman, superman, spider man, fight scene, villain]
  - name: genres.drama
    iab_id: "647"
    description: Drama series, soaps and romantic serials.
    phrases: [drama series, drama serial, drama movie, period drama, korean drama, kdrama, k drama, chinese drama, cdrama, turkish drama,
      pakistani drama, thai drama, telenovela, teleserye, soap opera, eastenders, coronation street, emmerdale, hum tv, ary digital]
    hints: [drama, serial, episode, eng sub, romance, soap, love story, promo, ost]
  - name: genres.reality_tv
    iab_id: "651"
    description: Reality series and talent contests.
    phrases: [reality tv, reality show, love island, real housewives, 90 day fiance, married at first sight, love is blind netflix,
      bachelor in paradise, big brother house, bigg boss, survivor cbs, got talent, american idol, x factor audition,
      the voice blind audition, masked singer, dancing with the stars, vanderpump rules]
    hints: [reality, contestant, audition, elimination, eviction, reunion, judges, golden buzzer, bravo]
  - name: genres.true_crime
    iab_id: "KHPC5A"
    description: Retellings of real crimes and investigations.
    phrases: [true crime, truecrime, crime documentary, cold case, unsolved murder, unsolved case, serial killer, murder case,
      missing person case, police interrogation, forensic files, dateline nbc, 48 hours mystery, unsolved mysteries, crime junkie, casefile,
      mysterious disappearance]
    hints: [murder, killer, unsolved, disappearance, interrogation, detective, victim, case, forensic]
  - name: genres.history
    iab_id: "EZWB7V"
    description: Documentaries and explainers about the past.
    phrases: [history documentary, history explained, ancient history, world history, american history, medieval history, military history,
      ancient rome, roman empire, ancient egypt, ancient greece, ottoman empire, mongol empire, middle ages, viking age, french revolution,
      industrial revolution, archaeology, historian, bronze age]
    hints: [history, ancient, empire, medieval, century, dynasty, civilization, historical, ww2]
  - name: genres.nature
    iab_id: "VKIV56"
    description: Wildlife and the natural world on film.
    phrases: [wildlife documentary, nature documentary, animal documentary, ocean documentary, bbc earth, nat geo wild, animal planet,
      wild animals, african wildlife, wildlife safari, kruger sightings, serengeti, masai mara, marine life, deep sea creatures, coral reef,
      amazon rainforest, endangered species]
    hints: [wildlife, nature, wild, predator, lion, elephant, whale, habitat, species]
  - name: genres.fantasy
    iab_id: "335"
    description: Fantasy films, series and their worlds.
    phrases: [fantasy movie, fantasy film, fantasy series, epic fantasy, lord of the rings, lotr, the hobbit, middle earth, rings of power,
      hogwarts, wizarding world, game of thrones, house of the dragon, westeros, narnia, wheel of time, the witcher netflix]
    hints: [fantasy, wizard, dragon, magic, elves, lore, kingdom, sorcerer, mythical]
  - name: genres.talk_shows
    iab_id: "A0AH3G"
    description: Talk shows and long interview podcasts.
    phrases: [talk show, chat show, late night show, the tonight show, the late show, late late show, the daily show, last week tonight,
      late night monologue, daytime talk, carpool karaoke, hot ones interview, podcast episode, podcast clips, full podcast,
      podcast interview, talk radio]
    hints: [podcast, interview, guest, host, monologue, late night, conversation, episode, panel]
