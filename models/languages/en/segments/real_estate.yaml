segments:
  - name: real_estate
    iab_id: "441"
    topic: realestate
    description: Homes and other property to buy, sell, rent or invest in.
    phrases: [real estate, realtor, estate agent, housing market, property market, house for sale, homes for sale, land for sale,
      property tour, house hunting, apartment hunting, rental property, commercial property, zillow, redfin, rightmove, house prices,
      home buyer]
    hints: [property, house, apartment, listing, rent, landlord, condo, sq ft, bedroom, realty]
  - name: real_estate.buying_and_selling
    iab_id: "451"
    description: Buying and selling a home.
    phrases: [first time home buyer, first time homebuyer, first time buyer, buying a house, buying a home, home buying, selling your home,
      sell your house, house hunting, homes for sale, house for sale, home inspection, real estate agent, housing market, home prices,
      home staging, just listed, closing costs]
    hints: [realtor, listing, offer, open house, appraisal, buyer, seller, mls, closing]
  - name: real_estate.home_tours
    iab_id: "447"
    description: Tours of houses, apartments and luxury homes.
    phrases: [house tour, home tour, mansion tour, apartment tour, penthouse tour, villa tour, property tour, condo tour, model home,
      luxury home, luxury real estate, mega mansion, million dollar home, million dollar listing, tiny house tour, selling sunset,
      luxury villa]
    hints: [mansion, penthouse, villa, estate, bedroom, square feet, floor plan, waterfront, walkthrough]
  - name: real_estate.investing
    iab_id: "451"
    description: Investing in property and letting it.
    phrases: [real estate investing, real estate investor, property investment, property investing, investment property, rental property,
      rental income, buy to let, house flipping, house hacking, brrrr method, wholesaling real estate, multifamily investing, airbnb host,
      short term rental, property management, biggerpockets, reits, 1031 exchange]
    hints: [landlord, tenant, cash flow, rental, cap rate, duplex, yield, flip, airbnb]
