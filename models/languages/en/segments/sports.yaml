segments:
  - name: sports
    iab_id: "483"
    topic: sports
    description: Professional and amateur sport, from match highlights to coaching.
    phrases: [sports news, sports highlights, match highlights, espn, sportscenter, sky sports, fox sports, cbs sports, nbc sports,
      bleacher report, dazn, eurosport, olympic games, paralympics, nba, nfl, premier league, ncaa, badminton, table tennis, lacrosse,
      gymnastics, snooker, pickleball]
    hints: [sports, highlights, match, league, team, coach, championship, tournament, athlete, playoffs]
  - name: sports.soccer
    iab_id: "533"
    description: Association football, its clubs and competitions.
    phrases: [soccer, premier league, uefa, la liga, bundesliga, ligue 1, fifa world cup, fa cup, copa america, major league soccer,
      manchester united, man utd, manchester city, liverpool fc, arsenal fc, chelsea fc, tottenham hotspur, real madrid, fc barcelona,
      bayern munich, juventus, inter miami, ballon dor, football skills, transfer news]
    hints: [football, goal, striker, penalty, midfielder, champions league, serie a, arsenal, liverpool, psg, mls]
  - name: sports.american_football
    iab_id: "484"
    description: The NFL and college football.
    phrases: [nfl, super bowl, american football, college football, quarterback, wide receiver, linebacker, fantasy football rankings,
      kansas city chiefs, dallas cowboys, philadelphia eagles, green bay packers, 49ers, pittsburgh steelers, buffalo bills,
      new england patriots, baltimore ravens, detroit lions, monday night football, heisman]
    hints: [football, touchdown, qb, draft, interception, running back, chiefs, cowboys, eagles, sec]
  - name: sports.basketball
    iab_id: "547"
    description: The NBA, college hoops and basketball skills.
    phrases: [basketball, nba, wnba, euroleague, fiba, march madness, lakers, boston celtics, golden state warriors, chicago bulls,
      miami heat, new york knicks, milwaukee bucks, denver nuggets, dallas mavericks, 76ers, dunk contest, streetball, point guard]
    hints: [dunk, hoops, three pointer, rebound, layup, buzzer beater, playoffs, celtics, warriors]
  - name: sports.baseball
    iab_id: "545"
    description: Major League Baseball and the game at every level.
    phrases: [baseball game, baseball highlights, college baseball, youth baseball, baseball drills, baseball training,
      major league baseball, mlb, home run derby, new york yankees, la dodgers, los angeles dodgers, red sox, white sox, chicago cubs,
      new york mets, atlanta braves, houston astros, phillies, savannah bananas, shortstop]
    hints: [baseball, home run, pitcher, inning, world series, strikeout, yankees, dodgers, bullpen]
  - name: sports.ice_hockey
    iab_id: "515"
    description: The NHL and ice hockey worldwide.
    phrases: [ice hockey, nhl, stanley cup playoffs, stanley cup final, iihf, pwhl, hockey goalie, hockey night in canada,
      maple leafs hockey, toronto maple leafs, montreal canadiens, boston bruins, edmonton oilers, new york rangers, chicago blackhawks,
      pittsburgh penguins, vancouver canucks, detroit red wings, stickhandling]
    hints: [hockey, puck, goalie, power play, rink, slapshot, stanley cup, overtime, defenseman]
  - name: sports.cricket
    iab_id: "491"
    description: International and franchise cricket.
    phrases: [cricket match, cricket highlights, cricket news, live cricket, test cricket, cricket world cup, t20 world cup, t20i,
      odi series, ipl match, ipl auction, ipl highlights, indian premier league, big bash league, bcci, ashes test, chennai super kings,
      mumbai indians, royal challengers, batsman, wicket keeper, cricbuzz]
    hints: [cricket, wicket, ipl, t20, odi, innings, bowler, batting, icc, rcb]
  - name: sports.tennis
    iab_id: "539"
    description: Tennis tournaments and coaching.
    phrases: [tennis match, tennis highlights, tennis lesson, tennis tips, tennis serve, tennis racket, tennis racquet, tennis forehand,
      tennis tv, atp tour, atp finals, wta, wimbledon final, wimbledon highlights, roland garros, us open tennis, australian open tennis,
      davis cup, laver cup]
    hints: [tennis, wimbledon, atp, forehand, backhand, grand slam, serve, tiebreak, australian open]
  - name: sports.golf
    iab_id: "512"
    description: Golf tournaments, instruction and equipment.
    phrases: [golf swing, golf tips, golf lesson, golf course, golf clubs, golf ball, golf vlog, golf match, golfer, golfing, pga, lpga,
      liv golf, ryder cup, dp world tour, augusta national, taylormade, titleist, callaway golf, putting tips]
    hints: [golf, putter, birdie, fairway, handicap, driver, wedge, par, hole in one]
  - name: sports.motorsport
    iab_id: "518"
    description: Formula 1, NASCAR, rallying and motorcycle racing.
    phrases: [motorsport, formula 1, formula one, formula e, f1 race, f1 highlights, f1 news, nascar, indycar, indy 500, daytona 500,
      24 hours of le mans, world rally championship, dakar rally, motogp, supercross, motocross, isle of man tt, nhra, karting,
      red bull racing, scuderia ferrari]
    hints: [f1, grand prix, racing, qualifying, lap, pit stop, onboard, circuit, wrc]
  - name: sports.boxing
    iab_id: "485"
    description: Boxing bouts, news and training.
    phrases: [boxing match, boxing highlights, boxing news, boxing training, boxing gym, boxing gloves, boxing sparring, heavyweight boxing,
      professional boxing, amateur boxing, top rank boxing, matchroom boxing, dazn boxing, golden boy boxing, premier boxing champions,
      shadow boxing, wbc title, misfits boxing]
    hints: [boxing, boxer, knockout, heavyweight, ko, undisputed, sparring, jab, weigh in]
  - name: sports.martial_arts
    iab_id: "520"
    description: Mixed martial arts and traditional fighting styles.
    phrases: [ufc, mma, martial arts, bellator, one championship, jiu jitsu, bjj, muay thai, kickboxing, karate kata, karate training,
      kyokushin, taekwondo, judo, krav maga, wing chun, aikido, adcc, kung fu training]
    hints: [karate, kung fu, fighter, octagon, submission, grappling, knockout, dojo, black belt]
  - name: sports.wrestling
    iab_id: "546"
    description: Professional and amateur wrestling.
    phrases: [wwe, aew, wrestlemania, royal rumble, summerslam, friday night smackdown, monday night raw, pro wrestling, wrestling match,
      njpw, tna wrestling, impact wrestling, ring of honor, lucha libre, hell in a cell, freestyle wrestling, college wrestling,
      greco roman wrestling]
    hints: [wrestling, wrestler, smackdown, raw, nxt, tag team, heel, suplex, title match]
  - name: sports.rugby
    iab_id: "527"
    description: Rugby union and rugby league.
    phrases: [rugby union, rugby league, rugby world cup, rugby highlights, rugby match, rugby sevens, rugby tackles, six nations rugby,
      guinness six nations, super rugby, premiership rugby, world rugby, england rugby, all blacks rugby, springboks, nrl, state of origin,
      british and irish lions, bledisloe cup]
    hints: [rugby, scrum, try, lineout, ruck, all blacks, wallabies, six nations, fly half]
  - name: sports.volleyball
    iab_id: "541"
    description: Indoor and beach volleyball.
    phrases: [volleyball, fivb, vnl highlights, volleyball nations league, beach volleyball, volleyball highlights, volleyball drills,
      volleyball match, volleyball spike, volleyball serve, womens volleyball, mens volleyball, ncaa volleyball, outside hitter,
      middle blocker, opposite hitter]
    hints: [spike, setter, libero, serve, block, dig, rally, vnl, pvl]
  - name: sports.cycling
    iab_id: "492"
    description: Road cycling, mountain biking and BMX.
    phrases: [road cycling, pro cycling, cycling tips, cyclist, road bike, gravel bike, mountain bike, mountain biking, mtb, bmx,
      tour de france, giro d italia, paris roubaix, vuelta a espana, bikepacking, cyclocross, zwift, derailleur, shimano ultegra,
      red bull rampage]
    hints: [cycling, bike, bicycle, peloton, shimano, sram, downhill, climb, ebike]
  - name: sports.fishing
    iab_id: "511"
    description: Freshwater and saltwater angling.
    phrases: [bass fishing, fly fishing, carp fishing, ice fishing, kayak fishing, trout fishing, saltwater fishing, deep sea fishing,
      surf fishing, fishing tips, fishing trip, fishing rod, fishing reel, fishing lure, catch and cook, catch clean cook, bassmaster,
      fly tying, largemouth, baitcaster, crappie fishing]
    hints: [fishing, angler, bait, lure, tackle, catch, trout, walleye, reel]
  - name: sports.winter_sports
    iab_id: "523"
    description: Skiing, snowboarding and other sports on snow and ice.
    phrases: [skiing, snowboarding, snowboard, ski resort, ski trip, ski boots, ski touring, ski jumping, freeski, giant slalom,
      winter olympics, figure skating, speed skating, biathlon, bobsled, bobsleigh, powder day, terrain park]
    hints: [ski, snow, slopes, powder, alpine, halfpipe, piste, curling, chairlift]
  - name: sports.action_sports
    iab_id: "498"
    description: Skateboarding, surfing, climbing and other extreme sports.
    phrases: [extreme sports, x games, skateboarding, skateboard, skatepark, kickflip, thrasher magazine, surfboard, big wave surfing,
      world surf league, kitesurfing, wakeboarding, rock climbing, bouldering, free solo, parkour training, freerunning, skydiving,
      base jumping, wingsuit, paragliding]
    hints: [skate, surf, surfing, climbing, parkour, trick, red bull, gopro, adrenaline]
  - name: sports.strength_sports
    iab_id: "549"
    description: Bodybuilding, powerlifting and strongman.
    phrases: [bodybuilding, bodybuilder, mr olympia, ifbb, classic physique, mens physique, powerlifting, powerlifter,
      olympic weightlifting, clean and jerk, deadlift, bench press, worlds strongest man, strongman competition, muscle hypertrophy,
      posing routine, arm wrestling, armwrestling]
    hints: [muscle, physique, bulking, squat, lifting, barbell, strongman, gains, shredded]
  - name: sports.athletics
    iab_id: "540"
    description: Track and field competition and training.
    phrases: [track and field, world athletics, diamond league, usatf, track meet, 100m final, 200m final, 400m final, 800m final,
      1500m final, 4x100m, 400m hurdles, long jump, high jump, triple jump, pole vault, shot put, javelin throw, heptathlon, decathlon]
    hints: [athletics, sprint, sprinter, hurdles, relay, 100m, track, world record, heat]
  - name: sports.swimming
    iab_id: "537"
    description: Competitive swimming and stroke technique.
    phrases: [swimming technique, swimming lessons, learn to swim, how to swim, swim meet, swim workout, swim training, freestyle swimming,
      open water swimming, olympic swimming, backstroke, breaststroke, butterfly stroke, front crawl, individual medley, world aquatics,
      usa swimming]
    hints: [swimming, swim, swimmer, pool, freestyle, stroke, goggles, laps, speedo]
