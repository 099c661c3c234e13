segments:
  - name: personal_celebrations_and_life_events
    iab_id: "163"
    description: Weddings, birthdays and the other milestones of life.
    phrases: [wedding day, wedding ceremony, birthday party, birthday vlog, baby shower, gender reveal, graduation ceremony, graduation day,
      wedding anniversary, marriage proposal, engagement party, bachelor party, bachelorette party, prom night, promposal, quinceanera,
      bar mitzvah, funeral service, retirement party]
    hints: [wedding, birthday, anniversary, graduation, celebration, party, prom, ceremony, surprise]
  - name: personal_celebrations_and_life_events.weddings
    iab_id: "165"
    description: Planning and celebrating weddings.
    phrases: [wedding day, wedding planning, wedding dress, wedding ceremony, wedding reception, wedding film, wedding video,
      wedding highlights, wedding vows, wedding venue, wedding decor, wedding speech, destination wedding, bridal shower, bridesmaid dress,
      best man speech, engagement ring, say yes to the dress, pre wedding]
    hints: [wedding, bride, groom, bridal, bridesmaid, vows, engaged, first dance, elopement]
  - name: personal_celebrations_and_life_events.birthdays
    iab_id: "170"
    description: Birthday parties, surprises and greetings.
    phrases: [birthday party, birthday vlog, birthday surprise, birthday celebration, birthday decoration, birthday cake, birthday gift,
      birthday haul, birthday wishes, happy birthday song, first birthday, 1st birthday, 18th birthday, 21st birthday, sweet 16 party,
      what i got for my birthday, cake smash]
    hints: [birthday, bday, party, balloons, presents, candles, surprise, cake, turning]
