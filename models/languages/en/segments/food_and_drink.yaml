segments:
  - name: food_and_drink
    iab_id: "210"
    topic: food
    description: Cooking, eating out and drinks of every kind.
    phrases: [easy recipe, dinner recipe, chicken recipe, how to cook, home cooking, cooking show, street food, food review, food vlog,
      food tour, restaurant review, mukbang, foodie, food network, masterchef, cake recipe, cocktail recipe, food challenge]
    hints: [food, recipe, cooking, delicious, chef, taste test, eating, kitchen, snack, drink]
  - name: food_and_drink.cooking
    iab_id: "216"
    description: Recipes and techniques for the home cook.
    phrases: [easy recipe, dinner recipe, chicken recipe, pasta recipe, soup recipe, breakfast recipe, rice recipe, how to cook,
      cook with me, home cooking, cooking tips, dinner ideas, one pot meal, air fryer recipe, instant pot, slow cooker, crockpot, stir fry,
      casserole, sous vide, hellofresh]
    hints: [recipe, cooking, ingredients, homemade, sauce, garlic, chef, dinner, skillet, roast]
  - name: food_and_drink.baking
    iab_id: "217"
    description: Cakes, bread, pastry and desserts.
    phrases: [cake recipe, cookie recipe, bread recipe, dessert recipe, brownie recipe, cupcake recipe, pie recipe, muffin recipe,
      cake decorating, chocolate cake, cheesecake, sourdough, banana bread, buttercream, puff pastry, cinnamon rolls, bake with me, no bake,
      great british bake off, tiramisu]
    hints: [baking, bake, cake, dessert, cookies, dough, flour, frosting, oven, pastry]
  - name: food_and_drink.barbecue
    iab_id: "215"
    description: Grilling, smoking and cooking outdoors.
    phrases: [bbq recipe, barbecue recipe, bbq ribs, texas bbq, smoked brisket, smoked ribs, pulled pork, pitmaster, pellet grill,
      charcoal grill, gas grill, offset smoker, traeger grill, weber kettle, big green egg, kamado joe, blackstone griddle, reverse sear,
      grilled steak, burnt ends]
    hints: [bbq, barbecue, grill, grilling, smoker, brisket, ribs, rub, charcoal, steak]
  - name: food_and_drink.restaurants
    iab_id: "218"
    description: Restaurants, street food and fast food, tried and reviewed.
    phrases: [restaurant review, best restaurants, street food, food tour, food review, where to eat, michelin star, fine dining,
      tasting menu, omakase, all you can eat, food truck, fast food, mcdonalds menu, burger king, taco bell, chick fil a, pizza review,
      cheap eats, hawker centre]
    hints: [restaurant, menu, buffet, diner, cafe, foodie, drive thru, kfc, mcdonalds, takeaway]
  - name: food_and_drink.healthy_eating
    iab_id: "221"
    description: Healthy recipes and meal planning.
    phrases: [healthy recipes, healthy meals, healthy eating, healthy breakfast, healthy lunch, healthy dinner, healthy snacks, meal prep,
      high protein meals, high protein recipes, low calorie recipes, low carb recipes, keto recipes, gluten free recipes, salad recipe,
      smoothie recipe, overnight oats, clean eating]
    hints: [healthy, salad, smoothie, protein, calories, quinoa, sugar free, nutritious, gluten free]
  - name: food_and_drink.plant_based
    iab_id: "212"
    description: Vegan and vegetarian food.
    phrases: [vegan recipe, vegan food, vegan meals, vegan diet, vegan cooking, vegan dessert, vegan cheese, vegan burger, plant based diet,
      plant based recipes, plant based meals, vegetarian recipes, vegetarian meals, tofu recipe, veganuary, seitan, tempeh, beyond meat,
      impossible burger]
    hints: [vegan, vegetarian, plant based, tofu, lentils, chickpeas, dairy free, meatless, veggie]
  - name: food_and_drink.world_cuisines
    iab_id: "214"
    description: The dishes and cooking traditions of different countries.
    phrases: [indian food, chinese food, japanese food, korean food, thai food, mexican food, italian food, filipino food, nigerian food,
      vietnamese food, french cuisine, middle eastern food, biryani, butter chicken, pad thai, ramen recipe, sushi roll, jollof rice,
      birria, paella, bibimbap, carbonara]
    hints: [cuisine, authentic, curry, masala, sushi, ramen, tacos, noodles, dumplings, kimchi]
  - name: food_and_drink.coffee_and_tea
    iab_id: "222"
    description: Making and tasting coffee and tea.
    phrases: [coffee recipe, coffee brewing, coffee beans, coffee grinder, coffee maker, coffee roasting, specialty coffee,
      espresso machine, latte art, iced coffee, cold brew, pour over coffee, aeropress, moka pot, nespresso, starbucks drinks, barista,
      matcha latte, bubble tea, loose leaf tea, tea ceremony]
    hints: [coffee, espresso, latte, tea, cappuccino, brew, matcha, starbucks, chai]
  - name: food_and_drink.alcoholic_drinks
    iab_id: "211"
    description: Wine, beer, spirits and cocktails.
    phrases: [cocktail recipe, mixology, bartending, wine tasting, wine review, wine pairing, sommelier, winemaking, craft beer,
      beer review, homebrewing beer, brewery tour, whiskey review, whisky review, bourbon review, single malt, distillery tour,
      margarita recipe, negroni, pinot noir, cabernet sauvignon]
    hints: [wine, beer, cocktail, whiskey, whisky, bourbon, gin, tequila, bartender, ipa]
