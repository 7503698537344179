// Reads [{schema, bodies}], and answers whether ajv accepts each body.
import { json } from "node:stream/consumers";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

const verdicts = (await json(process.stdin)).map(({ schema, bodies }) => {
  // Compiling also checks the schema against the 2020-12 metaschema, and refuses unknown keywords and formats.
  const validate = addFormats(new Ajv({ strictTypes: false })).compile(schema);
  return bodies.map((body) => validate(body));
});
console.log(JSON.stringify(verdicts));
