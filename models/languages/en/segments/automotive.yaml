segments:
  - name: automotive
    iab_id: "1"
    topic: auto
    description: Cars, motorbikes and trucks, from reviews and buying advice to repair and car culture.
    phrases: [car review, test drive, new car, used car, car repair, car show, car meet, auto show, motor show, automotive, toyota,
      volkswagen, hyundai, chevrolet, nissan, subaru, mazda, bmw, audi, mercedes benz, top gear, carwow, dash cam, dashcam, maruti suzuki,
      motorcycle]
    hints: [car, engine, horsepower, torque, mpg, sedan, hatchback, gearbox, ford, honda, kia, jaguar, driving]
  - name: automotive.electric_vehicles
    iab_id: "22"
    description: Electric and hybrid vehicles, their range and how to charge them.
    phrases: [electric car, electric vehicle, electric suv, electric truck, ev charging, ev charger, ev review, ev range, plug in hybrid,
      phev, tesla model, cybertruck, tesla supercharger, rivian, polestar 2, lucid air, ioniq, nissan leaf, kia ev6, kia ev9,
      porsche taycan, mach e, f 150 lightning, byd seal, chevy bolt]
    hints: [ev, tesla, byd, charging, range, battery, kwh, hybrid, regen, electric, polestar]
  - name: automotive.motorcycles
    iab_id: "27"
    description: Motorcycles, riding and rider gear.
    phrases: [motorcycle, motorbike, motovlog, moto vlog, superbike, sportbike, dirt bike, harley davidson, ducati, royal enfield,
      kawasaki ninja, yamaha r1, yamaha mt, honda cbr, suzuki hayabusa, ktm duke, bmw gs, aprilia, cafe racer, bajaj pulsar,
      triumph bonneville]
    hints: [bike, rider, biker, helmet, yamaha, kawasaki, ktm, wheelie, exhaust, cc]
  - name: automotive.repair
    iab_id: "34"
    description: Car maintenance, fault finding and repair.
    phrases: [car repair, auto repair, car maintenance, auto mechanic, car mechanic, oil change, brake pad replacement, check engine light,
      engine rebuild, head gasket, timing belt, spark plug, obd2, wheel bearing, alternator replacement, clutch replacement,
      transmission fluid, catalytic converter, car wont start]
    hints: [mechanic, brakes, coolant, radiator, alternator, misfire, transmission, garage, replace, suspension]
  - name: automotive.buying
    iab_id: "30"
    description: Advice on buying, leasing and selling cars.
    phrases: [car buying, buying a car, buy a car, used car, second hand car, car dealership, car dealer, car lease, car auction,
      car salesman, certified pre owned, carmax, carvana, autotrader, copart, best cars under, cars to avoid, sell your car, on road price]
    hints: [dealership, dealer, msrp, lease, trade in, mileage, depreciation, warranty, reliable]
  - name: automotive.classic_cars
    iab_id: "19"
    description: Classic and vintage cars and their restoration.
    phrases: [classic car, vintage car, antique car, muscle car, car restoration, barn find, restomod, hot rod build, rat rod,
      concours d elegance, barrett jackson, mecum, jaguar e type, chevelle, chevy bel air, ford model t, pontiac gto, shelby cobra,
      classic mustang]
    hints: [classic, restoration, vintage, carburetor, patina, rust, hot rod, oldtimer, v8]
  - name: automotive.performance_cars
    iab_id: "24"
    description: Sports cars and supercars, on the road and the track.
    phrases: [supercar, hypercar, sports car, lamborghini, bugatti chiron, koenigsegg, pagani huayra, porsche 911, ferrari sf90,
      ferrari 488, mclaren 720s, corvette c8, nissan gtr, bmw m3, bmw m5, audi r8, dodge hellcat, hot hatch, nurburgring lap,
      launch control]
    hints: [ferrari, porsche, mclaren, bugatti, amg, top speed, 0 60, drag race, v12, acceleration]
  - name: automotive.luxury_cars
    iab_id: "23"
    description: Premium and luxury cars.
    phrases: [luxury car, luxury sedan, luxury suv, rolls royce phantom, rolls royce cullinan, rolls royce ghost, bentley continental,
      bentayga, mercedes maybach, mercedes s class, bmw 7 series, audi a8, lexus ls, cadillac escalade, range rover, genesis g90,
      lincoln navigator, maserati]
    hints: [luxury, rolls royce, bentley, maybach, lexus, cadillac, chauffeur, limousine, interior]
  - name: automotive.trucks_and_suvs
    iab_id: "2"
    description: Pickup trucks, SUVs and crossovers.
    phrases: [suv, pickup truck, truck review, ford f 150, ford f150, chevy silverado, ram 1500, gmc sierra, toyota tacoma, toyota tundra,
      hilux, ford ranger, rav4, honda cr v, kia sportage, hyundai tucson, hyundai creta, mazda cx, subaru forester, duramax]
    hints: [truck, pickup, crossover, towing, payload, awd, third row, tailgate, diesel]
  - name: automotive.off_road
    iab_id: "14"
    description: Four-wheel drives, overlanding and off-road driving.
    phrases: [off roading, offroading, off road driving, off road recovery, 4x4 off road, 4x4 offroad, overlanding, rock crawling,
      jeep wrangler, ford bronco, land cruiser, land rover defender, suzuki jimny, mahindra thar, polaris rzr, can am maverick, lift kit,
      mud bogging]
    hints: [off road, offroad, 4x4, 4wd, jeep, winch, mud, atv, utv, trail]
  - name: automotive.car_culture
    iab_id: "25"
    description: Modified cars, detailing, meets and the enthusiast scene.
    phrases: [car meet, cars and coffee, car culture, modified car, car mods, car tuning, project car, car build, jdm, engine swap, ls swap,
      turbo kit, widebody, coilovers, drift car, car detailing, auto detailing, car wrap, car spotting, sema show, car audio]
    hints: [turbo, dyno, stance, drift, exhaust, tuning, wheels, detailing, ceramic coating]
  - name: automotive.commercial_trucks
    iab_id: "3"
    description: Heavy trucks and the life of their drivers.
    phrases: [semi truck, truck driver, trucking, trucker life, trucker vlog, 18 wheeler, big rig, tractor trailer, hgv driver,
      lorry driver, peterbilt, kenworth, freightliner, volvo trucks, scania truck, mack truck, dump truck review]
    hints: [truck, trucker, lorry, trailer, freight, haulage, cdl, owner operator, scania]
