import { onPage } from "../browser/pages.js";
import { Practice } from "./practice.js";

onPage("[data-practice]", (root, signal) => new Practice(root, signal));
