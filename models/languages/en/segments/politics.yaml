segments:
  - name: politics
    iab_id: "386"
    topic: politics
    description: Government, elections and debate over public policy.
    phrases: [politics, political news, political analysis, political party, prime minister, white house briefing, house of commons,
      senate hearing, us congress, parliament session, republican party, democratic party, labour party, conservative party, foreign policy,
      geopolitics, general election, lok sabha, pmqs, impeachment, executive order]
    hints: [government, president, senate, congress, parliament, minister, policy, democrats, republicans, political]
  - name: politics.elections
    iab_id: "387"
    description: Election campaigns, polls and results.
    phrases: [general election, presidential election, election results, election night, election day, election campaign, midterm elections,
      primary election, local elections, assembly election, presidential debate, exit poll, electoral college, swing states, early voting,
      voter turnout, campaign rally, polling station]
    hints: [election, vote, voters, ballot, candidate, polls, campaign, constituency, caucus]
