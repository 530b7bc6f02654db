// Runs converted JUnit tests under Jest.
export { argument, enumArgument } from "./arguments";
export { failingTest, parameterizedClass, testClass } from "./TestClass";
export { addResourceFolders } from "./resources";
