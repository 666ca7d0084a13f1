/** Locales that between them cover the scripts, digits, separators, date orders and clocks in wide use. */
export const locales = `
  en-US en-GB en-IN en-CA en-ZA en-AU de-DE de-CH de-AT fr-FR fr-CA fr-CH es-ES es-MX pt-BR pt-PT it-IT nl-NL
  ca-ES ro-RO pl-PL cs-CZ sk-SK hu-HU hr-HR sl-SI bg-BG ru-RU uk-UA el-GR tr-TR sv-SE nb-NO da-DK fi-FI et-EE
  lt-LT lv-LV he-IL ar-EG ar-MA ur-PK hi-IN mr-IN bn-BD ta-IN ne-NP my-MM vi-VN id-ID sw-KE ja-JP ko-KR zh-CN
  zh-TW zh-HK th-TH th-TH-u-nu-thai fa-IR-u-ca-gregory
`
  .trim()
  .split(/\s+/);
