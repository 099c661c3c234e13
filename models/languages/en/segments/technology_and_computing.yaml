segments:
  - name: technology_and_computing
    iab_id: "596"
    topic: tech
    description: Computers, gadgets, software and the internet.
    phrases: [tech review, tech news, tech tips, tech unboxing, new technology, gadgets, consumer electronics, smartphone, iphone, laptop,
      pc build, software tutorial, computer science, artificial intelligence, cybersecurity, information technology, robotics, 3d printing,
      wwdc, windows 11, linux]
    hints: [tech, technology, computer, software, app, device, specs, apple, google, microsoft]
  - name: technology_and_computing.smartphones
    iab_id: "635"
    description: Phones, their reviews and tips for using them.
    phrases: [smartphone, iphone, samsung galaxy, google pixel, oneplus, redmi, realme, xiaomi phone, nothing phone, motorola edge,
      galaxy z fold, galaxy z flip, android phone, phone review, best phones, budget phone, camera phone, foldable phone, one ui,
      battery drain test]
    hints: [phone, android, ios, samsung, xiaomi, oppo, vivo, snapdragon, 5g, camera test]
  - name: technology_and_computing.laptops
    iab_id: "630"
    description: Laptops and how to choose one.
    phrases: [laptop review, best laptops, gaming laptop, budget laptop, student laptop, laptop unboxing, laptop buying guide, macbook,
      chromebook, thinkpad, dell xps, surface laptop, zenbook, vivobook, ideapad, hp spectre, rog zephyrus, razer blade 16,
      framework laptop, ultrabook]
    hints: [laptop, notebook, battery life, trackpad, lenovo, asus, dell, acer, ram]
  - name: technology_and_computing.pc_hardware
    iab_id: "617"
    description: Building desktop computers and choosing their parts.
    phrases: [pc build, gaming pc, build a pc, custom pc, mini pc, graphics card, geforce, radeon, ryzen, intel core, motherboard,
      cpu cooler, overclocking, nvme, ddr5, pc case, mechanical keyboard, gaming monitor, gaming mouse, desk setup]
    hints: [pc, gpu, cpu, rtx, nvidia, amd, intel, benchmark, ssd, rgb]
  - name: technology_and_computing.artificial_intelligence
    iab_id: "597"
    description: Artificial intelligence, its models and its uses.
    phrases: [artificial intelligence, machine learning, deep learning, neural network, generative ai, large language model, chatgpt,
      chat gpt, openai, gpt 4, claude ai, google gemini, deepseek, midjourney, stable diffusion, prompt engineering, ai tools, ai agents,
      ai news, pytorch, tensorflow, computer vision]
    hints: [ai, llm, gpt, chatbot, prompt, model, copilot, agi, automation]
  - name: technology_and_computing.programming
    iab_id: "631"
    description: Writing software and learning to code.
    phrases: [learn to code, coding tutorial, programming language, programming tutorial, software engineer, software developer,
      web development, python tutorial, python programming, java tutorial, java programming, javascript, typescript, react js, node js,
      golang, rust programming, html css, sql tutorial, leetcode, data structures, vs code, kubernetes]
    hints: [coding, programming, developer, python, java, code, api, github, algorithm, sql]
  - name: technology_and_computing.cybersecurity
    iab_id: "618"
    description: Keeping computers, networks and accounts secure.
    phrases: [cybersecurity, cyber security, information security, network security, infosec, ethical hacking, penetration testing,
      bug bounty, kali linux, ransomware, malware analysis, phishing, data breach, password manager, two factor authentication, best vpn,
      antivirus, tryhackme, hack the box, cissp]
    hints: [security, hacker, malware, vpn, encryption, firewall, vulnerability, privacy, exploit]
  - name: technology_and_computing.software
    iab_id: "602"
    description: Operating systems, office applications and productivity tools.
    phrases: [windows 11, windows 10, macos, linux, ubuntu desktop, microsoft excel, excel tutorial, excel formulas, vlookup, pivot table,
      microsoft word, powerpoint tutorial, microsoft 365, microsoft teams, google sheets, google docs, power bi, notion template,
      productivity apps, chrome extensions]
    hints: [software, app, install, excel, spreadsheet, windows, settings, shortcuts, notion]
  - name: technology_and_computing.cameras
    iab_id: "633"
    description: Cameras, lenses and camera drones.
    phrases: [camera review, mirrorless, dslr, lens review, vlogging camera, action camera, best camera, cinema camera, sony alpha, sony a7,
      sony zv, canon eos, nikon z, fujifilm, lumix, leica, gopro hero, insta360, dji osmo, dji mini, dji mavic]
    hints: [camera, lens, sensor, autofocus, full frame, gimbal, canon, nikon, drone]
  - name: technology_and_computing.audio_and_tv
    iab_id: "634"
    description: Televisions, speakers and headphones.
    phrases: [oled tv, qled, 4k tv, best 4k tv, lg oled, sony bravia, home theater, home cinema, 4k projector, soundbar, av receiver,
      bluetooth speaker, bookshelf speakers, sonos arc, audiophile, headphones review, wireless earbuds, noise cancelling, airpods,
      fire tv stick]
    hints: [speaker, headphones, earbuds, subwoofer, hifi, dolby atmos, hdr, bose, jbl, sound test]
  - name: technology_and_computing.wearables
    iab_id: "637"
    description: Smartwatches, fitness trackers and smart glasses.
    phrases: [smartwatch, smart watch, apple watch, galaxy watch, pixel watch, garmin fenix, garmin venu, fitbit, amazfit, fitness tracker,
      oura ring, smart ring, whoop strap, mi band, wear os, watchos, smart glasses, ray ban meta, wearable tech]
    hints: [wearable, tracker, garmin, heart rate, sleep tracking, watch face, band, gps, ecg]
  - name: technology_and_computing.virtual_reality
    iab_id: "639"
    description: Virtual and mixed reality headsets and experiences.
    phrases: [virtual reality, mixed reality, augmented reality, vr headset, vr games, vr gameplay, meta quest, oculus quest, oculus rift,
      psvr, psvr2, valve index, htc vive, apple vision pro, steamvr, pcvr, vrchat, beat saber, gorilla tag]
    hints: [vr, headset, oculus, quest 3, immersive, passthrough, metaverse, hand tracking, xr]
  - name: technology_and_computing.robotics_and_electronics
    iab_id: "638"
    description: Robots, microcontrollers and maker projects.
    phrases: [robotics, humanoid robot, robot arm, robotic arm, boston dynamics, battlebots, arduino, raspberry pi, esp32, microcontroller,
      electronics project, pcb design, soldering, breadboard, oscilloscope, stepper motor, 3d printing, 3d printer, bambu lab]
    hints: [robot, circuit, electronics, servo, sensor, maker, voltage, filament, pcb]
