import { startNavigation } from "./navigation.js";
import { startPage } from "./pages.js";
import { adoptEarlyPython } from "./python.js";

startNavigation();
startPage();
adoptEarlyPython();
