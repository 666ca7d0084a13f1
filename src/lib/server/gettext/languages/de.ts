import type { Language } from './language.js';

/** German, model-translated. */
export const de: Language = {
  pluralRule: (n) => (n === 1 ? 0 : 1),
  messages: {
    presence: 'muss ausgefüllt werden',
    acceptance: 'muss akzeptiert werden',
    invalid: 'ist ungültig',
    text: 'muss Text sein',
    boolean: 'muss Ja oder Nein sein',
    choice: 'muss eine der Optionen sein',
    single: 'muss ein einzelner Wert sein',
    number: 'muss eine Zahl sein',
    integer: 'muss eine ganze Zahl sein',
    imprecise: 'hat zu viele Ziffern',
    ambiguousNumber: 'ist mehrdeutig: Schreiben Sie {whole} oder {fraction}',
    date: 'muss ein Datum sein',
    shortYear: 'muss eine vierstellige Jahreszahl haben',
    ambiguousDate: 'lässt Tag und Monat nicht eindeutig erkennen: Schreiben Sie Jahr-Monat-Tag',
    time: 'muss eine Uhrzeit sein',
    dateTime: 'muss ein Datum mit Uhrzeit sein',
    skippedTime: 'existiert in {zone} nicht, weil die Uhren vorgestellt werden',
    repeatedTime: 'kommt in {zone} zweimal vor, weil die Uhren zurückgestellt werden',
    email: 'muss eine gültige E-Mail-Adresse sein',
    url: 'muss eine gültige URL sein',
    format: 'hat ein ungültiges Format',
    startsWith: 'muss mit {text} beginnen',
    endsWith: 'muss mit {text} enden',
    includes: 'muss {text} enthalten',
    minLength: ['muss mindestens {count} Zeichen lang sein', 'muss mindestens {count} Zeichen lang sein'],
    maxLength: ['darf höchstens {count} Zeichen lang sein', 'darf höchstens {count} Zeichen lang sein'],
    exactLength: ['muss genau {count} Zeichen lang sein', 'muss genau {count} Zeichen lang sein'],
    minItems: ['muss mindestens {count} Eintrag haben', 'muss mindestens {count} Einträge haben'],
    maxItems: ['darf höchstens {count} Eintrag haben', 'darf höchstens {count} Einträge haben'],
    exactItems: ['muss genau {count} Eintrag haben', 'muss genau {count} Einträge haben'],
    atLeast: 'muss mindestens {limit} sein',
    atMost: 'darf höchstens {limit} sein',
    above: 'muss größer als {limit} sein',
    below: 'muss kleiner als {limit} sein',
    multiple: 'muss ein Vielfaches von {step} sein',
    notBefore: 'darf nicht vor {limit} liegen',
    notAfter: 'darf nicht nach {limit} liegen',
    file: 'muss eine Datei sein',
    fileType: 'muss eine Datei vom Typ {types} sein',
    minSize: 'muss mindestens {size} groß sein',
    maxSize: 'darf höchstens {size} groß sein',
    chooseAgain: 'muss erneut ausgewählt werden',
    json: 'muss gültiges JSON sein',
    unreadableStored: 'hat einen gespeicherten Wert, der nicht lesbar ist: Geben Sie ihn erneut ein',
    clash:
      'wurde von jemand anderem in „{value}“ geändert. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    clashCleared: 'wurde von jemand anderem geleert. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    clashHidden: 'wurde von jemand anderem geändert. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    clashRowRemoved:
      'enthielt eine von Ihnen bearbeitete Zeile ({value}), die jemand anderes entfernt hat. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    clashRowEdited:
      'enthielt eine von Ihnen entfernte Zeile, die jemand anderes in „{value}“ geändert hat. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    clashList:
      'wurde von jemand anderem geändert und enthält jetzt „{value}“. Speichern Sie erneut, um Ihre Fassung zu behalten.',
    unreachable: 'Der Server war nicht erreichbar.',
    unanswered:
      'Der Server hat nicht geantwortet. Das Formular wurde möglicherweise gespeichert, und Sie können es gefahrlos erneut senden.',
    broken: 'Der Server konnte nicht antworten ({status}).',
    signedOut: 'Möglicherweise müssen Sie sich erneut anmelden.'
  }
};
