import type { Language } from './language.js';

/** Polish, model-translated. */
export const pl: Language = {
  pluralRule: (n) => {
    if (n === 1) return 0;
    const few = n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 12 || n % 100 > 14);
    return few ? 1 : 2;
  },
  messages: {
    presence: 'nie może być puste',
    acceptance: 'wymaga akceptacji',
    invalid: 'ma nieprawidłową wartość',
    text: 'musi być tekstem',
    boolean: 'musi mieć wartość tak lub nie',
    choice: 'musi być jedną z opcji',
    single: 'musi być pojedynczą wartością',
    number: 'musi być liczbą',
    integer: 'musi być liczbą całkowitą',
    imprecise: 'ma za dużo cyfr',
    ambiguousNumber: 'ma niejednoznaczny zapis: wpisz {whole} lub {fraction}',
    date: 'musi być datą',
    shortYear: 'musi zawierać czterocyfrowy rok',
    ambiguousDate: 'nie pozwala odróżnić dnia od miesiąca: wpisz rok-miesiąc-dzień',
    time: 'musi być godziną',
    dateTime: 'musi być datą z godziną',
    skippedTime: 'nie istnieje w strefie {zone}, ponieważ zegary są przestawiane do przodu',
    repeatedTime: 'występuje dwukrotnie w strefie {zone}, ponieważ zegary są cofane',
    email: 'musi być prawidłowym adresem e-mail',
    url: 'musi być prawidłowym adresem URL',
    format: 'ma nieprawidłowy format',
    startsWith: 'musi zaczynać się od {text}',
    endsWith: 'musi kończyć się na {text}',
    includes: 'musi zawierać {text}',
    minLength: [
      'musi mieć co najmniej {count} znak',
      'musi mieć co najmniej {count} znaki',
      'musi mieć co najmniej {count} znaków'
    ],
    maxLength: [
      'może mieć najwyżej {count} znak',
      'może mieć najwyżej {count} znaki',
      'może mieć najwyżej {count} znaków'
    ],
    exactLength: [
      'musi mieć dokładnie {count} znak',
      'musi mieć dokładnie {count} znaki',
      'musi mieć dokładnie {count} znaków'
    ],
    minItems: [
      'musi mieć co najmniej {count} element',
      'musi mieć co najmniej {count} elementy',
      'musi mieć co najmniej {count} elementów'
    ],
    maxItems: [
      'może mieć najwyżej {count} element',
      'może mieć najwyżej {count} elementy',
      'może mieć najwyżej {count} elementów'
    ],
    exactItems: [
      'musi mieć dokładnie {count} element',
      'musi mieć dokładnie {count} elementy',
      'musi mieć dokładnie {count} elementów'
    ],
    atLeast: 'musi wynosić co najmniej {limit}',
    atMost: 'może wynosić najwyżej {limit}',
    above: 'musi wynosić więcej niż {limit}',
    below: 'musi wynosić mniej niż {limit}',
    multiple: 'musi być wielokrotnością {step}',
    notBefore: 'nie może przypadać przed {limit}',
    notAfter: 'nie może przypadać po {limit}',
    file: 'musi być plikiem',
    fileType: 'musi być plikiem typu {types}',
    minSize: 'musi mieć co najmniej {size}',
    maxSize: 'może mieć najwyżej {size}',
    maxTotalSize: 'razem z pozostałymi plikami może mieć najwyżej {size}',
    chooseAgain: 'wymaga ponownego wybrania',
    enterAgain: 'wymaga ponownego wpisania',
    json: 'musi być prawidłowym kodem JSON',
    repeatedKey: 'występuje już w innym wierszu',
    unreadableStored: 'ma zapisaną wartość, której nie można odczytać: wpisz ją ponownie',
    clash: 'zostało zmienione przez kogoś innego na „{value}”. Zapisz ponownie, aby zachować swoją wersję.',
    clashCleared: 'zostało wyczyszczone przez kogoś innego. Zapisz ponownie, aby zachować swoją wersję.',
    clashHidden: 'zostało zmienione przez kogoś innego. Zapisz ponownie, aby zachować swoją wersję.',
    clashRowRemoved:
      'zawierało edytowany przez Ciebie wiersz ({value}), który ktoś inny usunął. Zapisz ponownie, aby zachować swoją wersję.',
    clashRowEdited:
      'zawierało usunięty przez Ciebie wiersz, który ktoś inny zmienił na „{value}”. Zapisz ponownie, aby zachować swoją wersję.',
    clashList:
      'zostało zmienione przez kogoś innego i zawiera teraz „{value}”. Zapisz ponownie, aby zachować swoją wersję.',
    unreachable: 'Nie udało się połączyć z serwerem.',
    unanswered: 'Serwer nie odpowiedział. Formularz mógł zostać zapisany.',
    broken: 'Serwer nie mógł odpowiedzieć ({status}).',
    signedOut: 'Może być konieczne ponowne zalogowanie się.',
    problem: 'Wystąpił problem',
    add: 'Dodaj',
    remove: 'Usuń',
    up: 'Przenieś w górę',
    down: 'Przenieś w dół',
    newKey: 'Nowy klucz',
    update: 'Pokaż pola',
    numberSign: 'musi być liczbą: pomiń znak {sign}',
    numberUnit: 'musi być liczbą: pomiń jednostkę {unit}',
    otherCalendar: 'musi być datą w kalendarzu gregoriańskim',
    timeRange: 'musi być datą z godziną, a nie zakresem (strefę czasową zapisz jak UTC-5)',
    internalError: 'Błąd wewnętrzny',
    tooManyRows: 'Formularz przekracza limit wierszy: {limit} (limits.rows).',
    tooManyFields: 'Formularz przekracza limit pól: {limit} (limits.fields).',
    tooDeep: 'Formularz przekracza limit poziomów zagnieżdżenia: {limit} (limits.depth).',
    tooMuchText: 'Formularz przekracza limit bajtów tekstu: {limit} (limits.textBytes).',
    filesTooLarge: 'Formularz przekracza limit bajtów plików: {limit} (limits.fileBytes).',
    tooMuchWork: 'Formularz jest zbyt złożony jak na swój rozmiar.',
    bodyTooLarge: 'Formularz jest większy, niż dopuszcza serwer (BODY_SIZE_LIMIT).',
    bodyCutShort: 'Formularz nie dotarł w całości.',
    notAForm: 'Żądanie nie zawiera formularza.',
    damagedState: 'Ukryty stan formularza jest uszkodzony.',
    unknownVersion: 'Ukryty stan formularza ma nieznaną wersję.',
    repeatedState: 'Formularz zawiera swój ukryty stan dwukrotnie.',
    damagedMultipart: 'Treść multipart formularza jest uszkodzona.',
    damagedRowButton: 'Przycisk wiersza jest uszkodzony.',
    damagedRows: 'Wiersze formularza są uszkodzone.',
    repeatedRow: 'Formularz zawiera ten sam wiersz dwukrotnie.'
  }
};
