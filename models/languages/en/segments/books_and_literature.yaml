segments:
  - name: books_and_literature
    iab_id: "42"
    topic: books
    description: Books, authors and reading, from reviews and recommendations to audiobooks.
    phrases: [book review, booktube, booktok, book haul, book recommendations, reading vlog, audiobook, audio book, book summary,
      bookshelf tour, books i read, goodreads, author interview, literary analysis, english literature, booker prize, book launch]
    hints: [book, author, novel, reading, chapter, literature, tbr, paperback, library, book club]
  - name: books_and_literature.comics_and_manga
    iab_id: "46"
    description: Comic books, graphic novels and manga.
    phrases: [comic book, graphic novel, marvel comics, dc comics, image comics, dark horse comics, manga review, manga haul,
      manga collection, manga chapter, manga recap, manhwa, manhua, webtoon, webcomic, shonen jump, comics explained, comic dub]
    hints: [comic, manga, omnibus, panel, issue, volume, superhero, variant cover, arc]
  - name: books_and_literature.fiction
    iab_id: "48"
    description: Novels and short stories, and the craft of writing them.
    phrases: [fantasy books, romance books, thriller books, sci fi books, ya books, fiction books, mystery novel, romance novel,
      fantasy novel, classic novels, literary fiction, historical fiction, romantasy, acotar, stormlight archive, writing a novel,
      authortube, nanowrimo]
    hints: [novel, fiction, short story, trilogy, plot, protagonist, trope, narrator, series]
  - name: books_and_literature.poetry
    iab_id: "49"
    description: Poems, readings and spoken word.
    phrases: [poetry, spoken word poem, poem analysis, poem recitation, poem explanation, poem summary, love poem, sad poem,
      inspirational poem, english poem, poem reading, haiku poem, poet laureate, shayari, mushaira, kavi sammelan, iambic pentameter]
    hints: [poem, poet, verse, stanza, sonnet, haiku, spoken word, recitation, rhyme]
