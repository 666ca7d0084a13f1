import { error } from '@sveltejs/kit';
import { eq } from 'drizzle-orm';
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
  const { name, email, street, city } = stored ?? error(404, 'No such profile');
  const picture_url = picture ? `/profile/picture?version=${picture.id}` : null;
  return { name, email, address: { street, city }, skills: storedSkills, picture_url };
}

export async function saveProfile(db: Database, profile: Profile): Promise<void> {
  const { name, email, address } = profile;
  await db.batch([
    db
      .update(profiles)
      .set({ name, email, ...address })
      .where(eq(profiles.id, profile_id)),
    db.delete(skills).where(ownSkills),
    ...profile.skills.map((skill, position) =>
      db.insert(skills).values({ ...skill, profile_id, position })
    )
  ]);
}

export function loadPicture(db: Database) {
  return db.select().from(pictures).where(ownPicture).get();
}

/** Each picture gets a new id, and so a URL that no browser has cached. */
export async function savePicture(
  db: Database,
  type: string,
  bytes: Uint8Array
): Promise<void> {
  await db.batch([
    db.delete(pictures).where(ownPicture),
    db.insert(pictures).values({ profile_id, type, bytes: Buffer.from(bytes) })
  ]);
}
