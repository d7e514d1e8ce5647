import "./frame.js";
import "./theme.js";
