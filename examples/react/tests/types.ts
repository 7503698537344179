// tsc holds the exported type against the specification's own.
import type { StandardSchemaV1 } from "@standard-schema/spec";

import { signupSchema } from "../page/form/signup";
import type { SignupInput } from "../page/form/types";

const schema = signupSchema() satisfies StandardSchemaV1<SignupInput>;
// @ts-expect-error The name is misspelt.
"username" satisfies keyof StandardSchemaV1.InferInput<typeof schema>;
