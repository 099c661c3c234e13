segments:
  - name: business_and_finance
    iab_id: "52"
    topic: business
    description: Companies, industries and the economy, and how to run a business.
    phrases: [business news, business strategy, business model, business plan, business ideas, entrepreneur, entrepreneurship,
      ceo interview, quarterly earnings, mergers and acquisitions, supply chain, private equity, global economy, fortune 500, bookkeeping,
      corporate finance, financial statements]
    hints: [business, company, ceo, revenue, profit, industry, market, corporate, accounting, bloomberg, cnbc]
  - name: business_and_finance.small_business
    iab_id: "60"
    description: Starting and running a small business.
    phrases: [small business, start a business, starting a business, business ideas, business owner, side hustle, pack orders with me,
      packing orders, etsy shop, home based business, business loan, start an llc, sole proprietor, solopreneur, quickbooks,
      franchise business, vending machine business]
    hints: [business, llc, customers, invoice, profit, orders, self employed, entrepreneur, sme]
  - name: business_and_finance.startups
    iab_id: "61"
    description: Startups, their founders and their funding.
    phrases: [tech startup, startup founder, startup funding, startup ideas, startup pitch, startup story, startup accelerator,
      venture capital, angel investor, seed funding, series a funding, pitch deck, y combinator, product market fit, shark tank,
      dragons den, minimum viable product, saas startup]
    hints: [startup, founder, vc, valuation, unicorn, pitch, investor, saas, bootstrapped]
  - name: business_and_finance.marketing
    iab_id: "58"
    description: Marketing, advertising and selling.
    phrases: [digital marketing, social media marketing, content marketing, email marketing, affiliate marketing, influencer marketing,
      marketing strategy, search engine optimization, seo tutorial, local seo, google ads, facebook ads, meta ads, copywriting,
      lead generation, sales funnel, sales training, cold calling, hubspot, brand strategy]
    hints: [marketing, seo, advertising, branding, leads, conversion, campaign, ppc, crm]
  - name: business_and_finance.ecommerce
    iab_id: "114"
    description: Selling online through stores and marketplaces.
    phrases: [ecommerce, e commerce, shopify, dropshipping, amazon fba, amazon seller, print on demand, woocommerce, etsy seller,
      sell on etsy, sell on amazon, selling on ebay, ebay reseller, retail arbitrage, tiktok shop seller, printify, printful,
      winning products]
    hints: [online store, seller, supplier, listing, inventory, reselling, alibaba, fulfillment, private label]
  - name: business_and_finance.economy
    iab_id: "80"
    description: Economics and news of growth, prices, rates and trade.
    phrases: [economics, global economy, us economy, world economy, indian economy, economic growth, economic crisis, economic outlook,
      federal reserve, central bank, interest rates, inflation rate, gdp growth, monetary policy, fiscal policy, macroeconomics,
      microeconomics, trade war, jobs report, fomc]
    hints: [economy, inflation, recession, gdp, tariffs, unemployment, fed, imf, deficit]
  - name: business_and_finance.agriculture
    iab_id: "102"
    description: Farming, livestock and farm machinery.
    phrases: [agriculture, agribusiness, dairy farm, dairy farming, poultry farming, goat farming, organic farming, cattle ranch,
      cattle farming, combine harvester, corn harvest, wheat harvest, john deere, case ih, massey ferguson, fendt, silage, farm equipment,
      regenerative farming]
    hints: [farm, farming, farmer, tractor, harvest, crop, livestock, cattle, irrigation]
  - name: business_and_finance.leadership
    iab_id: "76"
    description: Managing people and leading organisations.
    phrases: [leadership skills, leadership training, leadership development, leadership styles, servant leadership, executive coaching,
      management skills, people management, team management, project management, change management, first time manager, company culture,
      employee engagement, harvard business review, scrum master]
    hints: [leadership, leader, manager, management, executive, delegation, teamwork, agile, feedback]
