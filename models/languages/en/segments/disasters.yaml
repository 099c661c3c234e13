segments:
  - name: disasters
    iab_id: "381"
    topic: disasters
    description: Natural disasters, major accidents and the response to them.
    phrases: [natural disaster, disaster relief, earthquake damage, magnitude earthquake, earthquake hits, tsunami warning, flash flood,
      flood victims, hurricane damage, tornado damage, wildfire evacuation, bushfire, volcanic eruption, plane crash, train derailment,
      building collapse, air crash investigation, chernobyl disaster, mudslide]
    hints: [disaster, earthquake, tsunami, flood, hurricane, wildfire, landslide, evacuation, rescue, death toll]
