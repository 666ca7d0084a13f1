import type { Database } from '$site/database/connection.server.js';

declare global {
  namespace App {
    interface Locals {
      db: Database;
    }
    interface PageData {
      /** The visitor's chosen locale, if any. */
      locale?: string;
    }
  }
}
