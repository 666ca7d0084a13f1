import { LibsqlError } from '@libsql/client';
import { error } from '@sveltejs/kit';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '$site/database/connection.server.js';
import { pictures, profiles, skills } from '$site/database/tables.js';
import type { Profile } from './form.server.js';

// The site has no login. A real one would take this from the session.
const profile_id = 1;
const ownSkills = eq(skills.profile_id, profile_id);
const ownPicture = eq(pictures.profile_id, profile_id);

export async function loadProfile(db: Database): Promise<Profile> {
  const [[stored], storedSkills, [picture]] = await db.batch([
    db.select().from(profiles).where(eq(profiles.id, profile_id)),
    db
      .select({ id: skills.id, name: skills.name })
      .from(skills)
      .where(ownSkills)
      .orderBy(skills.position),
    db.select({ id: pictures.id }).from(pictures).where(ownPicture)
  ]);
  const { name, email, street, city, version } = stored ?? error(404, 'No such profile');
  const picture_url = picture ? `/profile/picture?version=${picture.id}` : null;
  return {
    name,
    email,
    address: { street, city },
    skills: storedSkills,
    picture_url,
    version
  };
}

/** Gives `false`, and writes nothing, if the stored profile is no longer at this version. */
export async function saveProfile(
  db: Database,
  profile: Profile,
  picture?: { type: string; bytes: Buffer }
): Promise<boolean> {
  const { name, email, address } = profile;
  // A `where` would stop one statement alone. This gives null, which undoes the whole batch.
  const version = sql`case when version = ${profile.version} then version + 1 end`;

  try {
    await db.batch([
      db
        .update(profiles)
        .set({ name, email, ...address, version })
        .where(eq(profiles.id, profile_id)),
      db.delete(skills).where(ownSkills),
      ...profile.skills.map((skill, position) =>
        db.insert(skills).values({ ...skill, profile_id, position })
      ),
      // Each picture gets a new id, and so a URL that no browser has cached.
      ...(picture
        ? [
            db.delete(pictures).where(ownPicture),
            db.insert(pictures).values({ ...picture, profile_id })
          ]
        : [])
    ]);
    return true;
  } catch (error) {
    if (error instanceof LibsqlError && error.message.includes('profiles.version'))
      return false;
    throw error;
  }
}

export function loadPicture(db: Database) {
  return db.select().from(pictures).where(ownPicture).get();
}
