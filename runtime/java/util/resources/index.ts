export { ListResourceBundle, PropertyResourceBundle, ResourceBundle } from "./bundles";
export { MissingResourceException } from "./MissingResourceException";
export { ServiceConfigurationError, ServiceLoader } from "./ServiceLoader";
