segments:
  - name: war_and_conflicts
    iab_id: "389"
    topic: war
    description: Wars and armed conflict, past and present.
    phrases: [ukraine war, war in ukraine, gaza war, israel hamas war, world war 2, world war ii, world war 1, ww2, wwii, ww1, vietnam war,
      korean war, iraq war, american civil war, airstrike, missile strike, drone strike, ceasefire, combat footage, war crimes,
      armed conflict, military operation, counteroffensive]
    hints: [war, military, troops, army, soldiers, invasion, frontline, artillery, nato, battle]
