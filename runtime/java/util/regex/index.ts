export { PatternSyntaxException } from "./PatternSyntaxException";
