segments:
  - name: attractions
    iab_id: "150"
    topic: attractions
    description: Places to visit for a day or a night out, from theme parks and zoos to museums and landmarks.
    phrases: [tourist attraction, theme park, amusement park, water park, museum tour, zoo tour, aquarium tour, botanical garden,
      observation deck, county fair, state fair, mall tour, famous landmarks, madame tussauds, london eye, visitor attraction,
      nightclub tour]
    hints: [attraction, admission, tickets, visitors, park, exhibit, landmark, ride, walkthrough]
  - name: attractions.theme_parks
    iab_id: "151"
    description: Theme parks, water parks and their rides.
    phrases: [theme park, amusement park, roller coaster pov, rollercoaster pov, on ride pov, disneyland, disney world, magic kingdom,
      epcot, universal orlando, universal studios hollywood, six flags, cedar point, alton towers, legoland, busch gardens, europa park,
      water park, waterpark, dark ride, thorpe park]
    hints: [roller coaster, coaster, ride, pov, queue, disney, lightning lane, water slide, annual pass, universal studios]
  - name: attractions.museums
    iab_id: "155"
    description: Museums, galleries and their exhibitions.
    phrases: [museum tour, museum visit, museum exhibit, museum exhibition, art museum, history museum, science museum, british museum,
      louvre museum, tate modern, rijksmuseum, uffizi, vatican museums, museum of modern art, metropolitan museum, national gallery,
      gallery tour]
    hints: [museum, gallery, exhibit, exhibition, curator, artifact, smithsonian, louvre, moma]
  - name: attractions.zoos_and_aquariums
    iab_id: "178"
    description: Visits to zoos, safari parks and public aquariums.
    phrases: [zoo tour, zoo visit, zoo trip, zoo vlog, day at the zoo, trip to the zoo, zookeeper, safari park, petting zoo, san diego zoo,
      chester zoo, bronx zoo, australia zoo, georgia aquarium, monterey bay aquarium, sea life aquarium, seaworld]
    hints: [zoo, aquarium, keeper, enclosure, giraffe, penguin, panda, feeding time, wildlife park]
  - name: attractions.national_parks
    iab_id: "160"
    description: National parks, nature reserves and scenic places.
    phrases: [national park, state park, nature reserve, national forest, provincial park, yosemite valley, grand canyon, old faithful,
      great smoky mountains, niagara falls, lake district, peak district, snowdonia, plitvice, lake louise, wildlife refuge,
      monument valley]
    hints: [yellowstone, yosemite, zion, banff, waterfall, canyon, ranger, trail, scenic, overlook]
  - name: attractions.historic_sites
    iab_id: "153"
    description: Tours of castles, ruins, monuments and other historic places.
    phrases: [historic site, world heritage site, castle tour, palace tour, cathedral tour, ancient ruins, archaeological site,
      machu picchu, angkor wat, stonehenge, great wall of china, pyramids of giza, tower of london, roman colosseum, palace of versailles,
      chichen itza, english heritage]
    hints: [castle, palace, ruins, monument, fort, heritage, unesco, taj mahal, acropolis, eiffel tower]
