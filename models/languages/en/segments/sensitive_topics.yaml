segments:
  - name: sensitive_topics
    iab_id: "v9i3On"
    description: Subjects many advertisers avoid, such as explicit content, weapons, drugs, hate and terrorism.
    phrases: [pornography, explicit content, nsfw, graphic violence, hate speech, white supremacist, terrorism, terrorist attack,
      mass shooting, suicide bombing, sexual assault, human trafficking, illegal drugs, drug overdose, self harm, assault rifle,
      online piracy, cracked software, abortion debate, violent extremism]
    hints: [explicit, uncensored, graphic, nude, gore, racist, firearm, cocaine, vaping, scam, extremist]
