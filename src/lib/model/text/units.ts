import { builtIn } from '../messages.js';
import { QuotingMiscast } from './miscast.js';

/** A number that was typed with a sign or unit. */
export interface Quantity {
  readonly number: string;
  /** Asks for the number alone. The unit is never just dropped, since it may not be the field's own. */
  readonly miscast: QuotingMiscast;
}

/** Longer than any price or measure. */
const LONGEST_AMOUNT = 60;
const UNIT_FIRST = /^([+-]?) ?([^\d\s+-]+?) ?([+-]? ?[.,]?\d.*)$/;
const UNIT_LAST = /^(.*\d(?:[.,:/](?:--?|=))?) ?([^\d\s]+)$/;
const SIGN = /^(?:[A-Z]{0,3}\p{Sc}[A-Z]{0,2}|[%\u066a\u2030]|°[CF]?|[℃℉])$/u;

/** `k`, `M`, `万` and the like are left out: without them the number would be another. */
const UNITS = new Set(
  `euro euros dollar dollars fr sfr kr zł kč ft lei лв руб р грн tl rs rp rm 円 元 块 원 บาท đ
   mg g kg t oz lb lbs mm cm km in mi m² m³ km² ml cl l km/h mph kwh kw kcal px mb gb
   ms s sec min h hr hrs pcs stk кг г см км шт`.split(/\s+/)
);

let currencies: Set<string> | undefined;

/** Parts `49,90 €`, `$5`, `15%` or `3 kg` into the number and what to say of the rest. */
export function findQuantity(text: string): Quantity | undefined {
  if (text.length > LONGEST_AMOUNT) return undefined;
  const first = UNIT_FIRST.exec(text);
  if (first) return quantity(first[1] + first[3], first[2]);
  const last = UNIT_LAST.exec(text);
  return last ? quantity(last[1], last[2]) : undefined;
}

function quantity(number: string, unit: string): Quantity | undefined {
  if (SIGN.test(unit)) return { number, miscast: new QuotingMiscast(builtIn.numberSign, { sign: unit }) };
  currencies ??= new Set(Intl.supportedValuesOf('currency'));
  // A capital M is a million.
  const known =
    unit === 'm' || UNITS.has(unit.toLowerCase().replace(/\.$/, '')) || currencies.has(unit.toUpperCase());
  return known ? { number, miscast: new QuotingMiscast(builtIn.numberUnit, { unit }) } : undefined;
}
