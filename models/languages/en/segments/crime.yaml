segments:
  - name: crime
    iab_id: "380"
    topic: crime
    description: Crime, policing and criminal investigations.
    phrases: [true crime, crime news, crime scene, crime documentary, murder case, murder investigation, homicide, serial killer,
      armed robbery, police chase, police bodycam, police investigation, suspect arrested, organized crime, drug bust, burglary,
      money laundering, cold case, manhunt underway]
    hints: [crime, police, arrested, suspect, murder, robbery, detective, prison, fraud, victim]
