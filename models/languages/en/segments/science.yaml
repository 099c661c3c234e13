segments:
  - name: science
    iab_id: "464"
    topic: science
    description: The natural sciences, research and experiments.
    phrases: [science experiment, science explained, science facts, science project, science news, science documentary, scientific method,
      scientists discover, physics lecture, quantum physics, chemistry experiment, biology, astronomy, geology, neuroscience, paleontology,
      climate science, kurzgesagt, veritasium, scishow]
    hints: [science, scientist, experiment, research, theory, laboratory, discovery, physics, chemistry, stem]
  - name: science.space
    iab_id: "472"
    description: Astronomy and spaceflight.
    phrases: [astronomy, astrophysics, nasa, spacex, isro, rocket launch, falcon 9, space station, space exploration, space telescope, jwst,
      our solar system, black holes explained, supermassive black hole, exoplanet, milky way galaxy, mars rover, moon landing,
      solar eclipse, neutron star, cosmology]
    hints: [space, universe, planet, galaxy, orbit, telescope, astronaut, black hole, asteroid, mars]
  - name: science.physics
    iab_id: "471"
    description: Physics, from mechanics to quantum theory.
    phrases: [quantum physics, quantum mechanics, quantum entanglement, particle physics, nuclear physics, theoretical physics,
      physics lecture, physics experiment, physics explained, physicist, general relativity, special relativity, thermodynamics,
      electromagnetism, string theory, hadron collider, nuclear fusion, laws of motion, kinematics, double slit]
    hints: [physics, quantum, gravity, particle, energy, momentum, relativity, photon, cern]
  - name: science.biology
    iab_id: "465"
    description: Living things, genetics and the human body.
    phrases: [biology, biologist, microbiology, biochemistry, photosynthesis, mitosis, meiosis, dna replication, crispr, gene editing,
      natural selection, human evolution, cell membrane, cellular respiration, anatomy and physiology, under the microscope, neuroscience,
      zoology, botany]
    hints: [cell, dna, gene, genetics, evolution, organism, bacteria, enzyme, species]
  - name: science.chemistry
    iab_id: "466"
    description: Elements, reactions and laboratory chemistry.
    phrases: [organic chemistry, inorganic chemistry, physical chemistry, general chemistry, chemistry experiment, chemistry class,
      chemistry lab, chemical reaction, chemical bonding, chemical equations, periodic table, stoichiometry, titration, electrochemistry,
      covalent bond, acids and bases, mole concept, atomic structure]
    hints: [chemistry, chemical, molecule, element, acid, reaction, compound, atom, synthesis]
  - name: science.environment
    iab_id: "467"
    description: Climate, conservation and clean energy.
    phrases: [climate change, global warming, climate crisis, climate science, renewable energy, clean energy, solar power, wind power,
      carbon emissions, carbon footprint, greenhouse gases, plastic pollution, air pollution, deforestation, biodiversity, rewilding,
      zero waste, sustainable living, sea level rise]
    hints: [climate, environment, sustainability, conservation, recycling, pollution, emissions, ecosystem, net zero]
  - name: science.weather
    iab_id: "390"
    description: Forecasts, storms and how weather works.
    phrases: [weather forecast, weather update, weather report, weather channel, severe weather, meteorologist, meteorology, storm chasing,
      storm chaser, tornado warning, winter storm, tropical storm, hurricane forecast, polar vortex, cold front, met office, accuweather,
      supercell thunderstorm]
    hints: [weather, forecast, storm, rain, snow, radar, tornado, heatwave, temperature]
  - name: science.geology
    iab_id: "470"
    description: Rocks, minerals, fossils and the forces that shape the Earth.
    phrases: [geology, geologist, earth science, plate tectonics, tectonic plates, rock cycle, igneous rocks, sedimentary rocks,
      metamorphic rocks, rocks and minerals, mineralogy, rockhounding, fossil hunting, volcanology, how volcanoes work, seismology,
      geomorphology]
    hints: [rocks, mineral, fossil, volcano, magma, crust, erosion, fault, glacier]
