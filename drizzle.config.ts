import { defineConfig } from 'drizzle-kit';

export default defineConfig({ dialect: 'sqlite', schema: 'src/site/database/tables.ts', out: 'drizzle' });
