import { Miscast } from '../../src/lib/model/text/miscast.js';
import { renderMessage } from '../../src/lib/model/messages.js';

/** The value that was read, or the message that the user sees. */
export const shown = (result) => (result instanceof Miscast ? renderMessage(result.message) : result);
