export { FormatStyle } from "./FormatStyle";
export { ResolverStyle } from "./ResolverStyle";
export { SignStyle } from "./SignStyle";
export { TextStyle } from "./TextStyle";
