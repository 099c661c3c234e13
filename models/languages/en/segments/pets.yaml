segments:
  - name: pets
    iab_id: "422"
    topic: pets
    description: Pets and other animals, their care and their antics.
    phrases: [pet care, pet owner, pet food, pet store, pet adoption, funny pets, cute pets, funny animals, cute animals, animal rescue,
      animal shelter, veterinarian, dog training, funny cats, guinea pig, hamster cage, rabbit care, exotic pets, petsmart, petco]
    hints: [pet, dog, cat, puppy, kitten, animal, vet, hamster, bunny, adopt]
  - name: pets.dogs
    iab_id: "425"
    description: Dogs, their breeds, training and care.
    phrases: [dog training, puppy training, dog breeds, dog grooming, dog food, dog owner, dog rescue, rescue dog, funny dogs, cute dogs,
      cute puppies, new puppy, dog park, crate training, golden retriever, german shepherd, labrador retriever, french bulldog,
      siberian husky, border collie, dachshund, rottweiler, corgi, crufts]
    hints: [dog, puppy, puppies, leash, breed, barking, canine, husky, labrador, pup]
  - name: pets.cats
    iab_id: "424"
    description: Cats and kittens and how to care for them.
    phrases: [funny cats, cute cats, cat videos, cute kittens, kitten rescue, foster kittens, kitten care, cat care, cat food, cat litter,
      litter box, cat toys, cat behavior, cat breeds, cat owner, stray cat, cat meowing, maine coon, ragdoll cat, british shorthair,
      persian cat]
    hints: [cat, kitten, kitty, meow, purring, feline, catnip, tabby, paws]
  - name: pets.aquariums
    iab_id: "426"
    description: Keeping fish in tanks and ponds.
    phrases: [fish tank, fishkeeping, fish keeping, aquascape, aquascaping, planted tank, planted aquarium, reef tank, saltwater aquarium,
      freshwater aquarium, aquarium setup, aquarium fish, aquarium filter, betta fish, guppy fish, goldfish care, cichlid, koi pond,
      shrimp tank]
    hints: [aquarium, fish, tank, betta, coral, gallon, algae, goldfish, water change]
  - name: pets.birds
    iab_id: "423"
    description: Parrots, poultry and other kept birds.
    phrases: [pet bird, talking parrot, parrot training, parrot care, african grey, cockatiel, cockatoo, budgie, budgerigar, parakeet,
      macaw, conure, lovebird breeding, bird cage, bird aviary, backyard chickens, chicken coop, racing pigeons]
    hints: [bird, parrot, aviary, feathers, perch, finch, canary, hens, chicks]
  - name: pets.reptiles
    iab_id: "429"
    description: Keeping reptiles and amphibians.
    phrases: [pet snake, pet reptile, reptile room, reptile expo, reptile enclosure, ball python, corn snake, hognose, boa constrictor,
      bearded dragon, leopard gecko, crested gecko, chameleon care, tortoise care, turtle tank, blue tongue skink, dart frog, axolotl care,
      bioactive terrarium]
    hints: [reptile, snake, lizard, gecko, tortoise, terrarium, vivarium, morph, python]
  - name: pets.horses
    iab_id: "427"
    description: Owning, riding and caring for horses.
    phrases: [horse riding, horseback riding, horse training, horse care, horse grooming, horse rescue, horse breeds, horse show, my horse,
      equestrian, horsemanship, dressage, show jumping, showjumping, barn vlog, tack up, farrier, pony club, equine]
    hints: [horse, pony, foal, mare, stallion, saddle, stable, hoof, canter]
