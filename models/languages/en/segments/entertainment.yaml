segments:
  - name: entertainment
    iab_id: "JLBCU7"
    topic: entertainment
    description: Film, television, music and comedy.
    phrases: [official trailer, movie review, full movie, full episode, tv show, tv series, web series, short film, music video,
      official audio, lyric video, live concert, stand up comedy, entertainment news, box office, netflix series, movie clip, full album]
    hints: [movie, film, episode, trailer, song, music, comedy, actor, season, cast]
  - name: entertainment.movies
    iab_id: "324"
    description: Films, trailers, reviews and news of the cinema.
    phrases: [movie trailer, movie review, film review, full movie, movie clip, movie scene, movie reaction, movie recap, movie explained,
      short film, feature film, box office, in theaters, in cinemas, marvel studios, warner bros pictures, a24 films, rotten tomatoes,
      letterboxd, bollywood movie, nollywood, film analysis]
    hints: [movie, film, trailer, cinema, director, cast, sequel, hollywood, teaser, imax]
  - name: entertainment.television
    iab_id: "640"
    description: Television and streaming series.
    phrases: [tv show, tv series, web series, full episode, season finale, series finale, season premiere, episode recap, episode reaction,
      netflix series, hbo series, sitcom, miniseries, game of thrones, stranger things, breaking bad, the walking dead, greys anatomy,
      bridgerton, house of the dragon]
    hints: [episode, season, series, netflix, hbo, hulu, disney plus, prime video, promo, showrunner]
  - name: entertainment.music
    iab_id: "338"
    description: Songs, albums and live performances of every genre.
    phrases: [music video, official audio, lyric video, new song, full album, album review, live concert, cover song, acoustic cover,
      music playlist, karaoke, vevo, tiny desk concert, official visualizer, music festival, song reaction, audio jukebox]
    hints: [song, music, lyrics, album, singer, band, remix, feat, concert, playlist]
  - name: entertainment.pop_music
    iab_id: "349"
    description: Pop songs and the charts.
    phrases: [pop music, pop song, pop hits, pop playlist, pop album, pop singer, top 40 hits, billboard hot 100, synth pop, synthpop,
      dance pop, indie pop, electropop, hyperpop, eurovision, maroon 5, backstreet boys, spice girls, pop ballad]
    hints: [pop, hits, chart, billboard, single, boy band, vevo, chorus, pop star]
  - name: entertainment.hip_hop
    iab_id: "355"
    description: Rap and hip-hop music and culture.
    phrases: [hip hop music, hiphop music, hip hop mix, hip hop beat, rap music, rap song, rap album, rapper, freestyle rap, rap battle,
      battle rap, trap beat, type beat, uk drill, drill music, boom bap, diss track, gangsta rap, wu tang clan, worldstarhiphop, grm daily]
    hints: [rap, hip hop, hiphop, trap, drill, freestyle, mixtape, bars, cypher, grime]
  - name: entertainment.rock_music
    iab_id: "363"
    description: Rock, punk, indie and metal music.
    phrases: [rock music, rock band, rock song, classic rock, alternative rock, indie rock, punk rock, pop punk, prog rock,
      heavy metal band, heavy metal music, death metal, thrash metal, metalcore, metallica, led zeppelin, pink floyd, iron maiden band,
      linkin park, foo fighters, arctic monkeys, guns n roses, the beatles]
    hints: [rock, metal, punk, grunge, band, riff, guitar solo, hard rock, emo, nirvana]
  - name: entertainment.country_music
    iab_id: "350"
    description: Country, bluegrass and Americana music.
    phrases: [country music, country song, country singer, country hits, country playlist, classic country, outlaw country, country ballad,
      country gospel, bluegrass music, bluegrass band, americana music, honky tonk, grand ole opry, cma awards, cma fest, acm awards,
      western swing]
    hints: [country, nashville, bluegrass, americana, banjo, fiddle, cowboy, pedal steel, cmt]
  - name: entertainment.electronic_music
    iab_id: "351"
    description: Dance and electronic music, DJs and festivals.
    phrases: [electronic music, edm music, edm mix, dj set, dj mix, house music, deep house, tech house, progressive house, techno music,
      melodic techno, techno mix, trance music, psytrance, drum and bass, dubstep, hardstyle, synthwave, tomorrowland festival,
      ultra music festival, boiler room set, daft punk]
    hints: [edm, dj, techno, trance, rave, remix, dnb, bass, club mix, tomorrowland]
  - name: entertainment.rnb_and_soul
    iab_id: "362"
    description: R&B, soul and funk music.
    phrases: [rnb, r b music, r b mix, r b songs, r b playlist, 90s r b, soul music, neo soul, classic soul, northern soul, motown,
      funk music, funk band, slow jams, new jack swing, boyz ii men, earth wind fire, soul train]
    hints: [soul, funk, r b, groove, smooth, vocals, ballad, quiet storm, old school]
  - name: entertainment.jazz
    iab_id: "357"
    description: Jazz in all its styles.
    phrases: [jazz music, smooth jazz, jazz piano, jazz guitar, jazz saxophone, jazz band, jazz trio, jazz quartet, jazz standards,
      jazz festival, jazz fusion, jazz improvisation, jazz playlist, cafe jazz, bossa nova, hard bop, big band swing, blue note records]
    hints: [jazz, saxophone, trumpet, swing, bebop, big band, improvisation, quartet, blues]
  - name: entertainment.classical_music
    iab_id: "346"
    description: Orchestral, chamber and solo classical music.
    phrases: [classical music, symphony orchestra, philharmonic, piano concerto, violin concerto, cello concerto, piano sonata,
      violin sonata, string quartet, chamber music, baroque music, symphony no, classical piano, moonlight sonata, fur elise, bbc proms,
      deutsche grammophon, bwv]
    hints: [classical, orchestra, symphony, concerto, sonata, conductor, nocturne, adagio, opus]
  - name: entertainment.k_pop
    iab_id: "352"
    description: Korean pop groups, releases and fandom.
    phrases: [kpop, k pop, korean pop, blackpink, bangtan, bts army, stray kids, newjeans, aespa, le sserafim, enhypen, ateez, itzy,
      nct 127, nct dream, hybe, smtown, jyp entertainment, inkigayo, m countdown]
    hints: [bts, twice, seventeen, exo, idol, comeback, fancam, mv, bias, dance practice]
  - name: entertainment.latin_music
    iab_id: "352"
    description: Reggaeton, salsa, regional Mexican and other Latin music.
    phrases: [latin music, musica latina, latin pop, latin trap, reggaeton, bachata, salsa music, salsa mix, cumbia, corridos tumbados,
      regional mexicano, mariachi, vallenato, dembow, musica urbana, latin grammy, sertanejo]
    hints: [latin, latino, salsa, merengue, banda, ranchera, corrido, letra, video oficial]
  - name: entertainment.indian_music
    iab_id: "352"
    description: Film songs, pop and classical music from India.
    phrases: [bollywood songs, bollywood music, hindi song, punjabi song, tamil song, telugu song, malayalam song, kannada song,
      bhojpuri song, haryanvi song, marathi song, bhangra, carnatic, hindustani classical, ghazal, zee music company, saregama,
      coke studio bharat]
    hints: [bollywood, t series, punjabi, desi, jukebox, lyrical, raga, tabla, sitar]
  - name: entertainment.reggae_and_afrobeats
    iab_id: "352"
    description: Reggae, dancehall, Afrobeats and other Caribbean and African music.
    phrases: [reggae, dancehall, riddim mix, lovers rock, rocksteady ska, dub music, soca music, soca mix, afrobeats, afropop, afro fusion,
      amapiano, naija music, nigerian music, bongo flava, highlife music, ghana music, african music]
    hints: [riddim, dub, ska, soca, jamaica, naija, afro, roots, sound system]
  - name: entertainment.gospel_music
    iab_id: "354"
    description: Gospel, worship and contemporary Christian music.
    phrases: [gospel music, gospel song, gospel choir, gospel mix, worship song, worship music, praise and worship, christian music,
      christian song, christian hymns, hillsong worship, hillsong united, elevation worship, bethel music, maverick city music,
      southern gospel, christian rap]
    hints: [gospel, worship, praise, hymn, choir, hallelujah, ccm, amazing grace, lord]
  - name: entertainment.childrens_music
    iab_id: "344"
    description: Nursery rhymes, lullabies and songs for children.
    phrases: [nursery rhymes, kids songs, childrens songs, baby songs, songs for kids, toddler songs, baby lullaby, lullabies for babies,
      cocomelon, baby shark, pinkfong, super simple songs, little baby bum, wheels on the bus, finger family, abc song, kidz bop,
      twinkle twinkle little star]
    hints: [rhymes, lullaby, sing along, kids, toddlers, baby, children, preschool, action song]
  - name: entertainment.relaxing_music
    iab_id: "356"
    description: Calm music and sounds for sleep, study and relaxation.
    phrases: [relaxing music, sleep music, meditation music, study music, ambient music, calming music, spa music, healing music,
      new age music, lofi hip hop, lofi beats, lo fi beats, chillhop, binaural beats, rain sounds, nature sounds, solfeggio, relaxing piano]
    hints: [relaxing, ambient, lofi, chill, calm, ambience, white noise, instrumental, soothing]
  - name: entertainment.folk_music
    iab_id: "353"
    description: Folk, singer-songwriter and acoustic blues music.
    phrases: [folk music, folk song, folk band, folk festival, indie folk, folk rock, singer songwriter, celtic music, irish folk,
      sea shanty, old time music, delta blues, acoustic blues, country blues, blues harmonica, protest song]
    hints: [folk, acoustic, songwriter, ballad, traditional, blues, mandolin, harmonica, unplugged]
