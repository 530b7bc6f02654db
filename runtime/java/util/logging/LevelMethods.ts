import { declareEntries } from "../../../conversion/entries";
import { Level } from "./Level";
import { isText, type Lazy, LogMethods, type Text } from "./LogMethods";

/** The methods named after the standard levels, which `Logger` inherits. */
export abstract class LevelMethods extends LogMethods {
  static {
    declareEntries(this, {
      severe: ["severeMessage", "severeSupplied"],
      warning: ["warningMessage", "warningSupplied"],
      info: ["infoMessage", "infoSupplied"],
      config: ["configMessage", "configSupplied"],
      fine: ["fineMessage", "fineSupplied"],
      finer: ["finerMessage", "finerSupplied"],
      finest: ["finestMessage", "finestSupplied"],
    });
  }

  /** @entry */
  severe(message: Text): void;
  severe(message: Lazy): void;
  severe(message: Text | Lazy): void {
    return isText(message) ? this.severeMessage(message) : this.severeSupplied(message);
  }

  /** @javaName severe */
  severeMessage(message: Text): void {
    this.logMessage(Level.SEVERE, message);
  }

  /** @javaName severe */
  severeSupplied(message: Lazy): void {
    this.logSupplied(Level.SEVERE, message);
  }

  /** @entry */
  warning(message: Text): void;
  warning(message: Lazy): void;
  warning(message: Text | Lazy): void {
    return isText(message) ? this.warningMessage(message) : this.warningSupplied(message);
  }

  /** @javaName warning */
  warningMessage(message: Text): void {
    this.logMessage(Level.WARNING, message);
  }

  /** @javaName warning */
  warningSupplied(message: Lazy): void {
    this.logSupplied(Level.WARNING, message);
  }

  /** @entry */
  info(message: Text): void;
  info(message: Lazy): void;
  info(message: Text | Lazy): void {
    return isText(message) ? this.infoMessage(message) : this.infoSupplied(message);
  }

  /** @javaName info */
  infoMessage(message: Text): void {
    this.logMessage(Level.INFO, message);
  }

  /** @javaName info */
  infoSupplied(message: Lazy): void {
    this.logSupplied(Level.INFO, message);
  }

  /** @entry */
  config(message: Text): void;
  config(message: Lazy): void;
  config(message: Text | Lazy): void {
    return isText(message) ? this.configMessage(message) : this.configSupplied(message);
  }

  /** @javaName config */
  configMessage(message: Text): void {
    this.logMessage(Level.CONFIG, message);
  }

  /** @javaName config */
  configSupplied(message: Lazy): void {
    this.logSupplied(Level.CONFIG, message);
  }

  /** @entry */
  fine(message: Text): void;
  fine(message: Lazy): void;
  fine(message: Text | Lazy): void {
    return isText(message) ? this.fineMessage(message) : this.fineSupplied(message);
  }

  /** @javaName fine */
  fineMessage(message: Text): void {
    this.logMessage(Level.FINE, message);
  }

  /** @javaName fine */
  fineSupplied(message: Lazy): void {
    this.logSupplied(Level.FINE, message);
  }

  /** @entry */
  finer(message: Text): void;
  finer(message: Lazy): void;
  finer(message: Text | Lazy): void {
    return isText(message) ? this.finerMessage(message) : this.finerSupplied(message);
  }

  /** @javaName finer */
  finerMessage(message: Text): void {
    this.logMessage(Level.FINER, message);
  }

  /** @javaName finer */
  finerSupplied(message: Lazy): void {
    this.logSupplied(Level.FINER, message);
  }

  /** @entry */
  finest(message: Text): void;
  finest(message: Lazy): void;
  finest(message: Text | Lazy): void {
    return isText(message) ? this.finestMessage(message) : this.finestSupplied(message);
  }

  /** @javaName finest */
  finestMessage(message: Text): void {
    this.logMessage(Level.FINEST, message);
  }

  /** @javaName finest */
  finestSupplied(message: Lazy): void {
    this.logSupplied(Level.FINEST, message);
  }
}
