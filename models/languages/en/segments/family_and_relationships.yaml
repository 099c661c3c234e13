segments:
  - name: family_and_relationships
    iab_id: "186"
    topic: family
    description: Family life, raising children, dating and marriage.
    phrases: [family vlog, family life, family time, parenting, relationship advice, dating advice, marriage advice, mom life, dad life,
      motherhood, fatherhood, couple vlog, divorce advice, adoption story, foster care, elder care, family reunion, blended family]
    hints: [family, mom, dad, kids, husband, wife, relationship, siblings, grandparents, couple]
  - name: family_and_relationships.parenting
    iab_id: "192"
    description: Advice on raising children and the daily life of parents.
    phrases: [parenting, mom life, mum life, dad life, mom hacks, mom vlog, stay at home mom, sahm, working mom, single mom, motherhood,
      fatherhood, raising kids, raising teens, toddler tantrums, child discipline, mom routine, screen time for kids]
    hints: [parents, mom, mum, dad, kids, discipline, chores, tantrum, teenager]
  - name: family_and_relationships.babies_and_toddlers
    iab_id: "196"
    description: Caring for babies and toddlers, and the gear that goes with it.
    phrases: [newborn care, newborn essentials, newborn routine, baby essentials, baby registry, baby gear, baby led weaning, baby food,
      breastfeeding, sleep training, potty training, diaper bag, stroller review, baby carrier, baby monitor, baby milestones, tummy time,
      pampers diapers, huggies diapers]
    hints: [baby, newborn, toddler, infant, diaper, stroller, crib, teething, months old]
  - name: family_and_relationships.dating
    iab_id: "188"
    description: Dating, attraction and new relationships.
    phrases: [dating advice, dating tips, dating apps, online dating, dating coach, dating profile, first date tips, speed dating,
      blind date, tinder date, tinder profile, hinge profile, bumble date, how to flirt, get your ex back, situationship,
      long distance relationship, relationship advice]
    hints: [dating, crush, boyfriend, girlfriend, flirting, breakup, red flags, tinder, ghosting]
  - name: family_and_relationships.marriage
    iab_id: "191"
    description: Married life and keeping a partnership healthy.
    phrases: [marriage advice, marriage tips, married life, marriage counseling, marriage counselling, couples therapy, healthy marriage,
      happy marriage, save your marriage, marriage problems, christian marriage, newlywed life, marriage coach, premarital counseling,
      five love languages, married couple]
    hints: [marriage, married, husband, wife, spouse, in laws, intimacy, commitment, newlywed]
