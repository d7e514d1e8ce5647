import { onPage } from "../browser/pages.js";
import { Trial } from "./trial.js";

onPage("[data-trial]", (root, signal) => new Trial(root, signal));
