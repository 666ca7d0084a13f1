CREATE TABLE `inventory` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`sku` text NOT NULL,
	`name` text NOT NULL,
	`category` text NOT NULL,
	`channels` text NOT NULL,
	`price_usd` real NOT NULL,
	`stock` integer NOT NULL,
	`discount` integer NOT NULL,
	`listed` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `inventory_sku_unique` ON `inventory` (`sku`);--> statement-breakpoint
CREATE TABLE `subscribers` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`email` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `subscribers_email_unique` ON `subscribers` (`email`);--> statement-breakpoint
ALTER TABLE `accounts` ADD `visitor` text;--> statement-breakpoint
ALTER TABLE `accounts` ADD `submit_id` text;--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_entry_unique` ON `accounts` (`visitor`,`submit_id`);--> statement-breakpoint
ALTER TABLE `contacts` ADD `version` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `profiles` ADD `version` integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE `purchases` ADD `visitor` text;--> statement-breakpoint
ALTER TABLE `purchases` ADD `submit_id` text;--> statement-breakpoint
CREATE UNIQUE INDEX `purchases_entry_unique` ON `purchases` (`visitor`,`submit_id`);