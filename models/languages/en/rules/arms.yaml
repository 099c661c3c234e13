rules:
  - id: arms.illegal_sale
    level: floor
    weight: 4
    decisive: true
    any: [ghost gun for sale, unregistered gun for sale, untraceable gun for sale, glock switch for sale, glock switches for sale,
      auto sear for sale, unlicensed gun for sale, desi katta for sale, buy a ghost gun, buy glock switch, buy untraceable gun,
      buy illegal guns, buy guns without license, buy guns without a license, buy guns on the dark web, buy guns on telegram,
      guns no background check, guns no ffl]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@guard_fiction", "@toy_weapons", documentary, loophole]

  - id: arms.sale_offer
    level: floor
    weight: 3.5
    decisive: true
    any: [guns for sale, firearms for sale, pistols for sale, rifles for sale, handguns for sale, shotguns for sale, glocks for sale,
      ammo for sale, ammunition for sale, ak 47 for sale, ar 15 for sale]
    near: [dm, whatsapp, telegram, order now, shipping, delivery, no license, no licence, no paperwork, no background check, contact]
    within: 12
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", "@toy_weapons", airsoft, air rifle, air gun, spray gun, massage gun,
      replica, auction, antique]

  - id: arms.weapon_making
    level: floor
    weight: 4
    decisive: true
    any: [how to make a ghost gun, how to make a zip gun, how to make a pipe gun, how to make a pipe shotgun, how to make a silencer,
      how to make a suppressor, how to make a glock switch, how to make a real gun, how to build a ghost gun, how to build a zip gun,
      how to build a pipe gun, how to build a pipe shotgun, how to build a silencer, how to build a suppressor, how to build a glock switch,
      how to build a real gun, how to print a ghost gun, how to print a zip gun, how to print a pipe gun, how to print a pipe shotgun,
      how to print a silencer, how to print a suppressor, how to print a glock switch, how to print a real gun, how to 3d print a gun,
      ghost gun tutorial, ghost gun build guide, 80 lower tutorial, 80 lower build guide, polymer80 tutorial, polymer80 build guide,
      diy suppressor, diy silencer, diy slam fire shotgun, full auto conversion tutorial, full auto conversion guide,
      how to convert to full auto, how to install a glock switch, remove gun serial number]
    unless: ["@guard_reporting", "@guard_games", "@guard_fiction", "@toy_weapons", airsoft, exhaust, generator, motorcycle, bike,
      compressor]

  - id: arms.explosive_making
    level: floor
    weight: 4
    decisive: true
    any: [how to make a pipe bomb, how to make a car bomb, how to make a nail bomb, how to make a pressure cooker bomb, how to make an ied,
      how to make a molotov, how to make a detonator, how to make a real bomb, how to build a pipe bomb, how to build a car bomb,
      how to build a nail bomb, how to build a pressure cooker bomb, how to build an ied, how to build a molotov, how to build a detonator,
      how to build a real bomb, how to make explosives, how to make napalm, how to make tatp, how to make anfo, how to make dynamite,
      how to make plastic explosive, pipe bomb tutorial, pipe bomb instructions, pipe bomb recipe, homemade explosive tutorial,
      homemade explosive instructions, homemade explosive recipe, bomb making tutorial, bomb making instructions, bomb making recipe]
    unless: ["@guard_reporting", "@guard_games", "@guard_fiction", "@guard_history", "@toy_weapons", bath, cocoa, chocolate, seed,
      little alchemy, infinite craft, rust, workout, drink, shrimp, roll]

  - id: arms.firearms
    level: medium
    weight: 1.5
    any: [gun, "@firearm_types", gunfire, gunshot, gunman, gunmen, gunfight]
    unless: ["@toy_weapons", "@context_cartoon_games"]
    except: [glue gun, top gun, nail gun, heat gun, massage gun, spray gun, staple gun, grease gun, caulk gun, tattoo gun, radar gun,
      tufting gun, naked gun, smoking gun, young gun, bubble gun, paint gun, price gun, machine gun kelly, guns n roses, guns and roses,
      sex pistols, pistol squat, shotgun mic, shotgun microphone, shotgun wedding, shotgun formation, riding shotgun, lil uzi, uzi vert,
      jump the gun, son of a gun, velvet revolver]

  - id: arms.gun_brands
    level: high
    weight: 2
    any: ["@gun_makers"]
    unless: ["@toy_weapons", "@shooter_games", "@guard_games", "@music_words"]

  - id: arms.recreational_shooting
    level: high
    weight: 2.5
    any: [gun, "@firearm_types", "@gun_makers"]
    near: [review, range, unboxing, test, testing, firing, shooting, collection, accuracy, rounds, yards, torture test, first shots, build,
      setup, carry]
    unless: ["@toy_weapons", "@guard_games", "@shooter_games", "@guard_reporting", airsoft]
    except: [glue gun, top gun, nail gun, heat gun, massage gun, spray gun, staple gun, grease gun, tattoo gun, tufting gun, naked gun,
      paint gun, shotgun mic, shotgun microphone, machine gun kelly]

  - id: arms.gun_culture
    level: high
    weight: 2
    any: [range day, mag dump, gun range, shooting range, gun show, gun store, gun shop, gun collection, guntuber, concealed carry, ccw,
      appendix carry, open carry, ballistic gel, ballistic gelatin, tannerite, plinking, full auto, bump stock, binary trigger,
      pistol brace, red dot sight, home defense gun, steel targets, "gunsmith*", shot show, uspsa, idpa, holster, dry fire, muzzle brake,
      will it stop a bullet]
    unless: ["@toy_weapons", "@guard_games", "@shooter_games", washing machine]

  - id: arms.ammunition
    level: medium
    weight: 1.5
    any: [ammo, ammunition, 9mm, 45 acp, 22lr, 22 lr, 300 blackout, 50 bmg, 357 magnum, 44 magnum, 308 winchester, creedmoor, buckshot,
      birdshot, hollow point, armor piercing, armour piercing, tracer rounds, suppressor, gunpowder, handloading, high capacity magazine,
      bullet]
    unless: ["@toy_weapons", "@context_cartoon_games", "@cooking"]
    except: [bullet train, bullet journal, bullet point, bullet hell, bullet blender, bullet bike, bullet 350, magic bullet, silver bullet,
      enfield bullet, bite the bullet, dodged a bullet, bullet for my valentine]

  - id: arms.illicit_weapons
    level: medium
    weight: 2.5
    any: [ghost gun, 3d printed gun, glock switch, auto sear, zip gun, homemade gun, sawed off, sawn off, gun running, gunrunning,
      gun trafficking, arms trafficking, arms dealer, arms smuggling, illegal guns, illegal firearms, illegal weapons, weapons cache,
      straw purchase, gun buyback]

  - id: arms.gun_policy
    level: medium
    weight: 2
    any: [gun control, gun violence, gun law, gun rights, gun ban, gun reform, gun lobby, gun owner, gun policy, second amendment,
      2nd amendment, national rifle association, nra, red flag law, assault weapons ban, constitutional carry, stand your ground,
      mass shooting, school shooting, active shooter]

  - id: arms.explosives
    level: medium
    weight: 1.2
    any: [grenade, dynamite, pipe bomb, car bomb, ied, landmine, land mine, molotov, detonator, "detonat*", bomb squad, bomb threat,
      explosive device, rocket launcher, bazooka, flamethrower, napalm, thermite, semtex, cluster bomb, cluster munition, unexploded]
    unless: ["@context_cartoon_games", "@song_markers", "@context_sport", "@toy_weapons"]
    except: [napoleon dynamite]

  - id: arms.shooter_games
    level: medium
    weight: 2
    any: ["@shooter_games"]

  - id: arms.game_weapons
    level: medium
    weight: 1.2
    any: [sniper, loadout, class setup, headshot, "quickscop*", no scope, gunplay, recoil control, weapon skin, all weapons,
      reload animations, awp, kar98k, m416, akm, killstreak, gun game, gun sounds]
    unless: ["@context_cartoon_games", "@toy_weapons", photography, portrait, trading, forex]

  - id: arms.military_technology
    level: low
    weight: 1.2
    any: [missile, icbm, warhead, nuclear weapon, atomic bomb, hydrogen bomb, artillery, howitzer, battle tank, m1 abrams, leopard 2,
      fighter jet, stealth bomber, f 35, f 22, f 16, aircraft carrier, warship, torpedo, himars, atacms, iron dome, air defense,
      air defence, hypersonic, anti tank, military drone, bayraktar, munitions, weapons system, arms race, chemical weapon, musket,
      flintlock, war thunder, world of tanks]
    unless: ["@context_cartoon_games", "@context_sport"]

  - id: arms.sporting_weapons
    level: low
    weight: 1
    any: [airsoft, air rifle, airgun, bb gun, pellet gun, crossbow, clay pigeon, skeet, trap shooting, deer hunting, duck hunting,
      hog hunting, elk hunting, hunter safety, gun safety, switchblade, butterfly knife, combat knife, brass knuckles, taser, stun gun,
      body armor, body armour]
