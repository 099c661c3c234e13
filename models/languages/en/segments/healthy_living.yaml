segments:
  - name: healthy_living
    iab_id: "223"
    topic: healthy
    description: Fitness, nutrition and everyday wellbeing.
    phrases: [healthy lifestyle, healthy living, healthy habits, health tips, health benefits, wellness tips, workout, fitness motivation,
      fitness journey, weight loss, nutrition tips, self care routine, guided meditation, yoga class, mens health, womens health,
      healthy aging]
    hints: [health, healthy, fitness, wellness, exercise, diet, nutrition, sleep, longevity]
  - name: healthy_living.fitness
    iab_id: "225"
    description: Workouts at home and in the gym.
    phrases: [home workout, full body workout, ab workout, cardio workout, leg workout, glute workout, dumbbell workout, gym workout,
      workout routine, hiit, tabata, strength training, resistance band, kettlebell, calisthenics, crossfit, personal trainer, zumba,
      gym motivation, peloton workout, hyrox]
    hints: [workout, gym, fitness, exercise, cardio, reps, squat, core, no equipment]
  - name: healthy_living.yoga_and_pilates
    iab_id: "225"
    description: Yoga, Pilates and stretching.
    phrases: [yoga for beginners, yoga flow, yoga class, yoga poses, yoga practice, yoga routine, morning yoga, yin yoga, hatha yoga,
      power yoga, chair yoga, vinyasa, ashtanga, sun salutation, surya namaskar, pranayama, pilates, barre workout, stretching routine,
      mobility routine]
    hints: [yoga, stretch, flexibility, asana, pose, mat, mobility, reformer, namaste]
  - name: healthy_living.running
    iab_id: "227"
    description: Running, race training and running gear.
    phrases: [marathon training, half marathon, ultramarathon, ultra marathon, trail running, running shoes, running tips, running form,
      running vlog, couch to 5k, 5k run, 10k run, parkrun, tempo run, london marathon, boston marathon, nyc marathon, vaporfly,
      hoka clifton, garmin forerunner]
    hints: [running, runner, marathon, jogging, pace, 5k, strava, miles, race day]
  - name: healthy_living.weight_loss
    iab_id: "231"
    description: Losing weight through diet and exercise.
    phrases: [weight loss, weightloss, lose weight, losing weight, fat loss, belly fat, burn fat, fat burning, calorie deficit,
      counting calories, intermittent fasting, keto diet, weight watchers, slimming world, noom, body recomposition, myfitnesspal]
    hints: [diet, calories, pounds, transformation, slim, metabolism, fasting, weigh in, ozempic]
  - name: healthy_living.nutrition
    iab_id: "229"
    description: Diet, nutrients and supplements.
    phrases: [nutritionist, dietitian, nutrition tips, sports nutrition, nutrition facts, gut health, macronutrients, vitamin d,
      vitamin b12, multivitamin, omega 3, probiotics, creatine, whey protein, protein powder, dietary supplements, superfoods,
      mediterranean diet, anti inflammatory foods, ashwagandha]
    hints: [nutrition, vitamin, supplement, protein, fiber, magnesium, macros, nutrients, antioxidant]
  - name: healthy_living.wellness
    iab_id: "232"
    description: Meditation, self-care and habits for a calmer life.
    phrases: [guided meditation, sleep meditation, morning meditation, mindfulness, breathwork, breathing exercise, self care routine,
      self care day, wellness routine, stress relief, positive affirmations, gratitude journal, self improvement, personal growth,
      cold plunge, sound bath, yoga nidra, digital detox, aromatherapy]
    hints: [meditation, wellness, self care, relax, calm, habits, mindset, journaling, sauna]
  - name: healthy_living.physical_therapy
    iab_id: "236"
    description: Exercises and treatment for pain, posture and recovery from injury.
    phrases: [physical therapy, physical therapist, physiotherapy, physiotherapist, rehab exercises, back pain relief, lower back pain,
      neck pain relief, knee pain exercises, sciatica, frozen shoulder, rotator cuff, plantar fasciitis, posture correction, chiropractor,
      chiropractic, sports massage, foam rolling]
    hints: [physio, rehab, posture, pain, stretch, injury, recovery, massage, spine]
