segments:
  - name: pop_culture
    iab_id: "432"
    topic: pop
    description: Celebrities, creators, trends and internet culture.
    phrases: [pop culture, celebrity news, celebrity gossip, celebrity interview, tmz, daily vlog, tiktok trend, tiktok compilation,
      viral video, memes compilation, youtuber drama, influencer drama, internet culture, storytime, 24 hour challenge, prank video,
      try not to laugh, met gala]
    hints: [celebrity, viral, trend, influencer, youtuber, vlog, challenge, meme, tiktok, prank]
  - name: pop_culture.celebrities
    iab_id: "432"
    description: News and interviews about famous people's lives.
    phrases: [celebrity news, celebrity gossip, celebrity interview, celebrity couples, celebrity homes, celebrity style, celeb news,
      hollywood gossip, bollywood gossip, tmz, entertainment tonight, access hollywood, page six, people magazine, royal family, met gala,
      autocomplete interview, dating rumors]
    hints: [celebrity, celeb, gossip, paparazzi, famous, star, red carpet, net worth, feud]
  - name: pop_culture.humor
    iab_id: "440"
    description: Memes, pranks, parody and funny clips.
    phrases: [try not to laugh, funny videos, funny fails, fails compilation, failarmy, memes compilation, dank memes, funny memes,
      meme review, funny tiktoks, funny pranks, prank video, prank call, hidden camera prank, parody song, dad jokes, bloopers, ytp,
      funniest home videos]
    hints: [funny, meme, prank, fails, parody, satire, lol, hilarious, spoof]
