import type { Language } from './language.js';

/** French, model-translated. */
export const fr: Language = {
  pluralRule: (n) => (n < 2 ? 0 : 1),
  messages: {
    presence: 'doit être renseigné',
    acceptance: 'doit être accepté',
    invalid: 'n’est pas valide',
    text: 'doit être du texte',
    boolean: 'doit être oui ou non',
    choice: 'doit être l’une des options',
    single: 'doit être une seule valeur',
    number: 'doit être un nombre',
    integer: 'doit être un nombre entier',
    imprecise: 'comporte trop de chiffres',
    ambiguousNumber: 'est ambigu\u00a0: écrivez {whole} ou {fraction}',
    date: 'doit être une date',
    shortYear: 'doit comporter une année à quatre chiffres',
    ambiguousDate: 'ne permet pas de distinguer le jour du mois\u00a0: écrivez année-mois-jour',
    time: 'doit être une heure',
    dateTime: 'doit être une date et une heure',
    skippedTime: 'n’existe pas dans le fuseau {zone}, car les horloges avancent',
    repeatedTime: 'se produit deux fois dans le fuseau {zone}, car les horloges reculent',
    email: 'doit être une adresse e-mail valide',
    url: 'doit être une URL valide',
    format: 'n’a pas un format valide',
    startsWith: 'doit commencer par {text}',
    endsWith: 'doit se terminer par {text}',
    includes: 'doit contenir {text}',
    minLength: ['doit comporter au moins {count} caractère', 'doit comporter au moins {count} caractères'],
    maxLength: ['doit comporter au plus {count} caractère', 'doit comporter au plus {count} caractères'],
    exactLength: [
      'doit comporter exactement {count} caractère',
      'doit comporter exactement {count} caractères'
    ],
    minItems: ['doit comporter au moins {count} élément', 'doit comporter au moins {count} éléments'],
    maxItems: ['doit comporter au plus {count} élément', 'doit comporter au plus {count} éléments'],
    exactItems: ['doit comporter exactement {count} élément', 'doit comporter exactement {count} éléments'],
    atLeast: 'doit être supérieur ou égal à {limit}',
    atMost: 'doit être inférieur ou égal à {limit}',
    above: 'doit être supérieur à {limit}',
    below: 'doit être inférieur à {limit}',
    multiple: 'doit être un multiple de {step}',
    notBefore: 'ne doit pas être antérieur à {limit}',
    notAfter: 'ne doit pas être postérieur à {limit}',
    file: 'doit être un fichier',
    fileType: 'doit être un fichier de type {types}',
    minSize: 'doit faire au moins {size}',
    maxSize: 'doit faire au plus {size}',
    chooseAgain: 'doit être sélectionné à nouveau',
    json: 'doit être du JSON valide',
    unreadableStored: 'contient une valeur enregistrée illisible\u00a0: saisissez-la à nouveau',
    clash:
      'a été remplacé par «\u00a0{value}\u00a0» par quelqu’un d’autre. Enregistrez à nouveau pour conserver votre version.',
    clashCleared: 'a été vidé par quelqu’un d’autre. Enregistrez à nouveau pour conserver votre version.',
    clashHidden: 'a été modifié par quelqu’un d’autre. Enregistrez à nouveau pour conserver votre version.',
    clashRowRemoved:
      'contenait une ligne que vous avez modifiée ({value}) et que quelqu’un d’autre a supprimée. Enregistrez à nouveau pour conserver votre version.',
    clashRowEdited:
      'contenait une ligne que vous avez supprimée et que quelqu’un d’autre a remplacée par «\u00a0{value}\u00a0». Enregistrez à nouveau pour conserver votre version.',
    clashList:
      'a été modifié par quelqu’un d’autre et contient maintenant «\u00a0{value}\u00a0». Enregistrez à nouveau pour conserver votre version.',
    unreachable: 'Le serveur est injoignable.',
    unanswered:
      'Le serveur n’a pas répondu. Le formulaire a peut-être été enregistré, et vous pouvez le renvoyer sans risque.',
    broken: 'Le serveur n’a pas pu répondre ({status}).',
    signedOut: 'Vous devrez peut-être vous reconnecter.',
    numberSign: 'doit être un nombre\u00a0: retirez le signe {sign}',
    numberUnit: 'doit être un nombre\u00a0: retirez l’unité {unit}',
    otherCalendar: 'doit être une date du calendrier grégorien',
    timeRange: 'doit être une date et une heure, pas une plage (un fuseau s’écrit comme UTC-5)'
  }
};
