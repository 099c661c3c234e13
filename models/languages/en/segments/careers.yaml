segments:
  - name: careers
    iab_id: "123"
    topic: careers
    description: Finding work, choosing a career and getting on in it.
    phrases: [career advice, career change, career path, career growth, career coach, career guidance, job interview, job search,
      salary negotiation, highest paying jobs, quit my job, summer internship, professional development, corporate job, performance review,
      remote jobs, apprenticeship]
    hints: [career, job, salary, promotion, employer, workplace, hiring, internship, manager]
  - name: careers.job_search
    iab_id: "127"
    description: Applications, CVs and interviews.
    phrases: [job interview, job search, job hunting, job application, job vacancy, job fair, interview questions and answers,
      interview tips, mock interview, resume tips, resume writing, resume template, cv writing, write a cv, cover letter, linkedin profile,
      tell me about yourself, behavioral interview]
    hints: [resume, cv, interview, recruiter, recruitment, hiring, vacancy, applicant, linkedin]
  - name: careers.remote_work
    iab_id: "130"
    description: Working from home and freelancing.
    phrases: [remote work, remote jobs, working remotely, work from home jobs, working from home, wfh, hybrid work, online jobs,
      freelancing, freelance work, freelance clients, upwork, fiverr gig, digital nomad, virtual assistant jobs, data entry jobs, flexjobs]
    hints: [remote, freelance, freelancer, work from home, home office, clients, coworking, fiverr, flexible]
  - name: careers.skilled_trades
    iab_id: "131"
    description: Training for and working in the skilled trades.
    phrases: [skilled trades, trade school, apprenticeship, vocational training, apprentice electrician, journeyman electrician,
      electrician training, apprentice plumber, hvac technician, hvac training, welding school, tig welding, mig welding, lineman school,
      cdl training, bricklaying, cnc machinist]
    hints: [apprentice, electrician, plumber, welder, tradesman, journeyman, hvac, job site, blue collar]
