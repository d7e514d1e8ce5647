import { onPage } from "../browser/pages.js";
import { Worksheet } from "./worksheet.js";

onPage("[data-worksheet]", (root, signal) => new Worksheet(root, signal));
