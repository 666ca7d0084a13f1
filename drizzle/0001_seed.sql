INSERT INTO plans (id, name, price_usd, max_users)
VALUES (1, 'Starter', 0, 1), (2, 'Growth', 1, 5), (3, 'Enterprise', 9000, NULL);
--> statement-breakpoint
INSERT INTO accounts (company_name, subdomain, plan_id, categories) VALUES ('Demo', 'demo', 1, '["software"]');
--> statement-breakpoint
INSERT INTO products (id, name, price_usd, stock) VALUES (1, 'Dotted notebook', 12, 20);
--> statement-breakpoint
INSERT INTO profiles (id, name, email, street, city)
VALUES (1, 'Sam Sample', 'sam@example.com', '12 Harbour Road', 'Bristol');
--> statement-breakpoint
INSERT INTO skills (profile_id, position, name) VALUES (1, 0, 'Svelte'), (1, 1, 'TypeScript');
