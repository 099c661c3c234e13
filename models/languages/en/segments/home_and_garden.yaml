segments:
  - name: home_and_garden
    iab_id: "274"
    topic: home
    description: Improving, decorating and looking after a home and garden.
    phrases: [home improvement, home decor, interior design, home renovation, room makeover, home makeover, diy home, home repair,
      home organization, clean with me, gardening, garden tour, landscaping, lawn care, home depot, ikea, hgtv, homesteading,
      home appliances]
    hints: [home, house, garden, diy, furniture, kitchen, backyard, decor, bedroom]
  - name: home_and_garden.gardening
    iab_id: "275"
    description: Growing vegetables, flowers and houseplants.
    phrases: [gardening, garden tour, vegetable garden, flower garden, container garden, raised garden bed, seed starting, growing tomatoes,
      composting, permaculture, allotment garden, houseplants, house plants, indoor plants, plant care, plant propagation, repotting,
      bonsai, monstera, hydroponics, gardeners world]
    hints: [garden, plants, seeds, soil, compost, pruning, harvest, perennial, succulent, greenhouse]
  - name: home_and_garden.diy
    iab_id: "280"
    description: Do-it-yourself repairs, installations and tools for the home.
    phrases: [home improvement, home repair, diy home, diy plumbing, drywall, handyman, leaky faucet, clogged drain, toilet repair,
      electrical outlet, how to tile, laminate flooring, vinyl plank, caulking, how to paint a room, power tools, cordless drill,
      impact driver, dewalt, makita tools, ryobi, milwaukee tool, this old house]
    hints: [diy, install, repair, plumbing, wiring, tile, drill, paint, home depot, lowes]
  - name: home_and_garden.renovation
    iab_id: "276"
    description: Remodelling and building homes.
    phrases: [home renovation, house renovation, kitchen renovation, bathroom renovation, kitchen remodel, bathroom remodel, home remodel,
      basement remodel, fixer upper, house build, building a house, house construction, home extension, loft conversion, cabin build,
      tiny house build, barndominium, grand designs, chateau renovation]
    hints: [renovation, remodel, renovating, contractor, framing, roofing, demolition, foundation, before and after]
  - name: home_and_garden.interior_design
    iab_id: "283"
    description: Decorating and furnishing rooms.
    phrases: [interior design, interior designer, home decor, room decor, wall decor, room makeover, bedroom makeover, apartment makeover,
      decorate with me, decorating ideas, living room ideas, ikea hack, ikea haul, furniture flip, farmhouse decor, home styling, homegoods,
      wayfair, architectural digest]
    hints: [decor, interior, furniture, sofa, rug, makeover, ikea, cozy, minimalist]
  - name: home_and_garden.cleaning_and_organizing
    iab_id: "274"
    description: Cleaning, decluttering and organising the home.
    phrases: [clean with me, cleaning motivation, cleaning hacks, cleaning tips, cleaning routine, house cleaning, speed cleaning,
      spring cleaning, carpet cleaning, declutter, decluttering, home organization, pantry organization, closet organization,
      organize with me, konmari, laundry routine, homemaking, scrub daddy]
    hints: [cleaning, organize, organization, tidy, laundry, storage, deep clean, stain, restock]
  - name: home_and_garden.lawn_and_landscaping
    iab_id: "284"
    description: Lawns, patios and outdoor spaces.
    phrases: [landscaping, landscape design, lawn care, lawn mowing, lawn mower, overgrown lawn, overgrown yard, zero turn mower,
      string trimmer, leaf blower, hedge trimming, backyard makeover, garden makeover, paver patio, retaining wall, sprinkler system,
      artificial grass, composite decking, pergola]
    hints: [lawn, yard, backyard, patio, mowing, grass, mulch, fence, weeds]
  - name: home_and_garden.appliances
    iab_id: "278"
    description: Choosing, using and fixing household appliances.
    phrases: [home appliances, kitchen appliances, appliance repair, washing machine, tumble dryer, washer and dryer, dishwasher review,
      refrigerator review, fridge freezer, vacuum cleaner, robot vacuum, cordless vacuum, roomba, roborock, dyson v15, air purifier,
      dehumidifier, air fryer review, induction cooktop, vitamix]
    hints: [appliance, fridge, refrigerator, dishwasher, vacuum, dryer, oven, dyson, air conditioner]
  - name: home_and_garden.smart_home
    iab_id: "277"
    description: Connected devices, automation and security for the home.
    phrases: [smart home, home automation, home assistant, homekit, smartthings, google home, google nest, amazon echo, echo dot,
      philips hue, smart lights, smart plug, smart lock, smart thermostat, video doorbell, ring doorbell, home security camera, simplisafe,
      zigbee]
    hints: [alexa, automation, sensor, hub, thermostat, doorbell, matter, nest, voice control]
