segments:
  - name: law
    iab_id: "383"
    topic: law
    description: Courts, lawyers, legal rights and the study of law.
    phrases: [supreme court, high court, court case, court hearing, court ruling, lawsuit, legal advice, lawyer explains, lawyer reacts,
      law firm, law school, bar exam, criminal law, contract law, family law, immigration law, constitutional law, personal injury lawyer,
      cross examination, jury trial, intellectual property]
    hints: [law, legal, lawyer, attorney, court, judge, trial, verdict, sued, testimony]
