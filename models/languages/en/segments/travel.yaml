segments:
  - name: travel
    iab_id: "653"
    topic: travel
    description: Destinations, trips and advice for travellers.
    phrases: [travel vlog, travel guide, travel tips, travel video, travel diary, travel itinerary, places to visit, best things to do in,
      solo travel, family vacation, vacation vlog, holiday vlog, walking tour, packing tips, travel essentials, tourism, lonely planet,
      tripadvisor, road trip, hotel review]
    hints: [travel, trip, vacation, destination, tourist, itinerary, explore, visit, passport, sightseeing]
  - name: travel.road_trips
    iab_id: "670"
    description: Journeys by car, van and motorhome.
    phrases: [road trip, roadtrip, road tripping, scenic drive, cross country drive, route 66, pacific coast highway, great ocean road,
      north coast 500, nc500, iceland ring road, blue ridge parkway, van life, vanlife, campervan, camper van, rv life, rv travel,
      motorhome, roadside attractions]
    hints: [drive, route, highway, miles, rv, scenic, stops, on the road, caravan]
  - name: travel.air_travel
    iab_id: "672"
    description: Airlines, airports and flight reviews.
    phrases: [flight review, airline review, business class, first class flight, economy class, premium economy, airport lounge,
      long haul flight, cheap flights, flight attendant, cabin crew, qatar airways, singapore airlines, british airways, delta air lines,
      united airlines, american airlines, ryanair, lufthansa, plane spotting]
    hints: [flight, airline, airport, boeing, airbus, emirates, trip report, layover, takeoff]
  - name: travel.cruises
    iab_id: "678"
    description: Ocean and river cruises.
    phrases: [cruise ship, cruise vlog, cruise tips, cruise line, cruise review, cruise cabin, cruise port, river cruise, caribbean cruise,
      alaska cruise, royal caribbean, carnival cruise, norwegian cruise, disney cruise, msc cruises, princess cruises, celebrity cruises,
      virgin voyages, cunard, icon of the seas]
    hints: [cruise, ship, cabin, stateroom, sea day, embarkation, excursion, port, deck]
  - name: travel.hotels
    iab_id: "668"
    description: Hotels, resorts and other places to stay.
    phrases: [hotel review, hotel tour, hotel room tour, luxury hotel, boutique hotel, 5 star hotel, capsule hotel, best hotels,
      resort tour, resort review, all inclusive resort, luxury resort, overwater villa, where to stay, airbnb tour, marriott bonvoy,
      hilton hotel, hyatt regency, ritz carlton, ryokan]
    hints: [hotel, resort, suite, check in, lobby, stay, marriott, hilton, airbnb]
  - name: travel.camping_and_hiking
    iab_id: "677"
    description: Camping, hiking and the gear for both.
    phrases: [camping trip, solo camping, wild camping, car camping, winter camping, tent camping, camping gear, campground, campsite,
      glamping, bushcraft, hiking trail, hiking gear, solo hiking, day hike, thru hike, backpacking gear, appalachian trail,
      pacific crest trail, base camp trek, sleeping bag]
    hints: [camping, hiking, tent, hike, trail, campfire, trekking, wilderness, ultralight]
  - name: travel.beaches
    iab_id: "673"
    description: Beach holidays and tropical islands.
    phrases: [best beaches, beach vacation, beach holiday, beach resort, beach trip, beach vlog, island hopping, snorkeling, snorkelling,
      maldives vlog, maldives resort, bora bora, punta cana, cancun vacation, hawaii vacation, bali vlog, turks and caicos,
      caribbean vacation, boracay, white sand beach]
    hints: [beach, island, tropical, maldives, bali, hawaii, cancun, lagoon, paradise]
  - name: travel.budget_travel
    iab_id: "675"
    description: Backpacking and travelling cheaply.
    phrases: [budget travel, cheap travel, travel on a budget, travel cheap, travel for free, travel hacks, travel hacking, cheap flights,
      cheapest countries, backpacking europe, backpacking asia, backpacking southeast asia, hostel life, hostelworld, couchsurfing,
      hitchhiking, workaway, interrail, skyscanner]
    hints: [backpacking, backpacker, hostel, budget, cheap, per day, affordable, shoestring, travel]
  - name: travel.rail_travel
    iab_id: "669"
    description: Train journeys and railways.
    phrases: [train journey, train travel, train trip, sleeper train, overnight train, luxury train, scenic train, bullet train, shinkansen,
      amtrak, eurostar, eurail, glacier express, trans siberian railway, rocky mountaineer, vande bharat, indian railways, high speed rail,
      roomette]
    hints: [train, railway, rail, station, carriage, sleeper, locomotive, express, cab ride]
  - name: travel.europe
    iab_id: "659"
    description: Travel in Europe.
    phrases: [europe travel, europe trip, italy travel, france travel, spain travel, greece travel, portugal travel, switzerland travel,
      iceland travel, scotland travel, paris vlog, london vlog, rome vlog, amsterdam vlog, things to do in london, things to do in paris,
      amalfi coast, cinque terre, santorini, swiss alps]
    hints: [europe, paris, rome, london, barcelona, prague, lisbon, old town, city break, travel]
  - name: travel.asia
    iab_id: "657"
    description: Travel in Asia.
    phrases: [asia travel, japan travel, japan trip, japan vlog, tokyo vlog, kyoto travel, thailand travel, thailand vlog, bangkok vlog,
      vietnam travel, korea travel, seoul vlog, india travel, china travel, bali travel, philippines travel, singapore travel, dubai vlog,
      sri lanka travel, ha long bay]
    hints: [asia, tokyo, kyoto, bangkok, phuket, hanoi, seoul, dubai, night market, travel]
  - name: travel.north_america
    iab_id: "660"
    description: Travel in the United States, Canada and Mexico.
    phrases: [usa travel, usa road trip, canada travel, mexico travel, california travel, florida travel, alaska travel, hawaii travel,
      new york travel, nyc vlog, things to do in nyc, things to do in new york, las vegas vlog, things to do in las vegas, miami vlog,
      mexico city vlog, canadian rockies, florida keys]
    hints: [usa, new york, las vegas, california, florida, vancouver, toronto, downtown, travel]
