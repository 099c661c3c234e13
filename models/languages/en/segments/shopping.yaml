segments:
  - name: shopping
    iab_id: "473"
    topic: shopping
    description: Hauls, deals, gift ideas and trips to the shops.
    phrases: [shop with me, shopping haul, shopping vlog, come shopping with me, online shopping, shopping spree, amazon finds, amazon haul,
      amazon must haves, temu haul, target haul, dollar tree haul, thrift haul, grocery haul, black friday deals, gift guide,
      subscription box, tiktok made me buy it]
    hints: [shopping, haul, unboxing, store, sale, deals, amazon, walmart, target, bought]
  - name: shopping.deals
    iab_id: "474"
    description: Sales, coupons and bargains.
    phrases: [black friday deals, black friday sale, cyber monday, prime day, boxing day sale, couponing, coupon deals, best deals,
      amazon deals, deals of the week, clearance haul, clearance finds, hidden clearance, ibotta, rakuten cash back, big billion days,
      bargain hunting, slickdeals]
    hints: [deal, coupon, discount, sale, clearance, bargain, promo code, freebies, cashback]
  - name: shopping.toys
    iab_id: "482"
    description: Children's toys, unboxed and played with.
    phrases: [toy review, toy unboxing, toys for kids, kids toys, toy hunt, toy haul, surprise eggs, surprise toys, lol surprise,
      barbie doll, play doh, hot wheels, nerf blaster, playmobil, fisher price, squishmallows, beyblade, fidget toys, dollhouse,
      pretend play, kinetic sand, toys r us]
    hints: [toy, doll, playset, plush, slime, blind bag, hasbro, mattel, lego]
  - name: shopping.groceries
    iab_id: "477"
    description: Supermarket shopping and grocery hauls.
    phrases: [grocery haul, grocery shopping, grocery budget, grocery list, grocery store tour, grocery prices, food haul, weekly food shop,
      costco haul, costco finds, aldi haul, aldi finds, trader joes haul, sams club haul, tesco haul, lidl haul, whole foods haul,
      instacart]
    hints: [grocery, groceries, supermarket, costco, aldi, trader joes, kroger, tesco, pantry]
  - name: shopping.gifts
    iab_id: "476"
    description: Gift guides, wrapping and wish lists.
    phrases: [gift guide, gift ideas, gifts for her, gifts for him, gifts for mom, gifts for dad, gifts for men, gifts for women,
      gifts under, diy gifts, christmas gifts, birthday gifts, gift wrapping, gift basket, stocking stuffers, personalized gifts,
      wishlist ideas]
    hints: [gift, present, wishlist, wrapping, hamper, gifting, greeting card, personalised, holiday]
