segments:
  - name: religion_and_spirituality
    iab_id: "453"
    topic: religion
    description: Faith, worship and spiritual practice.
    phrases: [religion, spirituality, spiritual awakening, bible study, sermon, church service, quran, bhagavad gita, buddhism, buddhist,
      dharma talk, judaism, torah, sikhism, gurbani, hinduism, christianity, theology, atheism, morning prayer, horoscope]
    hints: [god, faith, prayer, spiritual, worship, holy, temple, church, soul, divine]
  - name: religion_and_spirituality.christianity
    iab_id: "459"
    description: Christian teaching, prayer and worship.
    phrases: [christianity, bible study, bible verse, bible stories, holy bible, sermon, church service, sunday service, holy spirit,
      word of god, catholic mass, holy mass, holy rosary, catholic church, orthodox church, daily devotional, new testament, old testament,
      christian testimony, book of revelation, gospel reading]
    hints: [bible, church, pastor, christian, scripture, prayer, gospel, psalm, catholic, lord]
  - name: religion_and_spirituality.islam
    iab_id: "461"
    description: Islamic teaching, recitation and practice.
    phrases: [quran, surah, hadith, islamic lecture, islamic reminder, islamic history, islamic video, khutbah, tafsir, tajweed, nasheed,
      naat sharif, ramadan kareem, taraweeh, umrah, hajj, ayatul kursi, dhikr, sunnah]
    hints: [islam, islamic, muslim, allah, ramadan, dua, mosque, salah, imam]
  - name: religion_and_spirituality.hinduism
    iab_id: "460"
    description: Hindu scripture, devotion and festivals.
    phrases: [hinduism, bhagavad gita, sanatan dharma, bhajan, hanuman chalisa, gayatri mantra, puja vidhi, ramayan, ramayana, mahabharata,
      vedanta, upanishads, stotram, iskcon, navratri, mahashivratri, ganesh chaturthi, hindu temple, ganga aarti]
    hints: [hindu, mantra, puja, aarti, bhakti, mandir, vedic, darshan, devotional]
  - name: religion_and_spirituality.astrology
    iab_id: "456"
    description: Horoscopes, the zodiac and tarot.
    phrases: [astrology, astrologer, horoscope, zodiac signs, birth chart, natal chart, mercury retrograde, rising sign, moon sign,
      saturn return, tarot reading, tarot cards, pick a card reading, oracle cards, numerology, rashifal, kundli, angel numbers]
    hints: [zodiac, tarot, aries, taurus, gemini, virgo, libra, scorpio, sagittarius, capricorn, aquarius, pisces]
