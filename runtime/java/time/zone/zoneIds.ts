/** `Intl` lists one name for each zone, and engines differ in which. These are the others that Java has, by prefix. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  "Africa/": "Asmara Asmera Timbuktu",
  "America/":
    "Argentina/Buenos_Aires Argentina/Catamarca Argentina/ComodRivadavia Argentina/Cordoba Argentina/Jujuy Argentina/Mendoza Atikokan Atka Buenos_Aires Catamarca Coral_Harbour Cordoba Ensenada Fort_Wayne Godthab Indiana/Indianapolis Indianapolis Jujuy Kentucky/Louisville Knox_IN Louisville Mendoza Montreal Nipigon Nuuk Pangnirtung Porto_Acre Rainy_River Rosario Santa_Isabel Shiprock Thunder_Bay Virgin Yellowknife",
  "Antarctica/": "South_Pole",
  "Asia/":
    "Ashkhabad Calcutta Choibalsan Chongqing Chungking Dacca Harbin Ho_Chi_Minh Istanbul Kashgar Kathmandu Katmandu Kolkata Macao Rangoon Saigon Tel_Aviv Thimbu Ujung_Pandang Ulan_Bator Yangon",
  "Atlantic/": "Faeroe Faroe Jan_Mayen",
  "Australia/": "ACT Canberra Currie LHI NSW North Queensland South Tasmania Victoria West Yancowinna",
  "Brazil/": "Acre DeNoronha East West",
  "": "CET CST6CDT Cuba EET EST5EDT Egypt Eire GB GB-Eire GMT GMT0 Greenwich Hongkong Iceland Iran Israel Jamaica Japan Kwajalein Libya MET MST7MDT NZ NZ-CHAT Navajo PRC PST8PDT Poland Portugal ROK Singapore Turkey UCT UTC Universal W-SU WET Zulu",
  "Canada/": "Atlantic Central Eastern Mountain Newfoundland Pacific Saskatchewan Yukon",
  "Chile/": "Continental EasterIsland",
  "Etc/":
    "GMT GMT+0 GMT+1 GMT+10 GMT+11 GMT+12 GMT+2 GMT+3 GMT+4 GMT+5 GMT+6 GMT+7 GMT+8 GMT+9 GMT-0 GMT-1 GMT-10 GMT-11 GMT-12 GMT-13 GMT-14 GMT-2 GMT-3 GMT-4 GMT-5 GMT-6 GMT-7 GMT-8 GMT-9 GMT0 Greenwich UCT UTC Universal Zulu",
  "Europe/": "Belfast Kiev Kyiv Nicosia Tiraspol Uzhgorod Zaporozhye",
  "Mexico/": "BajaNorte BajaSur General",
  "Pacific/": "Chuuk Enderbury Johnston Kanton Pohnpei Ponape Samoa Truk Yap",
  "SystemV/": "AST4 AST4ADT CST6 CST6CDT EST5 EST5EDT HST10 MST7 MST7MDT PST8 PST8PDT YST9 YST9YDT",
  "US/": "Alaska Aleutian Arizona Central East-Indiana Eastern Hawaii Indiana-Starke Michigan Mountain Pacific Samoa",
};

let ids: ReadonlySet<string> | undefined;

/** In alphabetical order. */
export function regionIds(): ReadonlySet<string> {
  if (ids) return ids;
  const others = Object.entries(OTHER_NAMES).flatMap(([prefix, names]) =>
    names.split(" ").map((name) => prefix + name),
  );
  return (ids = new Set([...Intl.supportedValuesOf("timeZone"), ...others].sort()));
}

/** Unlike `Intl`, Java minds the case of letters. */
export function isRegionId(id: string): boolean {
  return regionIds().has(id);
}
