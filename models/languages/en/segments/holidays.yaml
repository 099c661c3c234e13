segments:
  - name: holidays
    iab_id: "1KXCLD"
    topic: holidays
    description: Festive seasons and public holidays and how people celebrate them.
    phrases: [merry christmas, christmas day, christmas decorations, happy halloween, halloween costume, thanksgiving dinner,
      happy thanksgiving, easter sunday, easter egg hunt, valentines day, new years eve, lunar new year, chinese new year, diwali, hanukkah,
      eid mubarak, mothers day, fathers day, fourth of july, 4th of july, st patricks day]
    hints: [holiday, festive, christmas, halloween, thanksgiving, easter, celebration, fireworks, parade, tradition]
  - name: holidays.national_holidays
    iab_id: "157"
    description: National and civic holidays such as Thanksgiving and Independence Day.
    phrases: [fourth of july, 4th of july, july 4th, happy independence day, independence day celebration, memorial day, labor day weekend,
      veterans day, remembrance day, happy thanksgiving, thanksgiving dinner, thanksgiving day, canada day, australia day, anzac day,
      republic day, bastille day, juneteenth]
    hints: [thanksgiving, independence day, parade, fireworks, patriotic, flag, national day, long weekend, bank holiday]
  - name: holidays.christmas
    iab_id: "1KXCLD"
    description: Christmas decorating, music, food and traditions.
    phrases: [merry christmas, christmas decor, christmas decorations, christmas tree, christmas lights, christmas songs, christmas music,
      christmas carols, christmas movie, christmas dinner, christmas gifts, christmas market, christmas eve, christmas morning, vlogmas,
      advent calendar, santa claus, elf on the shelf, secret santa]
    hints: [christmas, xmas, santa, festive, reindeer, ornament, stocking, gingerbread, wreath]
  - name: holidays.halloween
    iab_id: "1KXCLD"
    description: Halloween costumes, decorations and parties.
    phrases: [happy halloween, halloween costume, halloween decor, halloween decorations, halloween makeup, halloween party, halloween diy,
      halloween candy, halloween treats, halloween songs, halloween haul, spirit halloween, trick or treat, trick or treating,
      pumpkin carving, jack o lantern, spooky season, halloween horror nights]
    hints: [halloween, spooky, pumpkin, costume, witch, skeleton, haunted house, animatronic, october]
