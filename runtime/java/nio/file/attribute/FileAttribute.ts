import { JavaInterface } from "../../../../conversion/interfaces";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { nonNull } from "../../../lang/nonNull";
import type { Set as JavaSet } from "../../../util/Set";
import { modeOf, type PosixFilePermission } from "./PosixFilePermission";

/** What a file is given as it is created. */
export abstract class FileAttribute<out T> extends JavaInterface {
  protected static override readonly "~name": string = "java.nio.file.attribute.FileAttribute";

  abstract name(): string;
  abstract value(): T;
}

export type Attributes = (FileAttribute<unknown> | null)[];

/** The mode that the last of the attributes asks for. The process's mask still applies to it. */
export function initialMode(attributes: Attributes, usual: number): number {
  return attributes.map(nonNull).reduce((_, attribute) => {
    const name = attribute.name();
    if (/^(posix|unix):permissions$/.test(name)) return modeOf(attribute.value() as JavaSet<PosixFilePermission>);
    throw new UnsupportedOperationException(`'${name}' not supported as initial attribute`);
  }, usual);
}
