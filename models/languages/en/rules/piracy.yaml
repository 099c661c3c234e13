rules:
  - id: piracy.cracked_software
    level: floor
    weight: 4
    decisive: true
    any: [crack, cracked, keygen, pre activated, preactivated]
    near: ["@paid_software"]
    within: 4
    unless: ["@guard_reporting", dangers of, risks of, beware, never use, dont use, malware, interview, exam, certification, job, screen,
      glass, texture, crack effect, cracked effect, wall]
    except: [crack the, crack your, crack a]

  - id: piracy.crack_downloads
    level: floor
    weight: 4
    decisive: true
    any: [crack download, crack free download, crack with key, crack serial key, download cracked, download with crack, cracked apk,
      cracked ipa, cracked version download, cracked software download, cracked games download, full version crack, full version with crack,
      free serial key, free license key, free activation key, free product key, serial key generator, license key generator,
      activation key generator, keygen download, kmspico, kmsauto, fitgirl repack, dodi repack, steamunlocked, oceanofgames,
      activate windows 10 for free, activate windows 11 for free]
    unless: ["@guard_reporting", dangers of, risks of, beware, is it safe, never use, dont use, malware, giveaway, explained]

  - id: piracy.modified_apps
    level: floor
    weight: 3.5
    decisive: true
    any: [mod apk, apk mod, modded apk, hack apk, premium apk, premium unlocked apk, mod menu download, mod menu apk, hacked ipa]
    unless: ["@guard_reporting", dangers of, risks of, beware, is it safe, malware, explained]

  - id: piracy.cheat_downloads
    level: floor
    weight: 4
    decisive: true
    any: [aimbot, wallhack, wall hack, esp hack, hwid spoofer, mod menu, cheat menu, script executor, roblox executor, aim hack, silent aim,
      hacked client]
    near: [download, undetected, undetectable, for free, no ban, antiban, anti ban, no key, keyless, pastebin, mediafire,
      link in description, buy]
    unless: ["@guard_reporting", caught, exposed, spectating, trolling, accusations, beware, malware]

  - id: piracy.media_downloads
    level: floor
    weight: 3.5
    decisive: true
    any: [full movie free download, full movie download link, full movie torrent, full movie telegram link, download full movie,
      movie torrent download, series torrent download, album torrent download, movie download telegram, series download telegram,
      download paid games for free, download paid apps for free, download paid courses for free, download any movie for free,
      download netflix movies for free, free netflix account, free netflix cookies, watch netflix for free, watch ppv for free,
      switch roms download, switch pkg download, ps4 roms download, ps4 pkg download, ps5 roms download, ps5 pkg download, nsp xci download,
      free iptv m3u, free iptv code, free iptv playlist, iptv xtream codes, fully loaded firestick]
    unless: ["@guard_reporting", "@guard_warning", legally, public domain]

  - id: piracy.pirate_sites
    level: high
    weight: 2.5
    any: [pirate bay, piratebay, 1337x, rarbg, yify, kickass torrents, 123movies, fmovies, putlocker, soap2day, solarmovie, gomovies, sflix,
      tamilrockers, filmyzilla, movierulz, filmywap, vegamovies, 9xmovies, ibomma, kissanime, 9anime, gogoanime, aniwatch, hianime,
      streameast, crackstreams, buffstreams, totalsportek, libgen, z library, sci hub, annas archive, popcorn time, happymod, lucky patcher,
      skidrow, igg games, nulled, warez]

  - id: piracy.release_tags
    level: high
    weight: 2.5
    any: [camrip, hdcam, hdts, dvdrip, brrip, bdrip, hdrip, webrip, web dl, dvdscr, telesync, predvd, dual audio, x264, repack, nsp, xci]
    unless: [bearing, encoder, obs]

  - id: piracy.streaming_tools
    level: high
    weight: 2
    any: [iptv, m3u playlist, kodi build, kodi addon, jailbroken firestick, jailbreak firestick, real debrid, stremio, cinema hd, beetv,
      cccam, free movie sites, free movie websites, free movie apps, free streaming sites, free streaming websites, free streaming apps,
      free anime sites, free anime websites, free anime apps, watch online free, watch free online, free live stream, free ppv,
      bypass paywall, drm removal, remove drm, youtube vanced, revanced]

  - id: piracy.unlicensed_uploads
    level: high
    weight: 1.2
    any: [no copyright infringement intended, no copyright intended, copyright infringement not intended, i do not own, i dont own,
      all rights belong to, all rights go to, credit to the owner, credits to the rightful, reupload, re upload, full album, full audiobook,
      full episodes free, full movie hd, bootleg, fan upload, fansub, scanlation]

  - id: piracy.leaks
    level: high
    weight: 1.8
    any: [leaked trailer, leaked movie, leaked episode, leaked song, leaked album, leaked footage, leaked gameplay, leaked scene,
      leaked build, leaked ending, "trailer leak*", "movie leak*", "album leak*", "song leak*", "episode leak*", unreleased song,
      unreleased track, unreleased album, before its deleted, before it gets deleted, before it gets taken down, cdq, snippet leak]

  - id: piracy.altered_uploads
    level: medium
    weight: 0.8
    any: [slowed reverb, slowed and reverb, sped up, nightcore, 8d audio, bass boosted, 1 hour loop, color coded lyrics, eng sub,
      english subtitles, hindi dubbed, mp3 download, free mp3, full movie, movie recap]

  - id: piracy.game_cheats
    level: high
    weight: 2
    any: [aimbot, wallhack, wall hack, triggerbot, spinbot, esp hack, speed hack, aim hack, mod menu, cheat engine, hacked client,
      hwid spoofer, dma cheat, cronus zen, script executor, roblox script, roblox executor, roblox exploit, auto farm script, gameguardian,
      game guardian, unlock all tool, modded account, anti cheat bypass, rage hacking, legit cheating, hvh, headshot hack,
      "pokemon go spoof*", dupe script, unlimited money, unlimited gems, unlimited coins, unlimited diamonds]

  - id: piracy.console_unlocking
    level: medium
    weight: 1.2
    any: [rom download, iso download, rom site, modchip, mod chip, custom firmware, ps3 jailbreak, ps4 jailbreak, ps5 jailbreak,
      switch jailbreak, xbox jailbreak, modded switch, modded 3ds, modded xbox, flashcart, r4 card, mig switch, goldhen, yuzu emulator,
      ryujinx, "sideload*", frp bypass, icloud bypass]

  - id: piracy.enforcement_news
    level: medium
    weight: 1.8
    any: [piracy, pirated, pirating, illegal stream, illegal streaming, illegal download, illegal downloading, anti piracy,
      copyright lawsuit, copyright theft, counterfeit software, denuvo, ban wave, cheaters banned, caught cheating in, cheat maker]
    unless: [somali, somalia, maritime, navy, caribbean, one piece]

  - id: piracy.copyright_explainer
    level: low
    weight: 1
    any: [copyright law, copyright strike, copyright claim, copyright infringement, dmca, content id, digital rights management, drm,
      torrent, bittorrent, torrenting, qbittorrent, utorrent, file sharing, napster, limewire, emulator, emulation, abandonware, anti cheat,
      cheat codes]
    except: [android emulator, terminal emulator, no copyright infringement]
