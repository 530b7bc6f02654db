// Runs converted JUnit tests under Jest.
export { environmentMatches, isOn, propertyMatches } from "./conditions";
export { csvFile, csvResource, csvText, csvValues } from "./csv";
export { annotation, failing, jupiter, opaqueType, vintage } from "./descriptions";
export { refuse } from "./failures";
export { runTests } from "./run";
export { configure } from "./settings";
