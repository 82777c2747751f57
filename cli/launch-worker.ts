import { loadProgram } from "./cached-bundle.js";

// The pool would wait for ever on a thread that a user's function had ended.
process.exit = () => {
  throw new Error("process.exit cannot be called in a worker thread");
};

export default loadProgram().work;
