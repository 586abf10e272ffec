// The entry of the bundle for a <script> tag. Unlike every other module, it acts on import.

import { defineSborView } from "./element.js";

defineSborView();
