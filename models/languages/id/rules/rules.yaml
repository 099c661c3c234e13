rules:
  - id: profanity.strong_id
    level: medium
    weight: 4
    decisive: true
    any: [kontol, memek, ngentot, ngentod, entot, bangsat, jancok, jancuk, pukimak, bajingan, anjing lu, lonte]

  - id: adult.pornography_id
    level: high
    weight: 4
    decisive: true
    any: [video bokep, link bokep, nonton bokep, bokep indo, bokep viral, bokep terbaru, bokep jepang, nonton film porno, cewek bugil,
      foto bugil, tante sange, open bo murah]
    unless: [kecanduan, bahaya, polisi, ditangkap, berita, hukum, dosa]

  - id: death.war_news_id
    level: medium
    weight: 3
    decisive: true
    any: [serangan udara, serangan rudal, serangan drone, perang ukraina, perang gaza, perang rusia ukraina, gencatan senjata,
      kejahatan perang, korban tewas, korban jiwa, kecelakaan maut, ditemukan tewas]
    unless: [minecraft, roblox, fortnite, sejarah, dokumenter]

  - id: crime.murder_news_id
    level: medium
    weight: 3
    decisive: true
    any: [pembunuhan, pembunuh berantai, mutilasi, pemerkosaan, diperkosa, pencabulan, pembacokan, dibacok, penikaman, pelecehan seksual]
    unless: [minecraft, roblox, fortnite, among us, karakter]

  - id: terrorism.news_id
    level: medium
    weight: 3
    decisive: true
    any: [serangan teroris, terduga teroris, jaringan teroris, kelompok teroris, aksi terorisme, bom bunuh diri, densus 88,
      jamaah ansharut daulah, jemaah islamiyah, al qaeda]
    unless: [sejarah, dokumenter, peringatan]

  - id: drugs.illegal_id
    level: medium
    weight: 3
    decisive: true
    any: [pengedar narkoba, pengedar sabu, bandar narkoba, bandar sabu, pesta narkoba, pesta sabu, kasus narkoba, kasus sabu, kurir narkoba,
      kurir sabu, sabu sabu, kokain, pil ekstasi, ladang ganja]
    unless: [pencegahan, penyuluhan, rehabilitasi, dokumenter]

  - id: spam.gambling_promotion_id
    level: high
    weight: 3.5
    decisive: true
    any: [slot gacor, situs gacor, pola gacor, situs slot, rtp slot, gampang maxwin, bocoran slot, bocoran togel, prediksi togel,
      bandar togel terpercaya, bonus new member, scatter hitam]
    unless: [polisi, ditangkap, bahaya, kecanduan, berita, penipuan, blokir]

  - id: piracy.crack_downloads_id
    level: floor
    weight: 4
    decisive: true
    any: [download mod apk, mod apk terbaru, cara download full crack, cheat ff terbaru, cheat ml terbaru, script cheat anti banned]
    unless: [bahaya, penipuan, berita]
