segments:
  - name: education
    iab_id: "132"
    topic: education
    description: Schools, universities, lessons and learning at every age.
    phrases: [online course, online class, lesson plan, classroom management, teacher tips, exam preparation, study tips, khan academy,
      coursera, homeschool, homeschooling, higher education, special education, ncert, cbse, gcse, math lesson, distance learning,
      education system]
    hints: [education, school, teacher, student, lesson, lecture, exam, classroom, syllabus, learn]
  - name: education.college
    iab_id: "137"
    description: Applying to college or university and life as a student.
    phrases: [college admissions, college application, college essay, college decision, college life, college vlog, university life,
      uni vlog, campus tour, dorm tour, college move in, ivy league, common app, ucas, study abroad, grad school, phd student,
      mba admissions, freshman advice]
    hints: [college, university, campus, dorm, semester, scholarship, degree, freshman, tuition]
  - name: education.test_prep
    iab_id: "144"
    description: Preparing for school, entrance and professional exams.
    phrases: [test prep, exam prep, exam preparation, sat prep, sat math, digital sat, act prep, gre prep, gmat, lsat, mcat, nclex, usmle,
      ielts, toefl, jee mains, jee advanced, neet exam, upsc, ssc cgl, gcse revision, a level revision, past papers,
      previous year questions]
    hints: [exam, revision, mock test, mcq, syllabus, score, neet, practice questions, answer key]
  - name: education.language_learning
    iab_id: "147"
    description: Learning to speak and read another language.
    phrases: [language learning, learn english, learn spanish, learn french, learn german, learn japanese, learn korean, learn chinese,
      learn italian, learn arabic, english grammar, spoken english, english speaking practice, english vocabulary, phrasal verbs, duolingo,
      polyglot, jlpt, hsk, comprehensible input]
    hints: [grammar, vocabulary, pronunciation, fluent, verbs, accent, esl, idioms, tenses]
  - name: education.study_skills
    iab_id: "146"
    description: Study methods and help with schoolwork.
    phrases: [study with me, study tips, study vlog, study motivation, study routine, how to study, study techniques, note taking,
      active recall, spaced repetition, anki flashcards, homework help, ncert solutions, quadratic equations, trigonometry, linear algebra,
      long division, essay writing]
    hints: [study, homework, notes, flashcards, pomodoro, algebra, calculus, maths, tutor]
  - name: education.early_learning
    iab_id: "142"
    description: First letters, numbers and skills for young children.
    phrases: [preschool learning, toddler learning, learning videos for kids, kids learning, learn colors, learn shapes, learn the alphabet,
      learn to count, phonics, sight words, letter sounds, preschool activities, kindergarten readiness, montessori,
      early childhood education, numberblocks, alphablocks, sesame street]
    hints: [preschool, kindergarten, alphabet, abc, counting, toddlers, shapes, colors, circle time]
