import { onPage } from "../browser/pages.js";
import { StationPage } from "./station.js";

onPage("[data-station]", (root, signal) => new StationPage(root, signal));
