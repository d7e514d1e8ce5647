import { onPage } from "../pages.js";
import { Practice } from "../practice/practice.js";

onPage("[data-practice]", (root, signal) => new Practice(root, signal));
