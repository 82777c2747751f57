#!/usr/bin/env node
import { loadProgram } from "./cached-bundle.js";

loadProgram().start();
