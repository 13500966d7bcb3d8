import { render } from "preact";
import { complain, openFile } from "./file.js";
import { followEdits } from "./results.js";
import { App } from "./views/app.js";

followEdits();
void openFile()
  .catch(complain)
  .then(() => render(<App />, document.body));
