segments:
  - name: hobbies_and_interests
    iab_id: "239"
    topic: hobbies
    description: Crafts, collecting, tabletop games and other pastimes.
    phrases: [arts and crafts, diy crafts, craft ideas, new hobby, hobby ideas, model kit, scale model, board game, coin collecting,
      woodworking, crochet, drawing tutorial, metal detecting, magic trick, beekeeping, birdwatching, genealogy, ham radio, bushcraft,
      ghost hunting]
    hints: [hobby, craft, diy, handmade, collection, collector, tutorial, kit, miniature]
  - name: hobbies_and_interests.crafts
    iab_id: "248"
    description: Paper crafts, pottery, jewellery and other handmade projects.
    phrases: [diy crafts, craft ideas, arts and crafts, paper craft, origami, scrapbooking, card making, junk journal, cricut, resin art,
      polymer clay, air dry clay, pottery wheel, candle making, soap making, jewelry making, macrame, decoupage, diamond painting,
      bullet journal, leathercraft]
    hints: [craft, handmade, diy, glue, beads, clay, stamping, cardstock, pottery]
  - name: hobbies_and_interests.drawing_and_painting
    iab_id: "248"
    description: Learning to draw and paint with traditional materials.
    phrases: [how to draw, drawing tutorial, easy drawing, pencil drawing, portrait drawing, figure drawing, draw with me, sketchbook,
      urban sketching, painting tutorial, acrylic painting, oil painting, watercolor painting, watercolour painting, gouache, acrylic pour,
      plein air, colored pencil, oil pastel, art supplies, calligraphy]
    hints: [drawing, painting, sketch, watercolor, acrylic, canvas, brush, shading, markers]
  - name: hobbies_and_interests.needlework
    iab_id: "253"
    description: Sewing, knitting, crochet and embroidery.
    phrases: [crochet, knitting, amigurumi, granny square, sewing tutorial, sewing machine, sewing pattern, sew with me, how to sew,
      quilting, quilt block, embroidery, cross stitch, needlepoint, needle felting, yarn haul, dressmaking, cutting and stitching,
      flosstube]
    hints: [sewing, knit, yarn, stitch, fabric, pattern, quilt, needle, thread]
  - name: hobbies_and_interests.woodworking
    iab_id: "257"
    description: Making things from wood and the tools for it.
    phrases: [woodworking, woodworker, woodturning, wood turning, wood carving, woodshop, wood lathe, table saw, miter saw, router table,
      hand plane, dovetail joint, mortise and tenon, joinery, carpentry, furniture making, epoxy table, workbench build, whittling, festool]
    hints: [wood, plywood, walnut, chisel, lathe, sanding, jig, lumber, workshop]
  - name: hobbies_and_interests.photography
    iab_id: "255"
    description: Taking and editing photographs.
    phrases: [photography tips, photography tutorial, street photography, portrait photography, landscape photography, wildlife photography,
      film photography, macro photography, product photography, pov photography, astrophotography, photo editing, lightroom,
      photoshop tutorial, shutter speed, long exposure, 35mm film, posing tips]
    hints: [photography, photographer, photo, lens, aperture, iso, bokeh, composition, photoshoot]
  - name: hobbies_and_interests.musical_instruments
    iab_id: "243"
    description: Learning, playing and choosing musical instruments.
    phrases: [guitar lesson, guitar tutorial, guitar chords, guitar tabs, guitar pedal, guitar amp, guitar review, fingerstyle,
      piano tutorial, piano lesson, learn piano, drum lesson, drum cover, bass lesson, bass cover, violin lesson, ukulele tutorial,
      stratocaster, telecaster, music theory, backing track, synthesia]
    hints: [guitar, piano, drums, bass, violin, ukulele, chords, scales, fender, sheet music]
  - name: hobbies_and_interests.content_creation
    iab_id: "264"
    description: Producing video, podcasts and music.
    phrases: [video editing, premiere pro, davinci resolve, final cut pro, capcut tutorial, after effects tutorial, color grading,
      filmmaking, obs studio, youtube growth, grow on youtube, start a youtube channel, start a podcast, music production, fl studio,
      ableton, logic pro, mixing and mastering, audio interface, vst plugin]
    hints: [editing, creator, b roll, microphone, thumbnail, transitions, daw, plugin, home studio]
  - name: hobbies_and_interests.board_games
    iab_id: "270"
    description: Board games, jigsaws and puzzles.
    phrases: [board game, boardgame, tabletop game, catan, gloomhaven, ticket to ride game, wingspan game, dice tower, worker placement,
      jigsaw puzzle, rubiks cube, speedcubing, sudoku, crossword, wordle, puzzle box, scrabble, brain teaser]
    hints: [puzzle, tabletop, dice, meeple, how to play, monopoly, riddle, expansion, rulebook]
  - name: hobbies_and_interests.chess
    iab_id: "270"
    description: Chess games, openings and tournaments.
    phrases: [chess game, chess opening, chess tactics, chess puzzle, chess strategy, chess tournament, chess championship,
      chess grandmaster, chess endgame, chess lesson, chess com, lichess, blitz chess, bullet chess, speed chess, sicilian defense,
      chess olympiad, play chess]
    hints: [chess, checkmate, grandmaster, gambit, fide, elo, pawn, rook, stockfish]
  - name: hobbies_and_interests.trading_cards
    iab_id: "271"
    description: Trading card games and card collecting.
    phrases: [trading cards, tcg, pokemon cards, magic the gathering, mtg commander, mtg arena, yugioh, yu gi oh, lorcana,
      one piece card game, booster box, elite trainer box, sports cards, baseball cards, hobby box, panini prizm, topps chrome, psa grading,
      deck profile]
    hints: [cards, booster, deck, mtg, pulls, pack opening, holo, graded, rookie card]
  - name: hobbies_and_interests.tabletop_roleplaying
    iab_id: "272"
    description: Tabletop role-playing games and miniature wargames.
    phrases: [dungeons and dragons, dungeons dragons, dnd 5e, d d 5e, dnd campaign, ttrpg, tabletop rpg, dungeon master, pathfinder 2e,
      dimension 20, critical role campaign, roll20, warhammer 40k, age of sigmar, games workshop, miniature painting, wargaming miniatures,
      dnd character]
    hints: [dnd, d d, campaign, dice, miniatures, warhammer, homebrew, one shot, actual play]
  - name: hobbies_and_interests.models_and_rc
    iab_id: "242"
    description: Scale models, building sets and radio-controlled vehicles.
    phrases: [scale model, model kit, model train, model railway, model railroad, ho scale, gunpla, tamiya, airfix, diorama, diecast,
      lego set, lego moc, lego technic, lego review, rc car, rc plane, rc truck, rc crawler, traxxas, fpv drone]
    hints: [lego, rc, model, scale, airbrush, minifigure, brushless, speed build, hot wheels]
  - name: hobbies_and_interests.collecting
    iab_id: "261"
    description: Coins, antiques, records and other collectables.
    phrases: [coin collecting, coin collection, rare coins, coin roll hunting, numismatics, stamp collecting, philately, antiques roadshow,
      antique mall, antique store, estate sale, flea market finds, vinyl collection, record collection, funko pop, action figure review,
      hot toys, memorabilia, metal detecting]
    hints: [collection, collector, collectible, antique, vintage, rare, coin, auction, appraisal]
  - name: hobbies_and_interests.magic
    iab_id: "241"
    description: Magic tricks and illusions, performed and taught.
    phrases: [magic trick, card trick, coin trick, card magic, coin magic, street magic, close up magic, stage magic, magic tutorial,
      magic revealed, magic show, sleight of hand, cardistry, mentalism, illusionist, magician reacts]
    hints: [magic, magician, trick, illusion, revealed, deck, shuffle, vanish, mentalist]
  - name: hobbies_and_interests.paranormal
    iab_id: "244"
    description: Ghosts, UFOs and other unexplained phenomena.
    phrases: [paranormal, ghost hunting, ghost hunters, ghost adventures, ghost sighting, ghost caught on camera, real ghost stories,
      haunted places, poltergeist activity, spirit box, ouija board, ufo sighting, alien abduction, bigfoot sighting, cryptid, skinwalker]
    hints: [ghost, haunted, ufo, supernatural, unexplained, evp, bigfoot, aliens, haunting]
