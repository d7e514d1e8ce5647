import { startNavigation } from "./navigation.js";
import { startPage } from "./pages.js";

startNavigation();
startPage();
