// The build runs this, so that the package carries the runtime's declarations and the link table ready to use.
import { forgetStored } from "../../pass/declared/stored";
import { linkTable } from "./linkTable";

forgetStored();
linkTable();
