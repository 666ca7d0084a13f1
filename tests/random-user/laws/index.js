import * as nothingOlder from './nothing-older.js';
import * as ownRecord from './own-record.js';
import * as rowsAndClashes from './rows-and-clashes.js';
import * as sentOrTold from './sent-or-told.js';
import * as storedOnce from './stored-once.js';

/** Each export of a law's file is a rule, which yields `[at, text]` for each breach of it. */
const LAWS = {
  '1. A request goes to the record that its form was loaded for': ownRecord,
  '2. A save that was asked for is sent, or the user is told': sentOrTold,
  '3. "Saved" is said only of what was stored, and nothing is stored twice': storedOnce,
  '4. Nothing older replaces something newer': nothingOlder,
  '5. Text stays in its row, and only a user who has seen a clash decides it': rowsAndClashes
};

/** The first breach of each rule, earliest first. The later ones may only follow from it. */
export function faultsOf(history) {
  const faults = Object.entries(LAWS).flatMap(([law, rules]) =>
    Object.entries(rules).flatMap(([rule, breaches]) => {
      const [first] = [...breaches(history)].sort(([a], [b]) => a - b);
      return first ? { law, rule, at: first[0], text: first[1] } : [];
    })
  );
  return faults.sort((a, b) => a.at - b.at);
}
