-- Twelve finishes of twenty-five things make 300 products. The other columns are scattered by the id.
WITH finishes (n, finish) AS (
  VALUES (0, 'Amber'), (1, 'Birch'), (2, 'Charcoal'), (3, 'Coral'), (4, 'Fern'), (5, 'Indigo'),
    (6, 'Ivory'), (7, 'Ochre'), (8, 'Olive'), (9, 'Plum'), (10, 'Sand'), (11, 'Slate')
), things (n, thing, category, price) AS (
  VALUES (1, 'apron', 'kitchen', 24), (2, 'backpack', 'bags', 79), (3, 'bookend', 'desk', 18),
    (4, 'bowl', 'kitchen', 14), (5, 'calendar', 'paper', 11), (6, 'candle', 'lighting', 9),
    (7, 'desk lamp', 'lighting', 54), (8, 'desk mat', 'desk', 29), (9, 'duffel', 'bags', 95),
    (10, 'envelope set', 'paper', 6), (11, 'floor lamp', 'lighting', 129), (12, 'folder', 'paper', 3),
    (13, 'journal', 'paper', 16), (14, 'kettle', 'kitchen', 49), (15, 'lantern', 'lighting', 34),
    (16, 'letter tray', 'desk', 21), (17, 'mug', 'kitchen', 12), (18, 'night light', 'lighting', 19),
    (19, 'pen cup', 'desk', 8), (20, 'pouch', 'bags', 15), (21, 'satchel', 'bags', 110),
    (22, 'sketchbook', 'paper', 13), (23, 'stapler', 'desk', 17), (24, 'teapot', 'kitchen', 38),
    (25, 'tote', 'bags', 22)
), products AS (
  SELECT finishes.n * 25 + things.n AS id, finish || ' ' || thing AS name, category, price FROM finishes, things
)
INSERT INTO inventory (id, sku, name, category, channels, price_usd, stock, discount, listed)
SELECT id, printf('P-%04d', id), name, category,
  CASE id % 3 WHEN 0 THEN '["web","shop","wholesale"]' WHEN 1 THEN '["web","shop"]' ELSE '["web"]' END,
  price + id % 4 * 0.5, iif(id % 7 = 0, 0, id * 37 % 120), iif(id % 6 = 0, 10, 0), id % 11 != 0
FROM products ORDER BY id;
