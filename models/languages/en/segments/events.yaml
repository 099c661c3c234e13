segments:
  - name: events
    iab_id: "8VZQHL"
    description: Award shows, conventions, trade fairs and other organised gatherings.
    phrases: [awards ceremony, award show, trade show, trade fair, fan convention, comic con, business conference, annual conference,
      keynote speech, event highlights, event recap, opening ceremony, event planning, aftermovie, world expo, charity gala]
    hints: [event, conference, expo, convention, summit, keynote, festival, booth, gala]
  - name: events.award_shows
    iab_id: "162"
    description: Award ceremonies, nominations and red carpets.
    phrases: [academy awards, oscar nominations, oscar winner, oscars red carpet, grammy awards, golden globes, emmy awards, bafta,
      tony awards, brit awards, bet awards, mtv vmas, sag awards, filmfare awards, award show, awards ceremony, red carpet interview]
    hints: [awards, oscars, grammys, emmys, nominee, red carpet, acceptance speech, winner, best picture]
  - name: events.fan_conventions
    iab_id: "185"
    description: Comic, anime and gaming conventions and their cosplay.
    phrases: [comic con, comiccon, sdcc, nycc, anime expo, anime convention, fan expo, fan convention, dragon con, wondercon, d23 expo,
      star wars celebration, blizzcon, gamescom, pax east, vidcon, artist alley, cosplay contest]
    hints: [cosplay, cosplayer, convention, con, panel, fandom, booth, meet and greet, autograph]
