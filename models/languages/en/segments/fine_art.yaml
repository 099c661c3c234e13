segments:
  - name: fine_art
    iab_id: "201"
    topic: art
    description: The visual and performing arts, from painting and design to dance and theatre.
    phrases: [fine art, art history, contemporary art, modern art, abstract art, art exhibition, art gallery, art basel, venice biennale,
      sothebys auction, impressionism, renaissance art, street art, art installation, artist studio, performing arts, opera house, sculptor]
    hints: [art, artist, painting, sculpture, gallery, masterpiece, canvas, exhibition, opera]
  - name: fine_art.dance
    iab_id: "203"
    description: Dance performances, choreography and lessons.
    phrases: [dance choreography, dance cover, dance tutorial, dance performance, dance class, dance competition, dance battle,
      dance routine, ballet class, ballet dancer, royal ballet, contemporary dance, hip hop dance, ballroom dance, tap dance, belly dance,
      breakdance, bharatanatyam, kathak, pointe shoes]
    hints: [dance, dancer, choreography, ballet, dancing, tango, salsa, waltz, bboy]
  - name: fine_art.theater
    iab_id: "209"
    description: Plays, musicals and opera on stage.
    phrases: [musical theatre, musical theater, broadway musical, broadway show, broadway cast, off broadway, west end musical, stage play,
      national theatre, community theater, theatre production, hamilton musical, wicked musical, phantom of the opera, les miserables,
      opera singer, metropolitan opera, playbill]
    hints: [theatre, theater, broadway, musical, stage, opera, monologue, curtain call, rehearsal]
  - name: fine_art.digital_art
    iab_id: "205"
    description: Digital illustration, 3D art and character design.
    phrases: [digital art, digital painting, digital illustration, digital drawing, speedpaint, procreate tutorial, procreate brushes,
      clip studio paint, ibis paint, krita, concept art, character design, pixel art, blender 3d, blender tutorial, zbrush, drawing tablet,
      wacom]
    hints: [procreate, illustration, blender, render, brushes, layers, lineart, fan art, shading]
  - name: fine_art.design
    iab_id: "204"
    description: Graphic, product and architectural design.
    phrases: [graphic design, graphic designer, logo design, poster design, brand identity, adobe illustrator, canva tutorial, figma,
      ui design, ux design, industrial design, product design, architectural design, architecture student, typeface, motion graphics,
      design portfolio]
    hints: [design, designer, typography, font, logo, layout, architect, mockup, bauhaus]
