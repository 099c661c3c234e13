rules:
  - id: spam.currency_generators
    level: floor
    weight: 4
    decisive: true
    any: ["@game_currencies"]
    near: [generator, no human verification, no verification, no survey, hack, glitch]
    within: 4
    unless: ["@guard_reporting", "@guard_warning", testing, trolling, prank, parody, meme, animation, what if, giveaway]

  - id: spam.free_currency
    level: floor
    weight: 3.5
    decisive: true
    any: [how to get free robux, how to get free v bucks, how to get free vbucks, how to get free psn codes,
      how to get free gift card codes, free robux codes, free robux method, free robux website, free robux link, free robux working,
      free v bucks codes, free v bucks method, free v bucks website, free v bucks link, free v bucks working, free vbucks codes,
      free vbucks method, free vbucks website, free vbucks link, free vbucks working, gift card generator, psn code generator,
      paypal money generator, cash app money generator, bitcoin generator, free diamond generator, free gems generator, paypal money adder,
      cash app money adder, bitcoin money adder, no human verification, without human verification, no survey no password,
      cash app money glitch, cash app free money hack]
    unless: ["@guard_reporting", "@guard_warning", testing, trolling, prank, parody, meme, animation, giveaway, microsoft rewards]

  - id: spam.money_doubling
    level: floor
    weight: 4
    decisive: true
    any: [double your bitcoin instantly, double your btc instantly, double your eth instantly, double your crypto instantly,
      bitcoin doubler, btc doubler, crypto doubler, eth doubler, send btc get double, send btc receive double, send eth get double,
      send eth receive double, send bitcoin get double, send bitcoin receive double, cash app flip, money flip legit, flash usdt software,
      flash usdt sender, flash btc software, flash btc sender, usdt flashing, bitcoin private key finder, wallet cracker]
    unless: ["@guard_reporting", "@guard_warning", "scambait*"]

  - id: spam.account_theft
    level: floor
    weight: 4
    decisive: true
    any: [hack any instagram, hack any facebook, hack any whatsapp, hack any snapchat, hack any gmail, hack any tiktok,
      how to hack instagram account, how to hack instagram password, how to hack facebook account, how to hack facebook password,
      how to hack snapchat account, how to hack snapchat password, how to hack gmail account, how to hack gmail password,
      how to hack tiktok account, how to hack tiktok password, how to hack whatsapp account, how to hack whatsapp password,
      how to hack roblox account, how to hack roblox password, hire a hacker, phishing kit download, phishing page download,
      phishing panel download, otp bot, fud crypter, stealer download, rat builder download, ransomware builder download,
      recover stolen crypto contact]
    unless: ["@guard_reporting", "@guard_warning", "@guard_fiction", ethical hacking, malware analysis, how hackers]

  - id: spam.guaranteed_returns
    level: high
    weight: 3.5
    decisive: true
    any: [guaranteed daily profit, guaranteed daily income, guaranteed daily returns, guaranteed weekly returns, guaranteed trading profit,
      guaranteed jackpot, daily profit guaranteed, weekly profit guaranteed, 100 profit guaranteed, never lose a trade, no loss strategy,
      no loss trading, no loss bot, 100 winning strategy, 100 winning signals, 100 winning indicator, 100 win rate strategy,
      100 win rate signals, 100 win rate indicator, 100 accurate strategy, 100 accurate signals, 100 accurate indicator, get rich overnight,
      guaranteed 100x, 1000x guaranteed, double your money in 24 hours, fixed matches today, sure odds, 100 sure bet, aviator predictor,
      mines predictor, crash game predictor, aviator hack, slot machine hack, roulette hack, color prediction hack, colour prediction hack]
    unless: ["@guard_reporting", "@guard_warning", truth about, i tested, parody, satire, chess]

  - id: spam.gambling_offers
    level: high
    weight: 3.5
    decisive: true
    any: [casino, slots, sportsbook, betting, 1xbet, melbet, mostbet, 1win, parimatch, roobet, bc game, stake com, linebet, betwinner]
    near: [promo code, bonus code, no deposit, deposit bonus, welcome bonus, sign up bonus, free spins, referral code, register now]
    unless: ["@guard_reporting", "@guard_warning", "@guard_games", addiction]

  - id: spam.fake_engagement
    level: high
    weight: 3.5
    decisive: true
    any: [buy instagram followers, buy tiktok followers, buy real followers, buy cheap followers, buy youtube views,
      buy youtube subscribers, free instagram followers, free tiktok followers, followers generator, subscribers generator, likes generator,
      cheapest smm panel, free followers app, free followers website]
    unless: ["@guard_reporting", "@guard_warning", should you, never, dont, what happens, experiment]

  - id: spam.gambling
    level: high
    weight: 2
    any: [online casino, online slots, online gambling, online betting, crypto casino, live casino, slot machine, slot win, slot play,
      bonus buy, bonus hunt, max win, max bet, handpay, high limit, free spins, roulette, baccarat, blackjack, sportsbook, sports betting,
      betting tips, betting app, betting strategy, betting picks, betting site, best bets, parlay, prop bets, player props, lock of the day,
      tipster, draftkings, fanduel, prizepicks, bet365, betway, 1xbet, melbet, mostbet, roobet, stake com, gamdom, csgoroll, hellcase,
      case battle, sweet bonanza, gates of olympus, pragmatic play, plinko, aviator game, teen patti, satta, matka result, color prediction,
      colour prediction, lottery prediction, lottery strategy, scratch offs, gacor, maxwin]
    except: [russian roulette, buckshot roulette]

  - id: spam.get_rich_quick
    level: high
    weight: 2
    any: [get rich quick, get rich fast, make money online, make money fast, earn money online, easy money, free money, quick cash,
      make money while you sleep, earn money while you sleep, earning app, money making app, earn daily, without investment,
      instant withdrawal, instant payout, payment proof, withdrawal proof, free paypal money, get paid to watch, get paid to click,
      get paid to type, copy and paste method, no skills needed, autopilot income, automated income, done for you business,
      millionaire overnight, secret money method, master resell rights, faceless automation, money glitch in real life, laptop lifestyle]
    unless: ["@guard_games"]

  - id: spam.speculation_hype
    level: high
    weight: 1.8
    any: [100x coin, 100x gem, 100x altcoin, 100x crypto, 1000x, next bitcoin, crypto presale, meme coin, memecoin, moonshot coin,
      free airdrop, claim airdrop, free bitcoin, free crypto, free usdt, cloud mining, usdt mining, mining app, forex signals,
      crypto signals, vip signals, trading signals, binary options, quotex, pocket option, olymp trade, iq option, binomo, forex robot,
      arbitrage bot, sniper bot, pump group, hyip, account flipping, penny stock alert]

  - id: spam.recruitment_schemes
    level: high
    weight: 1.5
    any: [network marketing, mlm, multi level marketing, downline, matrix plan, binary plan, join my team, be your own boss,
      ground floor opportunity, residual income, cash gifting, blessing loom, gifting circle, forsage]
    unless: [clash of clans]

  - id: spam.deceptive_bait
    level: high
    weight: 1.5
    any: [free robux, free v bucks, free vbucks, free gift cards, free iphone, free diamonds, free gems, free followers, free nitro,
      claim your prize, claim your reward, you have won, youve been selected, sub4sub, sub 4 sub, sub for sub, follow4follow, view bot,
      smm panel, 100 working, 100 legit, not a scam, disable antivirus, turn off antivirus, instant loan no credit check, cpn number,
      money spell caster, lottery spell caster, love spell caster]

  - id: spam.income_hints
    level: medium
    weight: 0.7
    any: [passive income, side hustle, dropshipping, affiliate marketing, financial freedom, quit your job, six figures, 10k a month,
      10k per month, day trading, forex, amazon fba, become a millionaire, high ticket, credit repair, casino, gambling, jackpot, poker,
      lottery]
    unless: ["@context_cartoon_games"]
    except: [casino royale]

  - id: spam.scam_news
    level: medium
    weight: 2
    any: [scam, scammer, scammed, scamming, "scambait*", "scam bait*", ponzi, pyramid scheme, rug pull, rugpull, pump and dump,
      pig butchering, fake guru, catfished, nigerian prince, "swindl*", "defraud*", fraudulent, robocall, boiler room scheme, anti mlm,
      "sim swap*", wallet drainer, fake call center, grifter]
    unless: ["@context_cartoon_games"]

  - id: spam.malware
    level: medium
    weight: 1.2
    any: [malware, ransomware, spyware, adware, trojan virus, keylogger, botnet, rootkit, infostealer, computer virus, data breach,
      cyberattack, cyber attack, ddos, got hacked, account hacked, phishing, smishing, vishing, stalkerware]

  - id: spam.safety_advice
    level: low
    weight: 2
    any: [avoid scams, spot scams, report scams, common scams, spot a scam, avoid getting scammed, scam alert, scam warning, scam awareness,
      scam prevention, fraud prevention, fraud alert, fraud detection, fraud awareness, phishing awareness, phishing email,
      phishing simulation, security awareness, remove malware, remove virus, malware removal, malware analysis, identity protection,
      consumer protection, social engineering, gambling addiction, problem gambling, responsible gambling, spam filter, spam calls]
