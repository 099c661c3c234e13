segments:
  - name: medical_health
    iab_id: "286"
    topic: medical
    description: Illnesses, their treatment and the practice of medicine.
    phrases: [doctor explains, signs and symptoms, symptoms and treatment, medical school, medical student, nursing school, pharmacology,
      pathophysiology, clinical trial, mayo clinic, cleveland clinic, cancer treatment, chemotherapy, heart disease, high blood pressure,
      diabetes, vaccine, first aid, chronic illness, autoimmune, mental health]
    hints: [doctor, symptoms, treatment, disease, diagnosis, hospital, patient, surgery, medicine, nurse]
  - name: medical_health.mental_health
    iab_id: "301"
    description: Mental health conditions, therapy and recovery.
    phrases: [mental health, mental illness, anxiety disorder, social anxiety, anxiety relief, panic attack, clinical depression,
      depression symptoms, bipolar disorder, ptsd, adhd, ocd symptoms, borderline personality, eating disorder,
      cognitive behavioral therapy, psychotherapy, psychiatrist, therapist explains, antidepressants, trauma healing]
    hints: [anxiety, depression, therapy, therapist, trauma, burnout, psychology, ocd, coping]
  - name: medical_health.pregnancy
    iab_id: "305"
    description: Fertility, pregnancy and giving birth.
    phrases: [pregnancy, weeks pregnant, first trimester, second trimester, third trimester, morning sickness, prenatal, postpartum,
      labor and delivery, birth vlog, birth story, hospital bag, c section, hypnobirthing, ivf, ttc journey, ovulation, bump update,
      childbirth]
    hints: [pregnant, birth, ultrasound, due date, midwife, contractions, fertility, maternity, doula]
  - name: medical_health.dental_health
    iab_id: "316"
    description: Teeth, gums and dental treatment.
    phrases: [dentist, dentistry, dental implants, dental care, dental hygienist, root canal, wisdom teeth, tooth extraction, tooth decay,
      toothache, gum disease, teeth whitening, teeth cleaning, orthodontist, invisalign, getting braces, porcelain veneers, oral hygiene,
      dentures]
    hints: [teeth, tooth, dental, braces, cavity, gums, floss, plaque, toothbrush]
  - name: medical_health.diabetes
    iab_id: "317"
    description: Living with and managing diabetes.
    phrases: [diabetes, diabetic, prediabetes, blood sugar, blood glucose, insulin resistance, insulin pump, insulin injection,
      glucose monitor, a1c, hba1c, metformin, dexcom, freestyle libre, omnipod, hypoglycemia, t1d]
    hints: [insulin, glucose, type 1, type 2, cgm, carbs, pancreas, glycemic, endocrinologist]
  - name: medical_health.cosmetic_procedures
    iab_id: "323"
    description: Cosmetic surgery and aesthetic treatments.
    phrases: [plastic surgery, plastic surgeon, cosmetic surgery, rhinoplasty, nose job, facelift surgery, liposuction, tummy tuck,
      breast augmentation, botox, lip filler, dermal filler, hair transplant, laser hair removal, microneedling, chemical peel,
      coolsculpting, blepharoplasty, med spa]
    hints: [filler, surgeon, injections, cosmetic, aesthetic, post op, laser, before and after, bbl]
