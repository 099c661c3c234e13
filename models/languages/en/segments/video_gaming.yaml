segments:
  - name: video_gaming
    iab_id: "680"
    topic: gaming
    description: Video games, from playthroughs and reviews to streams and esports.
    phrases: [gameplay, video game, videogame, playthrough, game walkthrough, game review, game trailer, gaming channel, gaming news,
      speedrun, no commentary gameplay, boss fight, playstation, xbox, nintendo, minecraft, fortnite, roblox, esports, indie game,
      patch notes]
    hints: [game, gaming, gamer, walkthrough, lets play, dlc, multiplayer, mod, twitch, level]
  - name: video_gaming.console_games
    iab_id: "681"
    description: Games consoles and their games.
    phrases: [playstation, ps5, ps4, xbox, game pass, nintendo switch, nintendo direct, switch oled, dualsense, joy con, ps plus,
      console gaming, gamecube, nintendo 64, snes, sega genesis, game boy, retro gaming, super mario, smash bros]
    hints: [console, controller, nintendo, sega, exclusive, handheld, trophy, wii, switch]
  - name: video_gaming.pc_games
    iab_id: "684"
    description: Playing games on a PC.
    phrases: [pc gaming, pc games, pc gameplay, pc gamer, steam deck, steam sale, steam games, steam next fest, epic games store, rog ally,
      low end pc, fps boost, best graphics settings, ultra settings, nexus mods, garrys mod, gmod, geforce now]
    hints: [steam, pc, mods, fps, early access, ray tracing, keyboard and mouse, indie, valve]
  - name: video_gaming.mobile_games
    iab_id: "683"
    description: Games for phones and tablets.
    phrases: [mobile game, mobile gaming, android gameplay, ios gameplay, android games, ios games, clash of clans, clash royale,
      brawl stars, pubg mobile, bgmi, free fire, mobile legends, mlbb, cod mobile, pokemon go, candy crush, subway surfers, gacha game,
      monopoly go]
    hints: [mobile, android, ios, gacha, supercell, f2p, gems, summons, gameplay]
  - name: video_gaming.esports
    iab_id: "682"
    description: Competitive gaming, its teams and tournaments.
    phrases: [esports, e sports, esport tournament, lck, lcs highlights, lec highlights, lol worlds, valorant champions, vct, blast premier,
      esl pro league, intel extreme masters, dreamhack, rocket league championship, fortnite champion series, call of duty league,
      overwatch league, fnatic, team liquid, faze clan, natus vincere, capcom cup]
    hints: [tournament, pro player, grand final, roster, scrims, bracket, qualifier, competitive, lan]
  - name: video_gaming.shooters
    iab_id: "686"
    description: First-person and third-person shooters.
    phrases: [first person shooter, fps game, call of duty, black ops 6, modern warfare 3, mw2, mw3, counter strike, csgo, cs go, cs2,
      valorant, overwatch 2, rainbow six siege, battlefield 2042, halo infinite, destiny 2, escape from tarkov, doom eternal,
      team fortress 2, helldivers, marvel rivals]
    hints: [fps, shooter, loadout, headshot, cod, aim, sniper, killstreak, battlefield, overwatch]
  - name: video_gaming.battle_royale
    iab_id: "686"
    description: Last-player-standing games such as Fortnite and PUBG.
    phrases: [battle royale, fortnite, pubg, bgmi, apex legends, cod warzone, call of duty warzone, warzone loadout, warzone gameplay,
      free fire, victory royale, zero build, solo vs squad, verdansk, rebirth island, erangel, naraka bladepoint, fall guys gameplay]
    hints: [warzone, apex, battle pass, squads, duos, loot, ranked, booyah, chicken dinner]
  - name: video_gaming.sandbox
    iab_id: "688"
    description: Building and survival games such as Minecraft and Roblox.
    phrases: [minecraft, roblox, terraria, hermitcraft, hypixel, skyblock, bedwars, blox fruits, brookhaven rp, bloxburg, sandbox game,
      survival game, valheim, ark survival, palworld, no mans sky, subnautica, 7 days to die, project zomboid, dayz, rust gameplay]
    hints: [survival, crafting, smp, redstone, obby, base, nether, modpack, 100 days]
  - name: video_gaming.action_adventure
    iab_id: "691"
    description: Open-world and story-driven action games.
    phrases: [gta, gta5, grand theft auto, red dead redemption, rdr2, assassins creed, legend of zelda, breath of the wild,
      tears of the kingdom, god of war ragnarok, ghost of tsushima, uncharted 4, tomb raider, horizon forbidden west, batman arkham,
      metal gear solid, far cry 6, hollow knight, black myth wukong, open world game, metroidvania]
    hints: [open world, story mode, mission, stealth, cutscene, walkthrough, zelda, god of war, collectibles]
  - name: video_gaming.role_playing
    iab_id: "687"
    description: Role-playing games, Western and Japanese.
    phrases: [jrpg, crpg, arpg, rpg game, action rpg, elden ring, dark souls, bloodborne, soulslike, baldurs gate, skyrim, fallout 4,
      fallout new vegas, witcher 3, cyberpunk 2077, final fantasy, persona 5, dragon quest, diablo 4, path of exile, genshin impact,
      honkai star rail, monster hunter, pokemon scarlet, nuzlocke]
    hints: [rpg, quest, build, boss, lore, skill tree, dungeon, turn based, pokemon]
  - name: video_gaming.mmos
    iab_id: "696"
    description: Massively multiplayer online games.
    phrases: [mmorpg, mmo, world of warcraft, wow classic, ffxiv, final fantasy xiv, runescape, osrs ironman, guild wars 2,
      elder scrolls online, black desert online, eve online, albion online, maplestory, swtor, warframe, throne and liberty, everquest]
    hints: [raid, guild, pvp, pve, dungeon, leveling, dps, expansion, wow]
  - name: video_gaming.strategy
    iab_id: "690"
    description: Strategy games and battle arenas.
    phrases: [strategy game, real time strategy, turn based strategy, grand strategy, league of legends, dota, teamfight tactics, starcraft,
      age of empires, civilization vi, civ 6, total war warhammer, crusader kings, hearts of iron, hoi4, europa universalis, stellaris,
      xcom, hearthstone, tower defense, moba]
    hints: [strategy, rts, 4x, faction, build order, campaign, tactics, jungle, meta]
  - name: video_gaming.simulation
    iab_id: "688"
    description: Life, city, farm and vehicle simulators.
    phrases: [the sims 4, the sims 3, sims 4 cas, sims 4 build, animal crossing, acnh, stardew valley, cities skylines, farming simulator,
      fs22, fs25, euro truck simulator, ets2, microsoft flight simulator, msfs 2020, planet zoo, planet coaster, factorio, rimworld,
      kerbal space program, simulation game, cozy games]
    hints: [simulator, sim, tycoon, city builder, speed build, management, sandbox, custom content, colony]
  - name: video_gaming.sports_games
    iab_id: "689"
    description: Football, basketball and other sports video games.
    phrases: [ea fc, ea sports fc, fc 24, fc 25, fifa 23, fifa 22, fifa mobile, ultimate team, fut champions, efootball, football manager,
      nba 2k, nba 2k25, nba 2k24, madden nfl, madden 25, mlb the show, wwe 2k, ea ufc, rocket league, dream league soccer]
    hints: [career mode, fut, madden, fifa, 2k, mycareer, pack opening, franchise mode, sbc]
  - name: video_gaming.racing_games
    iab_id: "VK7KD0"
    description: Racing games and sim racing.
    phrases: [racing game, sim racing, simracing, forza horizon, forza motorsport, gran turismo 7, need for speed, mario kart,
      assetto corsa, iracing, beamng, trackmania, dirt rally, the crew motorfest, asphalt 9, wreckfest, fanatec, logitech g29, carx drift]
    hints: [forza, gran turismo, nfs, hotlap, racing, wheel, drift, time trial, kart]
  - name: video_gaming.horror_games
    iab_id: "II436J"
    description: Horror and survival horror games.
    phrases: [horror game, scary game, survival horror, indie horror, horror gameplay, resident evil, silent hill, five nights at freddys,
      fnaf, poppy playtime, phasmophobia, dead by daylight, outlast trials, lethal company, little nightmares, dead space,
      amnesia the bunker, alien isolation, fears to fathom]
    hints: [horror, jumpscare, scary, creepy, all endings, monster, escape, outlast, backrooms]
