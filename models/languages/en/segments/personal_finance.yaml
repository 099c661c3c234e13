segments:
  - name: personal_finance
    iab_id: "391"
    topic: finance
    description: Earning, saving, borrowing and investing one's own money.
    phrases: [personal finance, financial freedom, financial literacy, financial planning, financial advisor, money management, money tips,
      saving money, budgeting, passive income, build wealth, investing for beginners, credit score, savings account, life insurance,
      health insurance, income tax, retirement planning, stock market]
    hints: [money, finance, savings, invest, debt, income, budget, bank, insurance, loan]
  - name: personal_finance.investing
    iab_id: "410"
    description: Shares, funds and trading.
    phrases: [stock market, stocks to buy, stock analysis, investing for beginners, how to invest, dividend stocks, dividend investing,
      value investing, index funds, mutual funds, etf, s p 500, nasdaq, dow jones, nifty 50, sensex, day trading, swing trading,
      options trading, forex, price action, share market]
    hints: [stocks, investing, portfolio, dividend, trading, bonds, earnings, bullish, vanguard, technical analysis]
  - name: personal_finance.cryptocurrency
    iab_id: "410"
    description: Cryptocurrencies and the markets for them.
    phrases: [cryptocurrency, cryptocurrencies, bitcoin, ethereum, altcoin, dogecoin, xrp, cardano ada, solana price, crypto news,
      crypto trading, crypto wallet, crypto market, binance, coinbase, metamask, stablecoin, memecoin, meme coin, decentralized finance]
    hints: [crypto, btc, eth, blockchain, token, defi, nft, staking, solana, web3]
  - name: personal_finance.budgeting
    iab_id: "397"
    description: Budgeting, saving and paying off debt.
    phrases: [budgeting, budget with me, monthly budget, zero based budget, cash stuffing, cash envelopes, sinking funds, emergency fund,
      savings challenge, saving money, money saving tips, frugal living, frugal tips, no spend challenge, debt free journey, debt snowball,
      pay off debt, paycheck to paycheck, ynab]
    hints: [budget, frugal, savings, debt, expenses, paycheck, bills, spending, save money]
  - name: personal_finance.credit_cards
    iab_id: "406"
    description: Credit cards, rewards and credit scores.
    phrases: [best credit cards, credit card review, credit card points, credit card rewards, credit card debt, credit card tips,
      credit score, credit repair, credit report, credit limit, build credit, balance transfer, chase sapphire, amex platinum, amex gold,
      capital one venture, points and miles, cash back card, fico score]
    hints: [credit card, credit, apr, cashback, amex, annual fee, rewards, points, experian]
  - name: personal_finance.mortgages
    iab_id: "407"
    description: Home loans and refinancing.
    phrases: [mortgage rates, mortgage broker, mortgage payment, mortgage calculator, mortgage advice, mortgage lender,
      mortgage pre approval, fixed rate mortgage, reverse mortgage, get a mortgage, remortgage, home loan, fha loan, va loan, heloc,
      home equity, cash out refinance, down payment assistance]
    hints: [mortgage, refinance, lender, down payment, escrow, closing costs, interest rate, amortization, equity]
  - name: personal_finance.retirement
    iab_id: "416"
    description: Saving for retirement and living on a pension.
    phrases: [retirement planning, retirement savings, retirement income, retirement account, early retirement, retire early, 401k plan,
      401 k, roth ira, roth conversion, traditional ira, social security benefits, state pension, pension plan, superannuation, annuities,
      fire movement, rrsp, required minimum distribution]
    hints: [retirement, retire, pension, 401k, ira, annuity, social security, nest egg, medicare]
  - name: personal_finance.taxes
    iab_id: "415"
    description: Filing and reducing personal taxes.
    phrases: [income tax, tax return, tax refund, tax deductions, tax credit, tax brackets, tax planning, tax tips, tax season, tax filing,
      file taxes, capital gains tax, inheritance tax, tax write offs, turbotax, hmrc, self assessment tax, itr filing, form 1040]
    hints: [tax, taxes, irs, deduction, refund, cpa, audit, "1099", taxable]
  - name: personal_finance.insurance
    iab_id: "398"
    description: Choosing and claiming on personal insurance.
    phrases: [life insurance, health insurance, car insurance, auto insurance, home insurance, homeowners insurance, renters insurance,
      travel insurance, pet insurance, term insurance, disability insurance, insurance policy, insurance claim, insurance premium,
      insurance quotes, medicare advantage, medigap]
    hints: [insurance, premium, deductible, coverage, policy, claim, copay, insurer, beneficiary]
  - name: personal_finance.banking
    iab_id: "392"
    description: Bank accounts, savings rates and payment apps.
    phrases: [savings account, checking account, high yield savings, best bank accounts, open a bank account, online banking,
      mobile banking, net banking, credit union, certificate of deposit, fixed deposit, cash isa, overdraft, neobank, revolut, monzo, zelle,
      venmo]
    hints: [bank, banking, account, debit card, deposit, apy, transfer, atm, paypal]
