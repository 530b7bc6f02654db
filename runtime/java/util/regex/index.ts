export { Matcher } from "./Matcher";
export { MatchResult } from "./MatchResult";
export { Pattern } from "./Pattern";
export { PatternSyntaxException } from "./PatternSyntaxException";
