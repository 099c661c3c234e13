segments:
  - name: communication
    iab_id: "80DV8O"
    description: Speaking, writing and keeping in touch with other people.
    phrases: [communication skills, effective communication, public speaking, presentation skills, body language tips, active listening,
      nonverbal communication, interpersonal communication, business communication, conversation skills, toastmasters, email etiquette,
      speak with confidence, assertive communication, persuasive speech, make small talk]
    hints: [communication, conversation, speech, presentation, listening, persuasion, charisma, messaging, body language]
