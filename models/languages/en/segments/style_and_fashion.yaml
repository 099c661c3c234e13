segments:
  - name: style_and_fashion
    iab_id: "552"
    topic: style
    description: Clothes, beauty and personal style.
    phrases: [fashion trends, fashion tips, fashion show, fashion week, fashion haul, outfit ideas, ootd, lookbook, try on haul,
      how to style, personal style, grwm, get ready with me, makeup tutorial, beauty tips, skincare, hairstyle, streetwear, tattoo ideas,
      jewelry collection]
    hints: [fashion, style, outfit, beauty, clothes, dress, wardrobe, makeup, accessories]
  - name: style_and_fashion.makeup
    iab_id: "555"
    description: Makeup looks, techniques and products.
    phrases: [makeup tutorial, makeup look, makeup routine, makeup haul, makeup artist, drugstore makeup, bridal makeup, eye makeup,
      everyday makeup, eyeshadow, eyeliner, concealer, lip gloss, lipstick swatches, foundation review, smokey eye, sephora, ulta beauty,
      ulta haul, maybelline, fenty beauty, rare beauty, elf cosmetics]
    hints: [makeup, lipstick, mascara, foundation, blush, contour, palette, glam, grwm, cosmetics]
  - name: style_and_fashion.skin_care
    iab_id: "559"
    description: Skin care routines, ingredients and products.
    phrases: [skincare, skin care, moisturizer, moisturiser, retinol, tretinoin, niacinamide, hyaluronic acid, salicylic acid,
      vitamin c serum, sunscreen review, acne treatment, glass skin, glowing skin, oily skin, skin barrier, hyperpigmentation, cerave,
      la roche posay, cosrx, k beauty]
    hints: [skin, acne, serum, cleanser, spf, sunscreen, toner, pores, wrinkles, dermatologist]
  - name: style_and_fashion.hair_care
    iab_id: "554"
    description: Cutting, styling, colouring and caring for hair.
    phrases: [hair tutorial, hair care, haircare, hairstyle, haircut, hair growth, hair color, hair dye, hair transformation,
      curly hair routine, natural hair, balayage, box braids, knotless braids, silk press, wig install, lace front, hair extensions,
      dyson airwrap, olaplex, heatless curls]
    hints: [hair, curls, braids, shampoo, salon, wig, blonde, bangs, blowout]
  - name: style_and_fashion.nails
    iab_id: "556"
    description: Manicures and nail art.
    phrases: [nail art, nail design, nail tutorial, nail polish, nail tech, nail salon, nail care, gel nails, acrylic nails, press on nails,
      gel x, polygel, builder gel, dip powder, manicure, pedicure, french tip, chrome nails]
    hints: [nails, gel, polish, cuticle, acrylic, top coat, opi, mani, full set]
  - name: style_and_fashion.fragrance
    iab_id: "558"
    description: Perfume and cologne.
    phrases: [perfume review, perfume collection, perfume haul, best perfumes, fragrance review, fragrance collection, best fragrances,
      niche fragrances, mens fragrances, mens cologne, best colognes, eau de parfum, eau de toilette, dior sauvage, creed aventus,
      bleu de chanel, baccarat rouge, lattafa, parfums de marly, signature scent]
    hints: [perfume, fragrance, cologne, scent, oud, sillage, notes, musk, blind buy]
  - name: style_and_fashion.womens_fashion
    iab_id: "560"
    description: Women's clothing, outfits and hauls.
    phrases: [womens fashion, womens clothing, try on haul, clothing haul, zara haul, shein haul, h m haul, outfit ideas, outfit inspo,
      capsule wardrobe, summer outfits, fall outfits, winter outfits, plus size fashion, modest fashion, petite fashion, maxi dress,
      fashion nova, lululemon haul, saree draping, lehenga, kurti design]
    hints: [outfit, dress, skirt, jeans, heels, lookbook, ootd, zara, styling]
  - name: style_and_fashion.mens_fashion
    iab_id: "579"
    description: Men's clothing, style and grooming.
    phrases: [mens fashion, mens style, menswear, mens outfits, mens clothing, mens wardrobe, outfits for men, style tips for men,
      bespoke suit, savile row, how to tie a tie, mens dress shoes, mens grooming, mens haircut, mens hairstyle, beard trim, beard care,
      wet shaving, skin fade, barber tutorial]
    hints: [suit, tailoring, blazer, chinos, gentleman, beard, barber, loafers, grooming]
  - name: style_and_fashion.sneakers_and_streetwear
    iab_id: "595"
    description: Sneakers and street style.
    phrases: [sneakerhead, sneaker review, sneaker collection, sneaker unboxing, sneaker shopping, sneaker releases, sneaker con,
      air jordan, jordan 1, jordan 4, nike dunk, nike air force 1, nike air max, yeezy boost, adidas samba, new balance 550, stockx,
      streetwear, street style, hypebeast, stussy]
    hints: [sneakers, nike, adidas, kicks, on feet, colorway, supreme, hoodie, resell]
  - name: style_and_fashion.luxury_fashion
    iab_id: "578"
    description: Designer labels, handbags and the runway.
    phrases: [luxury fashion, haute couture, fashion week, runway show, designer bags, designer handbags, luxury handbags, luxury haul,
      luxury unboxing, louis vuitton, hermes birkin, birkin bag, chanel bag, gucci bag, dior bag, prada bag, balenciaga, bottega veneta,
      loewe puzzle, miu miu, quiet luxury]
    hints: [luxury, designer, runway, couture, chanel, gucci, dior, prada, hermes, vogue]
  - name: style_and_fashion.watches
    iab_id: "581"
    description: Wristwatches and watch collecting.
    phrases: [luxury watches, watch collection, watch collector, wristwatch, dive watch, automatic watch, mechanical watch, dress watch,
      chronograph, horology, watchmaking, rolex, omega speedmaster, omega seamaster, patek philippe, audemars piguet, grand seiko, seiko 5,
      tudor black bay, tag heuer, g shock, tissot]
    hints: [watches, dial, bezel, movement, strap, seiko, omega, casio, timepiece]
  - name: style_and_fashion.tattoos_and_piercings
    iab_id: "574"
    description: Tattoos, piercings and other body art.
    phrases: [tattoo ideas, tattoo design, tattoo artist, tattoo tour, tattoo aftercare, tattoo time lapse, tattoo cover up, tattoo machine,
      tattoo shop, first tattoo, sleeve tattoo, fine line tattoo, ink master, ear piercing, nose piercing, septum piercing, henna design,
      mehndi design]
    hints: [tattoo, piercing, ink, inked, stencil, henna, body art, needle, piercer]
